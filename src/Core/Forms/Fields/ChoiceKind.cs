using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Fields;

/// <summary>
/// select, radio and multiselect. Options are matched by their text, and stored with their own JSON type.
/// </summary>
internal sealed class ChoiceKind(FormField owner) : FieldKind(owner)
{
    private readonly Dictionary<string, FieldOption> optionsByText = Index(Validated.Member(owner.Definition.Options));

    public IEnumerable<FieldOption> Options => optionsByText.Values;

    public override JsonData Empty => IsMultiple ? JsonList.Empty : JsonData.Null;

    public override bool AbsentMeansDefault => !IsMultiple;

    protected override string RuleName => "in";

    protected override FieldTraits Traits => IsMultiple ? FieldTraits.Array : FieldTraits.None;

    protected override bool IsList => IsMultiple;

    private bool IsMultiple => Owner.Type == FieldType.Multiselect;

    /// <summary>The text that a value is matched by. Null for null, lists and objects.</summary>
    public static string? TextOf(JsonData? value)
    {
        if (value is not JsonScalar { IsNull: false } scalar)
        {
            return null;
        }

        Work.Spend(2 + (scalar.ByteSize / 16));
        return TypedText.Trim(scalar.PlainText() ?? scalar.Text);
    }

    public static string TextOf(FieldOption option) => TextOf(option.Value) ?? "";

    public static string LabelOf(FieldOption option, FormTexts texts) =>
        texts.Translate(string.IsNullOrWhiteSpace(option.Label) ? TextOf(option) : option.Label);

    /// <summary>The label that the author gave a value's option, if any.</summary>
    public string? OwnLabelOf(JsonData value) =>
        Find(value)?.Label is { } label && !string.IsNullOrWhiteSpace(label) ? label : null;

    public override void CheckSettings(Faults faults)
    {
        foreach (var (index, option) in (Definition.Options ?? []).Index())
        {
            var text = TextOf(option);
            var isRepeated = !ReferenceEquals(optionsByText[text], option);
            if (text.Length == 0 || text.Contains('\0', StringComparison.Ordinal) || isRepeated)
            {
                faults.Add(
                    FormattableString.Invariant($"{Owner.Source}.options.{index}.value"),
                    "Send a string, number or boolean that is not blank, and that no other option has."
                );
            }
        }
    }

    public override string Display(JsonData value, DisplayContext context) =>
        Find(value) is { } option ? LabelOf(option, context.Texts) : base.Display(value, context);

    public override Check Adapt(Check check) => WithRequiredHint(check, "required.choice");

    public override FieldView Describe(FieldView view, ViewContext context)
    {
        Work.SpendOnEach(optionsByText.Count, steps: 6, bytes: 64);
        return view with
        {
            Options = [.. Options.Select(option => option with { Label = LabelOf(option, context.Texts) })],
        };
    }

    /// <summary>The value of the option that was meant, or else what was sent.</summary>
    public JsonData ReadOne(JsonData sent) => Find(sent)?.Value ?? sent;

    protected override JsonData Read(JsonData sent)
    {
        if (!IsMultiple)
        {
            return ReadOne(sent);
        }

        // An option's own value may hold a comma, and is then not split.
        var entries = Find(sent) is null ? SentLists.Entries(sent) : [sent];
        return SentLists.ListOrNull(entries.Select(ReadOne).Distinct());
    }

    protected override bool Accepts(Field field)
    {
        var isKnown = IsMultiple
            ? field.Value is JsonList chosen && chosen.Values.All(IsOption)
            : IsOption(field.Value);
        return isKnown || field.Fail("in.options");
    }

    private static Dictionary<string, FieldOption> Index(IReadOnlyList<FieldOption> options)
    {
        Work.SpendOnEach(options.Count, steps: 3, bytes: 80);
        return options.DistinctBy(TextOf).ToDictionary(TextOf);
    }

    private bool IsOption(JsonData value) => Find(value) is not null;

    private FieldOption? Find(JsonData value) =>
        TextOf(value) is { } text ? optionsByText.GetValueOrDefault(text) ?? FindByMeaning(value) : null;

    /// <summary>A form post has only text, so "1" and "True" find the option true, and "1.50" the option 1.5.</summary>
    private FieldOption? FindByMeaning(JsonData value)
    {
        var asBoolean = ScalarNormalizer.ReadBoolean(value) is { } flag ? JsonData.Of(flag) : JsonData.Null;
        var asNumber = NumberKind.ToNumber(value);
        return FindOfSameKind(asBoolean) ?? FindOfSameKind(asNumber);
    }

    private FieldOption? FindOfSameKind(JsonData value)
    {
        var option = optionsByText.GetValueOrDefault(TextOf(value) ?? "");
        return option?.Value?.Kind == value.Kind ? option : null;
    }
}
