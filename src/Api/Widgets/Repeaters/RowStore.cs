using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Contracts.Repeaters;

namespace FormState.Api.Widgets.Repeaters;

/// <summary>All rows of a repeater by id, with a running account of the limits, so that growth is stopped as it happens.</summary>
internal sealed class RowStore
{
    // Rows that are made and deleted in turn never pass a size limit, so the work itself is counted too.
    private const long MostWork = 16_000_000;
    private const int WorkPerRow = 40;
    private const int WorkPerList = 8;
    private const int WorkPerGenerator = 20;

    // About the memory behind a unit of work, such as one field of a row.
    private const int BytesPerWork = 16;

    // Left over for the request around a state that is sent back.
    private const int ReservedBytes = 512;

    // Upper bounds for the members of fixed size, which spare serializing the settings just to measure them.
    private const int MostSettingsBytes = 220;
    private const int MostGeneratorBytes = 70;

    private readonly Dictionary<string, Row> rowsById;
    private readonly Limits limits;
    private long bytes;
    private long work;
    private bool tooDeep;

    public RowStore(RepeaterSettings settings, Limits limits, int expectedRows = 0)
    {
        this.limits = limits;
        rowsById = new(expectedRows);
        Top = new RowList(settings, "", 0);
        AccountSettings(settings, "", 0);
    }

    public RowList Top { get; }

    public long EstimatedMemory => bytes + (work * BytesPerWork);

    public static string TooManyRows(Limits limits) => $"The limit is {Wording.Count(limits.Rows, "row")}, nested ones included.";

    /// <summary>The limit that is passed, if any.</summary>
    public string? PassedLimit() =>
        rowsById.Count > limits.Rows ? TooManyRows(limits)
        : bytes > limits.BodyBytes - ReservedBytes ? $"The state would be too large to send back: the limit is {Wording.Bytes(limits.BodyBytes)}."
        : tooDeep ? $"The state would nest too deep to send back: the limit is {Wording.Count(limits.Depth, "level")}."
        : work > MostWork ? $"These operations copy more than the limit of {Wording.Count(MostWork, "field")}. Send fewer at a time."
        : null;

    public Row? Find(string id) => rowsById.GetValueOrDefault(id);

    /// <summary>A row with empty nested lists. The caller gives it its place among its siblings.</summary>
    public Row Create(RowList list, string id, JsonMap values)
    {
        var row = new Row(id, values, list);
        if (list.Settings.Children is { Count: > 0 } children)
        {
            row.Children = [.. children.Select(child => new RowList(child.Value, child.Key, list.Level + 1))];
        }

        rowsById.Add(id, row);
        Account(row, 1);
        return row;
    }

    public void SetValues(Row row, JsonMap values, int extraWork = 0)
    {
        Account(row, -1);
        row.Values = values;
        Account(row, 1);
        work += values.Count + extraWork;
    }

    /// <summary>Forgets a row and all rows in it. The caller takes it out of its list.</summary>
    public void Release(Row row)
    {
        rowsById.Remove(row.Id);
        Account(row, -1);
        foreach (var nested in row.Children.SelectMany(list => list.Rows.ToArray()))
        {
            Release(nested);
        }
    }

    private void Account(Row row, int change)
    {
        var list = row.Siblings;
        list.Track(row.Values, change);
        long size = """{"id":"","values":},""".Length + row.Id.Length + (long)row.Values.ByteSize + (row.Children.Length > 0 ? ""","children":{}""".Length : 0);
        foreach (var child in row.Children)
        {
            size += MinimalJsonEncoder.QuotedSize(child.Name) + ":[],".Length;
        }

        bytes += change * size;
        work += WorkPerRow + (row.Children.Length * WorkPerList) + ((list.Settings.Generators?.Count ?? 0) * WorkPerGenerator);
        CheckDepth(row.Values, list.Level);
    }

    private void AccountSettings(RepeaterSettings settings, string name, int level)
    {
        var template = settings.Template ?? JsonMap.Empty;
        CheckDepth(template, level);
        bytes += MostSettingsBytes + MinimalJsonEncoder.QuotedSize(name) + template.ByteSize;
        foreach (var (field, generator) in settings.Generators ?? RepeaterDefaults.NoGenerators)
        {
            bytes += MostGeneratorBytes + MinimalJsonEncoder.QuotedSize(field) + MinimalJsonEncoder.QuotedSize(generator.Prefix);
        }

        foreach (var (childName, child) in settings.Children ?? RepeaterDefaults.NoChildren)
        {
            AccountSettings(child, childName, level + 1);
        }
    }

    // Sent back, values lie under the request, state, items and item, and under three more for each level.
    private void CheckDepth(JsonMap values, int level) => tooDeep |= 4 + (3 * level) + values.Depth > limits.Depth;
}
