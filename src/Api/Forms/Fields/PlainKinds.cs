using System.Text.Json;
using FormState.Api.Forms.Definitions;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Input;
using FormState.Api.Validation;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Rules;
using FormState.Api.Validation.Values;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Fields;

internal sealed class TextKind(FormField owner) : FieldKind(owner)
{
    public override IEnumerable<string> ImpliedRules => Owner.Type switch { FieldType.Email => ["email"], FieldType.Url => ["url"], _ => [] };

    protected override string RuleName => "string";

    /// <summary>Browsers send line ends as CRLF, and scripts as LF.</summary>
    public static JsonData Tidy(JsonData sent) => sent.AsText is { } text ? JsonData.Of(ValueFacts.Trim(text.Replace("\r\n", "\n", StringComparison.Ordinal))) : sent;

    /// <summary>PostgreSQL can't hold a NUL, and no person types one.</summary>
    public static bool HasNoNul(string text, Field field) => !text.Contains('\0', StringComparison.Ordinal) || field.Fail("string.nul");

    public override FieldView Describe(FieldView view, Instant now) =>
        Owner.Type is FieldType.Email or FieldType.Url or FieldType.Tel && WireNames.Of(Owner.Type) is var type ? view with { InputMode = type, Autocomplete = view.Autocomplete ?? type } : view;

    protected override JsonData Read(JsonData sent) => Tidy(sent);

    protected override bool Accepts(Field field) => field.Value.AsString is { } text && HasNoNul(text, field);
}

internal sealed class NumberKind(FormField owner) : FieldKind(owner)
{
    protected override string RuleName => "numeric";

    protected override FieldTraits Traits => FieldTraits.Numeric;

    /// <summary>Text becomes a number that keeps its decimals, so "19.90" is stored as 19.90 is.</summary>
    public static JsonData ToNumber(JsonData sent)
    {
        if (sent.AsString is not { } given || ValueFacts.Trim(given) is var text && ExactNumber.Parse(text) is not { } number)
        {
            return sent;
        }

        var (digits, sign) = (text.TrimStart('+', '-').TrimStart('0').TrimEnd('.'), text[0] == '-' ? "-" : "");
        return JsonData.Parse(text.AsSpan().ContainsAny('e', 'E') ? number.ToString() : $"{sign}{(digits is "" or ['.', ..] ? "0" : "")}{digits}");
    }

    public override string Display(JsonData value, DisplayContext context) =>
        value.Kind == JsonValueKind.Number && DecimalConverter.Parse(value.AsText) is { } number ? context.Locale.Number(number, number.Scale) : base.Display(value, context);

    public override FieldView Describe(FieldView view, Instant now) => view with { InputMode = Owner.Checks.Any(check => check.Rule.Name == "integer") ? "numeric" : "decimal" };

    protected override JsonData Read(JsonData sent) => ToNumber(sent);

    protected override bool Accepts(Field field) => field.Value.Kind == JsonValueKind.Number;
}

internal sealed class CheckboxKind(FormField owner) : FieldKind(owner)
{
    public override JsonData Empty => JsonData.False;

    public override bool AbsentMeansDefault => false;

    protected override JsonData Blank => JsonData.False;

    protected override string RuleName => "boolean";

    protected override FieldTraits Traits => FieldTraits.Boolean;

    /// <summary>As in HTML, a required checkbox must be ticked. To Laravel's rule, false is a value.</summary>
    public override Check Adapt(Check check) => !check.Rule.Name.StartsWith("required", StringComparison.Ordinal) ? check : check with
    {
        Test = field =>
        {
            var value = field.Value;
            field.Hold(value.Kind == JsonValueKind.True ? value : null, field.Rules);
            var passes = check.Test(field);
            field.Hold(value, field.Rules);
            return passes || field.Fail("required.checkbox");
        },
    };

    public override string Display(JsonData value, DisplayContext context) =>
        CleanScalars.ReadBoolean(value) is { } ticked ? context.Locale.Phrases[ticked ? "yes" : "no"] : base.Display(value, context);

    // Pages often put a hidden 0 before the checkbox, so the last value counts.
    protected override JsonData Read(JsonData sent) =>
        CleanScalars.ReadBoolean(sent is JsonList { Count: > 0 } values ? values[^1] : sent) is { } ticked ? JsonData.Of(ticked) : sent;

    protected override bool Accepts(Field field) => field.Value.Kind is JsonValueKind.True or JsonValueKind.False;
}
