using FormState.Contracts.Repeaters;
using FormState.Core.Errors;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>
/// All rows of a repeater by id, with a running account of the limits, so that growth is stopped as it happens.
/// </summary>
internal sealed class RowStore
{
    // Rows that are made and deleted in turn never pass a size limit, so the work itself is counted too.
    private const long MaxWork = 16_000_000;
    private const int WorkPerRow = 40;
    private const int WorkPerList = 8;
    private const int WorkPerGenerator = 20;

    // About the memory behind a unit of work, such as one field of a row.
    private const int BytesPerWork = 16;

    // Left over for the request around a state that is sent back.
    private const int ReservedBytes = 512;

    // Upper bounds for the members of fixed size, which spare serializing the settings just to measure them.
    private const int MaxSettingsBytes = 220;
    private const int MaxGeneratorBytes = 70;

    // The JSON around a row's id and values, around its nested lists, and after each list's name.
    private const string RowFrame = """{"id":"","values":},""";
    private const string ChildrenFrame = ""","children":{}""";
    private const string ListFrame = ":[],";

    // Sent back, values lie under the request, state, items and item, and under three more for each nested repeater.
    private const int DepthOfTopRow = 4;
    private const int DepthPerLevel = 3;

    private readonly Dictionary<string, Row> rowsById;
    private readonly MemoryReservation? reserve;
    private readonly Limits limits;
    private long bytes;
    private long work;
    private bool tooDeep;

    public RowStore(RepeaterSettings settings, Limits limits, MemoryReservation? reserve, int expectedRows = 0)
    {
        this.reserve = reserve;
        this.limits = limits;
        rowsById = new(expectedRows);
        Top = new RowList(settings, "", 0);
        AccountSettings(settings, "", 0);
    }

    public RowList Top { get; }

    public static string TooManyRows(Limits limits) =>
        $"The limit is {Wording.Count(limits.Rows, "row")}, nested ones included.";

    /// <summary>The limit that the rows have passed, if any.</summary>
    public Problem? CheckLimits()
    {
        if (rowsById.Count > limits.Rows)
        {
            return Problem.Invalid("", TooManyRows(limits));
        }

        if (bytes > limits.BodyBytes - ReservedBytes)
        {
            return Problem.Invalid(
                "",
                $"The state would be too large to send back: the limit is {Wording.Bytes(limits.BodyBytes)}."
            );
        }

        if (tooDeep)
        {
            return Problem.Invalid(
                "",
                $"The state would nest too deep to send back: the limit is {Wording.Count(limits.Depth, "level")}."
            );
        }

        if (work > MaxWork)
        {
            return Problem.Invalid(
                "",
                $"These operations copy more than the limit of {Wording.Count(MaxWork, "field")}. Send fewer at a time."
            );
        }

        return reserve?.Invoke(bytes + (work * BytesPerWork));
    }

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

    /// <summary>A row's size as JSON, without its nested rows.</summary>
    private static long SizeOf(Row row)
    {
        var size = RowFrame.Length + row.Id.Length + (long)row.Values.ByteSize;
        if (row.Children.Length == 0)
        {
            return size;
        }

        return size
            + ChildrenFrame.Length
            + row.Children.Sum(list => MinimalJsonEncoder.QuotedSize(list.Name) + ListFrame.Length);
    }

    /// <summary>Notes that a row came (1) or went (-1).</summary>
    private void Account(Row row, int change)
    {
        var list = row.Siblings;
        list.Track(row.Values, change);
        bytes += change * SizeOf(row);
        work +=
            WorkPerRow
            + (row.Children.Length * WorkPerList)
            + ((list.Settings.Generators?.Count ?? 0) * WorkPerGenerator);
        CheckDepth(row.Values, list.Level);
    }

    private void AccountSettings(RepeaterSettings settings, string name, int level)
    {
        var template = settings.Template ?? JsonMap.Empty;
        CheckDepth(template, level);
        bytes += MaxSettingsBytes + MinimalJsonEncoder.QuotedSize(name) + template.ByteSize;
        foreach (var (field, generator) in settings.Generators ?? RepeaterDefaults.NoGenerators)
        {
            bytes +=
                MaxGeneratorBytes
                + MinimalJsonEncoder.QuotedSize(field)
                + MinimalJsonEncoder.QuotedSize(generator.Prefix);
        }

        foreach (var (childName, child) in settings.Children ?? RepeaterDefaults.NoChildren)
        {
            AccountSettings(child, childName, level + 1);
        }
    }

    private void CheckDepth(JsonMap values, int level)
    {
        if (DepthOfTopRow + (DepthPerLevel * level) + values.Depth > limits.Depth)
        {
            tooDeep = true;
        }
    }
}
