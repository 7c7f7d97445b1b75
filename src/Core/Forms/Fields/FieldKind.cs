using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Logic;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation;
using FormState.Core.Validation.Dates;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Forms.Fields;

/// <summary>What a field's type does: reads what was sent, checks it, shows it, and describes its input.</summary>
internal abstract class FieldKind(FormField owner)
{
    public virtual IEnumerable<string> ImpliedRules => [];

    /// <summary>What is stored where nothing was given.</summary>
    public virtual JsonData Empty => JsonData.Null;

    /// <summary>
    /// False where a browser sends nothing for "none", so that an absent value can't mean the default.
    /// </summary>
    public virtual bool AbsentMeansDefault => true;

    /// <summary>How its values, and the dates in its rules, are written. Null where any date will do.</summary>
    public virtual DateFormat? DateFormat => null;

    /// <summary>About the size of the rows that its widget starts with.</summary>
    public virtual long StartingBytes => 0;

    protected FormField Owner { get; } = owner;

    protected FieldDefinition Definition => Owner.Definition;

    /// <summary>The rule that a violation of the type names.</summary>
    protected abstract string RuleName { get; }

    protected virtual FieldTraits Traits => FieldTraits.None;

    /// <summary>Whether a list is a value of this type, and not a name that was sent twice.</summary>
    protected virtual bool IsList => false;

    /// <summary>What null and a blank text are read as.</summary>
    protected virtual JsonData Blank => JsonData.Null;

    public static FieldKind For(FormField field, DateTimeZone? zone, Limits limits) =>
        field.Type switch
        {
            FieldType.Number => new NumberKind(field),
            FieldType.Checkbox => new CheckboxKind(field),
            FieldType.Time => new TimeKind(field),
            FieldType.Month => new MonthKind(field),
            FieldType.Select or FieldType.Radio or FieldType.Multiselect => new ChoiceKind(field),
            FieldType.Date or FieldType.Dates or FieldType.DateRange => new CalendarKind(field, zone, limits),
            FieldType.Slider => new SliderKind(field, limits),
            FieldType.Repeater => new RepeaterKind(field, limits),
            FieldType.KeyValue => new KeyValueKind(field, limits),
            FieldType.File or FieldType.Files => new FileKind(field),
            FieldType.Password => new PasswordKind(field),
            _ => new TextKind(field),
        };

    /// <summary>
    /// The value in its stored form, the same for every encoding. What can't be read is left as it is, for the check to
    /// refuse.
    /// </summary>
    public virtual JsonData Cast(JsonData sent)
    {
        var value = IsList ? sent : SentLists.OnlyValue(sent);
        return value is JsonScalar && TypedText.IsBlank(value) ? Blank : Read(value);
    }

    /// <summary>The stored form of what the field's calculation gave.</summary>
    public virtual JsonData CastResult(object? result) => Cast(LogicValues.ToJson(result));

    /// <summary>Passes an empty value. A failure ends the field, since other rules would only add noise.</summary>
    public Check TypeCheck(string source)
    {
        bool Test(Field field) => field.Value.IsNull || Accepts(field);
        return new Check(new Rule(RuleName, Test) { Role = RuleRole.Implicit }, RuleName, [], Test, Owner.Path, source)
        {
            Traits = Traits,
            DateFormat = DateFormat,
        };
    }

    /// <summary>A value for people to read. It may be invalid, since drafts keep those.</summary>
    public virtual string Display(JsonData value, DisplayContext context) =>
        value switch
        {
            { IsNull: true } => "",
            JsonList { Depth: 1 } list when IsList => DisplayContext.JoinEntries(
                list.Values.Select(entry => Display(entry, context))
            ),
            JsonContainer parts => DisplayContext.JoinBriefly(
                ", ",
                parts.Values.Select(part => Display(part, context))
            ),
            _ => value.AsText ?? value.ToString(),
        };

    /// <summary>Adds what the type's input needs to the view that all fields share.</summary>
    public virtual FieldView Describe(FieldView view, ViewContext context) => view;

    /// <summary>Reports settings that keep the field from working, when its form is published.</summary>
    public virtual void CheckSettings(Faults faults) { }

    /// <summary>Why a value can't be the one that the field starts with, if it can't.</summary>
    public virtual string? WhyNotStartingValue(JsonData value, Limits limits)
    {
        Work.Spend(40);
        var path = new PathPattern(["value"]);
        var compiler = new RuleCompiler(new Faults(1));
        compiler.Add(path, [TypeCheck(Owner.Source) with { Path = path }]);
        var options = new RunOptions(NodaConstants.UnixEpoch, DateTimeZone.Utc, LocaleCatalog.Unstated)
        {
            HasFreeLabels = true,
        };
        return compiler
            .Build()
            .Validate(JsonMap.Of(("value", Cast(value))), options, limits)
            .Problem?.Violations[0]
            .Hint;
    }

    /// <summary>Changes what one of the author's rules means for this type.</summary>
    public virtual Check Adapt(Check check) => check;

    /// <summary>Gives the rules that require a value a hint that suits the type.</summary>
    protected static Check WithRequiredHint(Check check, string messageKey) =>
        check.Rule.Name.StartsWith("required", StringComparison.Ordinal)
        && check.Rule.Name is not ("required_without_all" or "required_array_keys")
            ? check with
            {
                Test = field => check.Test(field) || field.Fail(messageKey),
            }
            : check;

    protected abstract JsonData Read(JsonData sent);

    protected abstract bool Accepts(Field field);
}
