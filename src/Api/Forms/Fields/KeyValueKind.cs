using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Validation;
using FormState.Api.Widgets.KeyValues;
using FormState.Api.Widgets.Repeaters;
using FormState.Contracts.Forms;
using FormState.Contracts.KeyValues;
using FormState.Contracts.Repeaters;

namespace FormState.Api.Forms.Fields;

/// <summary>Takes an object or rows of key and value, and stores an object of texts.</summary>
internal sealed class KeyValueKind(FormField owner, Limits limits) : FieldKind(owner)
{
    public override JsonData Empty => JsonMap.Empty;

    protected override string RuleName => "key_value";

    private KeyValueSettings Settings => Definition.KeyValue ?? new KeyValueSettings();

    /// <summary>Null where the value is neither entries nor rows.</summary>
    public static List<KeyValueRow>? ToRows(JsonData value)
    {
        var rows = value switch
        {
            JsonContainer container when container.Values.All(row => row is JsonMap && row.Find("key") is not JsonContainer) =>
                RowsOf(container).Select(row => (Key: row.Value.Find("key")?.AsText, Value: row.Value.Find("value") ?? JsonData.Null)).ToList(),
            JsonMap entries => [.. entries.Members],
            _ => null,
        };
        return rows?.TrueForAll(row => row.Value is JsonScalar) == true
            ? rows.ConvertAll(row => new KeyValueRow { Key = row.Key, Value = TextKind.Tidy(JsonData.Of(row.Value.IsNull ? "" : ((JsonScalar)row.Value).Text)) })
            : null;
    }

    public override FieldView Describe(FieldView view, Instant now)
    {
        var definition = new RepeaterDefinition { Template = Row("", JsonData.Of("")), MinItems = Math.Min(Settings.MinRows ?? 1, Settings.MaxRows ?? int.MaxValue), MaxItems = Settings.MaxRows };
        var rows = Owner.Default is { } given ? ToRows(given)?.ConvertAll(row => Row(row.Key, row.Value!)) : null;
        return view with { State = Repeater.Mount(definition, rows, limits).Value is { } mounted ? AsJson(mounted.State) : null };

        static JsonMap Row(string? key, JsonData value) => JsonMap.Of(("key", JsonData.Of(key)), ("value", value));
    }

    public override string Display(JsonData value, DisplayContext context) =>
        ToRows(value) is { } rows ? string.Join('\n', rows.Select(row => $"{row.Key}: {row.Value!.AsString}")) : base.Display(value, context);

    protected override JsonData Read(JsonData sent) =>
        ToRows(sent) is { } rows && KeyValueRows.ToEntries(rows, Settings, limits).Value is { } entries ? entries.Count == 0 ? JsonData.Null : entries : sent;

    protected override bool Accepts(Field field)
    {
        if (ToRows(field.Value) is not { } rows)
        {
            return false;
        }

        return rows.Count > limits.Rows ? field.Fail("repeater.max", ("max", Wording.Number(limits.Rows)))
            : KeyValueRows.ToEntries(rows, Settings, limits).Problem is { } problem ? field.Fail("key_value.row", ("advice", problem.Violations[0].Message))
            : rows.TrueForAll(row => TextKind.HasNoNul(row.Key + row.Value!.AsString, field));
    }
}
