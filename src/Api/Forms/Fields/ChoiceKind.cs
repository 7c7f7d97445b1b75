using FormState.Api.Forms.Definitions;
using FormState.Api.Http.Errors;
using FormState.Api.Validation;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Fields;

/// <summary>select and multiselect. Options are matched by their text, and stored with their own JSON type.</summary>
internal sealed class ChoiceKind(FormField owner) : FieldKind(owner)
{
    private readonly Dictionary<string, FieldOption> options = owner.Definition.Options!
        .DistinctBy(option => TextOf(option.Value) ?? "").ToDictionary(option => TextOf(option.Value) ?? "");

    public override JsonData Empty => IsMultiple ? JsonList.Empty : JsonData.Null;

    public override bool AbsentMeansDefault => !IsMultiple;

    protected override string RuleName => "in";

    protected override FieldTraits Traits => IsMultiple ? FieldTraits.Array : FieldTraits.None;

    private bool IsMultiple => Owner.Type == FieldType.Multiselect;

    public static string? TextOf(JsonData? value) => value is JsonScalar { IsNull: false } scalar ? ValueFacts.Trim(scalar.Text() ?? scalar.Text) : null;

    public override void CheckSettings(Faults faults)
    {
        foreach (var (index, option) in Definition.Options!.Index())
        {
            if (TextOf(option.Value) is not { Length: > 0 } text || text.Contains('\0', StringComparison.Ordinal) || !ReferenceEquals(options[text], option))
            {
                faults.Add(FormattableString.Invariant($"{Owner.Source}.options.{index}.value"), "Send a string, number or boolean that is not blank, and that no other option has.");
            }
        }
    }

    public override string Display(JsonData value, DisplayContext context) => Find(value) is { } option ? LabelOf(option) : base.Display(value, context);

    public override FieldView Describe(FieldView view, Instant now) => view with { Options = [.. options.Values.Select(option => option with { Label = LabelOf(option) })] };

    protected override JsonData Read(JsonData sent)
    {
        if (!IsMultiple)
        {
            return Find(sent)?.Value ?? sent;
        }

        List<JsonData> chosen = [.. (Find(sent) is null ? EntriesOf(sent) : [sent]).Select(entry => Find(entry)?.Value ?? entry).Distinct()];
        return chosen.Count == 0 ? JsonData.Null : new JsonList(chosen);
    }

    protected override bool Accepts(Field field) =>
        (IsMultiple ? field.Value is JsonList chosen && chosen.Values.All(entry => Find(entry) is not null) : Find(field.Value) is not null) || field.Fail("in.options");

    private static string LabelOf(FieldOption option) => string.IsNullOrWhiteSpace(option.Label) ? TextOf(option.Value)! : option.Label;

    private FieldOption? Find(JsonData value) => TextOf(value) is { } text ? options.GetValueOrDefault(text) : null;
}
