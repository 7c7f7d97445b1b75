using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules on how a number is written.</summary>
internal static class NumberRules
{
    public static IEnumerable<Rule> All() =>
        [
            new("decimal", "min,max?", BindDecimal) { Traits = FieldTraits.Numeric },
            new("digits", "digits", BindDigitRange),
            new("digits_between", "min,max", BindDigitRange),
            new("min_digits", "min", arguments => HasDigits(arguments.Count(0), int.MaxValue)),
            new("max_digits", "max", arguments => HasDigits(0, arguments.Count(0))),
            new("multiple_of", "value", BindMultipleOf),
        ];

    private static Test BindDigitRange(RuleArguments arguments)
    {
        var (min, max) = arguments.CountRange();
        return HasDigits(min, max);
    }

    private static Test HasDigits(int min, int max) =>
        field =>
            field.Value.PlainText() is { } text
            && text.Length >= min
            && text.Length <= max
            && !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static Test BindMultipleOf(RuleArguments arguments)
    {
        var divisor = arguments.Number(0);
        return field => ExactNumber.From(field.Value)?.IsMultipleOf(divisor) == true;
    }

    private static Test BindDecimal(RuleArguments arguments)
    {
        var (min, max) = arguments.CountRange();
        var message = min == max ? "decimal" : "decimal.between";
        return field =>
        {
            var places = CountDecimalPlaces(field.Value.AsText);
            return (places >= min && places <= max) || field.Fail(message);
        };
    }

    /// <summary>Null unless the text is a number with no exponent and no blanks.</summary>
    private static int? CountDecimalPlaces(string? text)
    {
        if (text is null || ExactNumber.Parse(text) is null || text.AsSpan().ContainsAny("eE" + ExactNumber.Blanks))
        {
            return null;
        }

        var point = text.IndexOf('.', StringComparison.Ordinal);
        return point < 0 ? 0 : text.Length - point - 1;
    }
}
