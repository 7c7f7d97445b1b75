using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Logic;

namespace FormState.Core.Forms.Values;

/// <summary>
/// The form itself, or a row of a repeater, while values are read. Each field's visibility and value is worked out when
/// it is first asked for, so conditions and calculations may stand in any order.
/// </summary>
/// <param name="sent">What was sent for this row.</param>
internal sealed class FormRow(RowContext context, FieldList fields, JsonData sent, FormRow? outer, string[] path)
    : ILogicRow
{
    // A row's key is repeated in the path of each of its fields, so a long one would multiply.
    private const int MaxRowKeyLength = 64;

    // It has no message of its own. The repeater's type check refuses it.
    private static readonly JsonData UnusableRows = JsonData.True;

    private readonly Cell[] cells = new Cell[fields.Count];

    public IReadOnlyList<FormField> Fields => fields;

    public JsonData Sent => sent;

    public string[] Path => path;

    public Dictionary<object, object?> Known => field ??= [];

    private int Level { get; } = outer is null ? 0 : outer.Level + 1;

    public ILogicRow AtLevel(int level) => outer is null || level == Level ? this : outer.AtLevel(level);

    public bool IsVisible(FormField field) =>
        cells[field.Index].IsVisible ??= (outer is not null || IsStepVisible(field.Step)) && Holds(field.Condition);

    public bool IsStepVisible(int step) => context.StepVerdicts[step] ??= Holds(context.Form.Steps[step].Condition);

    /// <summary>Cast to the field's type, or calculated. Null where the field is absent.</summary>
    public JsonData? Read(FormField field) => cells[field.Index].Value ??= Work(field);

    /// <summary>A repeater's rows. There are none where its value is no list, or passes a limit.</summary>
    public FormRow[] RowsOf(FormField repeater) => cells[repeater.Index].Rows ??= CreateRows(repeater);

    public JsonData? DataOf(FormField field) => IsVisible(field) ? Read(field) ?? JsonData.Null : null;

    public object? ValueOf(FormField field) => cells[field.Index].LogicValue ??= ToLogicValue(field);

    public object? Find(string name) => fields.Named(name) is { } field ? ValueOf(field) : null;

    private bool Holds(Formula? condition) =>
        condition is null || LogicValues.IsTruthy(context.Evaluate(condition, this));

    private JsonData? Work(FormField field)
    {
        if (field.Calculation is { } calculation)
        {
            return context.Calculate(field, calculation, this);
        }

        var value = context.Cast(field, field.ValueIn(sent));
        var hasLongKey =
            field.Type == FieldType.Repeater
            && value is JsonMap keyed
            && keyed.Members.Any(row => row.Key.Length > MaxRowKeyLength);
        return hasLongKey ? UnusableRows : value;
    }

    private FormRow[] CreateRows(FormField repeater)
    {
        string[] repeaterPath = [.. path, .. repeater.Keys];
        if (Read(repeater) is not JsonContainer rows || !context.Budget.TryAddRows(repeater, rows.Count, repeaterPath))
        {
            return [];
        }

        return
        [
            .. SentLists
                .Rows(rows)
                .Select(row => new FormRow(context, repeater.Children, row.Value, this, [.. repeaterPath, row.Key])),
        ];
    }

    private object? ToLogicValue(FormField field)
    {
        if (DataOf(field) is not { } value)
        {
            return null;
        }

        if (field.Type != FieldType.Repeater)
        {
            return LogicValues.FromJson(value);
        }

        var rows = RowsOf(field);
        return rows.Length == 0 ? null : rows.ToArray<object?>();
    }

    private struct Cell
    {
        public bool? IsVisible;
        public JsonData? Value;
        public object? LogicValue;
        public FormRow[]? Rows;
    }
}
