using System.Text.Json;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Fields;

internal sealed class NumberKind(FormField owner) : FieldKind(owner)
{
    protected override string RuleName => "numeric";

    protected override FieldTraits Traits => FieldTraits.Numeric;

    private bool IsWhole => Owner.Checks.Any(check => check.Rule.Name == "integer");

    /// <summary>Text becomes a number that keeps its decimals, so "19.90" is stored as 19.90 is.</summary>
    public static JsonData ToNumber(JsonData sent) => ToNumber(sent, NumberReader.Invariant);

    /// <summary>A whole number that could be read in two ways stays text, for the check to refuse.</summary>
    public JsonData Cast(JsonData sent, NumberReader numbers)
    {
        var value = SentLists.OnlyValue(sent);
        if (value.AsString is not { } text || TypedText.IsBlank(value))
        {
            return Cast(value);
        }

        return IsWhole && numbers.IsAmbiguous(text) ? value : ToNumber(value, numbers);
    }

    private static JsonData ToNumber(JsonData sent, NumberReader numbers)
    {
        var text = numbers.Normalize(sent.AsString ?? "");
        if (ExactNumber.Parse(text) is not { } number)
        {
            return sent;
        }

        Work.Spend(8 + (text.Length / 4), bytes: 150);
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

    public override FieldView Describe(FieldView view, ViewContext context)
    {
        // The numeric and decimal keypads of an iPhone have no minus key.
        var keypad = IsWhole ? "numeric" : "decimal";
        return view with { InputMode = Owner.Checks.Any(RulesOutNegatives) ? keypad : "text" };
    }

    protected override JsonData Read(JsonData sent) => ToNumber(sent);

    protected override bool Accepts(Field field)
    {
        if (field.Value.Kind == JsonValueKind.Number)
        {
            return true;
        }

        var isAmbiguous = ToNumber(field.Value).Kind == JsonValueKind.Number;
        return isAmbiguous && field.Fail("numeric.ambiguous");
    }

    private static bool RulesOutNegatives(Check check) =>
        check.Rule.Name switch
        {
            "digits" or "digits_between" or "min_digits" or "max_digits" => true,
            "min" or "between" or "size" or "gt" or "gte" => Decimals.Parse(check.Parameters[0]) >= 0,
            "in" => check.Parameters.All(value => Decimals.Parse(value) >= 0),
            _ => false,
        };
}
