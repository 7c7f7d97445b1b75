using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Fields;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Values;

internal static class FormValues
{
    /// <summary>Nests JSON keys such as "guest.name" and "guest[name]", as a form post's names are.</summary>
    public static Result<JsonMap> Unflatten(JsonMap sent, Limits limits)
    {
        if (!sent.Members.Any(member => member.Key.AsSpan().ContainsAny('.', '[')))
        {
            return sent;
        }

        var faults = new Faults(limits.Violations);
        var tree = new FieldTree(limits, faults);
        foreach (var (key, value) in sent.Members)
        {
            tree.AddJson(key, value);
        }

        return faults.Any ? faults.AsValidationFailure() : tree.Build();
    }

    public static JsonMap Defaults(Form form) => JsonMerge.Nest(form.Fields.Where(field => field.Default is not null).Select(field => (field.Keys, field.Default!)));

    /// <summary>The values as they were typed, without the names that the definition lacks.</summary>
    public static JsonMap OnlyKnown(IReadOnlyList<FormField> fields, JsonData row) => JsonMerge.Nest(fields
        .Select(field => (field.Keys, Value: field.ValueIn(row) switch
        {
            JsonContainer rows when field.Type == FieldType.Repeater => rows.Map(each => each is JsonMap ? OnlyKnown(field.Children, each) : each),
            var value => value,
        }))
        .Where(entry => entry.Value is not null)!);

    /// <summary>Each value with its field, rows included.</summary>
    public static IEnumerable<(FormField Field, JsonData Value)> Leaves(IReadOnlyList<FormField> fields, JsonData row) => fields.SelectMany(field => field.ValueIn(row) switch
    {
        JsonContainer rows when field.Type == FieldType.Repeater => rows.Values.SelectMany(each => Leaves(field.Children, each)),
        { IsNull: false } value => [(field, value)],
        _ => [],
    });

    public static List<Guid> FileIds(Form form, JsonMap values) =>
        [.. Leaves(form.Fields, values).Where(leaf => leaf.Field.Type == FieldType.File).Select(leaf => Guid.TryParse(leaf.Value.AsString, out var id) ? id : (Guid?)null).OfType<Guid>().Distinct()];

    /// <summary>The fields that stored values hold, which are the visible ones.</summary>
    public static List<SummaryEntry> Summary(Form form, JsonMap stored, DisplayContext context, bool withHiddenInputs) =>
    [
        .. form.Fields.Where(field => field.ValueIn(stored) is not null && (withHiddenInputs || field.Type != FieldType.Hidden)).Select(field => new SummaryEntry
        {
            Name = field.Definition.Name!,
            Step = form.Steps[field.Step].Key!,
            Label = field.Label,
            Value = field.ValueIn(stored),
            Display = field.Kind.Display(field.ValueIn(stored)!, context),
        }),
    ];
}
