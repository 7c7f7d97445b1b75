using System.Text.Json;
using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Fields;

internal sealed class NumberKind(FormField owner) : FieldKind(owner)
{
    protected override string RuleName => "numeric";

    protected override FieldTraits Traits => FieldTraits.Numeric;

    /// <summary>Text becomes a number that keeps its decimals, so "19.90" is stored as 19.90 is.</summary>
    public static JsonData ToNumber(JsonData sent)
    {
        var text = ValueFacts.Trim(sent.AsString ?? "");
        if (ExactNumber.Parse(text) is not { } number)
        {
            return sent;
        }

        if (text.AsSpan().ContainsAny('e', 'E'))
        {
            return JsonData.Parse(number.ToString());
        }

        // JSON has no "+5", "007", "5." or ".5".
        var sign = text.StartsWith('-') ? "-" : "";
        var digits = text.TrimStart('+', '-').TrimStart('0').TrimEnd('.');
        var leadingZero = digits.Length == 0 || digits.StartsWith('.') ? "0" : "";
        return JsonData.Parse(sign + leadingZero + digits);
    }

    public override string Display(JsonData value, DisplayContext context) =>
        value.Kind == JsonValueKind.Number && Decimals.Parse(value.AsText) is { } number
            ? context.Locale.Number(number, number.Scale)
            : base.Display(value, context);

    public override FieldView Describe(FieldView view, Instant now) =>
        view with
        {
            InputMode = Owner.Checks.Any(check => check.Rule.Name == "integer") ? "numeric" : "decimal",
        };

    protected override JsonData Read(JsonData sent) => ToNumber(sent);

    protected override bool Accepts(Field field) => field.Value.Kind == JsonValueKind.Number;
}
