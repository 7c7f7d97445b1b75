using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Api.Validation;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Rules;
using FormState.Api.Validation.Values;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Fields;

/// <summary>What a field's type does: reads what was sent, checks it, shows it, and describes its input.</summary>
internal abstract class FieldKind(FormField owner)
{
    public virtual IEnumerable<string> ImpliedRules => [];

    /// <summary>What is stored where nothing was given.</summary>
    public virtual JsonData Empty => JsonData.Null;

    /// <summary>False where a browser sends nothing for "none", so that an absent value can't mean the default.</summary>
    public virtual bool AbsentMeansDefault => true;

    protected FormField Owner { get; } = owner;

    protected FieldDefinition Definition => Owner.Definition;

    /// <summary>The rule that a violation of the type names.</summary>
    protected abstract string RuleName { get; }

    protected virtual FieldTraits Traits => FieldTraits.None;

    public static FieldKind For(FormField field, DateTimeZone zone, Limits limits) => field.Type switch
    {
        FieldType.Number => new NumberKind(field),
        FieldType.Checkbox => new CheckboxKind(field),
        FieldType.Select or FieldType.Multiselect => new ChoiceKind(field),
        FieldType.Date or FieldType.Dates or FieldType.DateRange => new CalendarKind(field, zone, limits),
        FieldType.Slider => new SliderKind(field, limits),
        FieldType.Repeater => new RepeaterKind(field, limits),
        FieldType.KeyValue => new KeyValueKind(field, limits),
        FieldType.File => new FileKind(field),
        _ => new TextKind(field),
    };

    /// <summary>The value in its stored form, the same for every encoding. What can't be read is left as it is, for the check to refuse.</summary>
    public JsonData Cast(JsonData sent) => sent.IsNull || (sent.AsString is { } text && ValueFacts.Trim(text).Length == 0) ? Blank : Read(sent);

    /// <summary>Passes an empty value. A failure ends the field, since other rules would only add noise.</summary>
    public Check TypeCheck(string source)
    {
        bool Test(Field field) => field.Value.IsNull || Accepts(field);
        return new Check(new Rule(RuleName, Test) { Role = RuleRole.Implicit }, RuleName, [], Test, Owner.Path, source) { Traits = Traits };
    }

    /// <summary>A value for people to read. It may be invalid, since drafts keep those.</summary>
    public virtual string Display(JsonData value, DisplayContext context) =>
        value.IsNull ? "" : value is JsonContainer parts ? string.Join(", ", parts.Values.Select(part => Display(part, context))) : value.AsText ?? value.ToString();

    public virtual FieldView Describe(FieldView view, Instant now) => view;

    public virtual void CheckSettings(Faults faults)
    {
    }

    public virtual Check Adapt(Check check) => check;

    protected virtual JsonData Blank => JsonData.Null;

    protected abstract JsonData Read(JsonData sent);

    protected abstract bool Accepts(Field field);

    /// <summary>The entries of a list in any spelling: a list, tags[0] and tags[1], or text with commas.</summary>
    protected static IEnumerable<JsonData> EntriesOf(JsonData sent) => (sent switch
    {
        JsonContainer container => RowsOf(container).Select(row => row.Value),
        _ => sent.AsString?.Split(',').Select(JsonData.Of) ?? [sent],
    }).Where(entry => !entry.IsNull && !entry.IsBlank());

    /// <summary>In the order of their positions where all keys are positions, else as they were sent.</summary>
    public static IEnumerable<(string Key, JsonData Value)> RowsOf(JsonContainer container)
    {
        var rows = Enumerable.Range(0, container.Count).Select(index => (Key: container.KeyAt(index), Value: container[index]));
        return container is JsonMap && rows.All(row => JsonList.PositionOf(row.Key) >= 0) ? rows.OrderBy(row => JsonList.PositionOf(row.Key)) : rows;
    }

    protected static JsonMap AsJson<TState>(TState state) => JsonMap.Parse(JsonFormats.Serialize(state));
}

/// <param name="FileNames">By id.</param>
internal sealed record DisplayContext(Viewer Viewer, IReadOnlyDictionary<string, string> FileNames)
{
    public LocaleData Locale => Viewer.HeaderLocale.Data;
}
