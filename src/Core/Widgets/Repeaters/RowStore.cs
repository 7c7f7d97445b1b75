using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>
/// All rows of a repeater by id, with a running account of the limits, so that growth is stopped as it happens.
/// </summary>
internal sealed class RowStore
{
    // A row that gains or loses a field needs keys of its own. Otherwise only its values are copied.
    private static readonly Cost FieldWithOwnKey = new(Steps: 3, Bytes: 64);
    private const int CopiedFieldsPerStep = 8;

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
    private readonly WorkBudget budget = WorkBudget.Current ?? WorkBudget.Unlimited();
    private readonly Limits limits;
    private long bytes;

    private bool tooDeep;

    public RowStore(RepeaterSettings settings, Limits limits, int expectedRows = 0)
    {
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

        return null;
    }

    public Row? Find(string id) => rowsById.GetValueOrDefault(id);

    /// <summary>A row with empty nested lists. The caller gives it its place among its siblings.</summary>
    public Row Create(RowList list, string id, JsonMap values)
    {
        var lists = list.Settings.Children?.Count ?? 0;
        budget.Spend(12 + (24L * lists));
        budget.Hold(200 + (250L * lists));
        var row = new Row(id, values, list);
        if (list.Settings.Children is { Count: > 0 } children)
        {
            row.Children = [.. children.Select(child => new RowList(child.Value, child.Key, list.Level + 1))];
        }

        rowsById.Add(id, row);
        Account(row, 1);
        return row;
    }

    /// <param name="copiedBelow">The members of nested values that were copied for the change.</param>
    public void SetValues(Row row, JsonMap values, int copiedBelow = 0)
    {
        var withOwnKeys = copiedBelow + (values.Count == row.Values.Count ? 0L : values.Count);
        budget.Spend(6 + (values.Count / CopiedFieldsPerStep) + (withOwnKeys * FieldWithOwnKey.Steps));
        budget.Hold((8L * values.Count) + (withOwnKeys * FieldWithOwnKey.Bytes));

        // The new values have yet to be measured, keys included.
        budget.Spend(values.ByteSize / 256);
        Account(row, -1);
        row.Values = values;
        Account(row, 1);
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
        budget.Spend(1 + (2L * row.Children.Length));
        CheckDepth(row.Values, list.Level);
    }

    private void AccountSettings(RepeaterSettings settings, string name, int level)
    {
        budget.Spend(4 + (2L * (settings.Generators?.Count ?? 0)));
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
