using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation.Rules;

/// <summary>Rules on how a number is written.</summary>
internal static class NumberRules
{
    public static IEnumerable<Rule> All() =>
    [
        new("decimal", "min,max?", BindDecimal) { Traits = FieldTraits.Numeric },
        Digits("digits", "digits", arguments => arguments.CountRange()),
        Digits("digits_between", "min,max", arguments => arguments.CountRange()),
        Digits("min_digits", "min", arguments => (arguments.Count(0), int.MaxValue)),
        Digits("max_digits", "max", arguments => (0, arguments.Count(0))),
        new("multiple_of", "value", arguments =>
        {
            var divisor = arguments.Number(0);
            return field => ExactNumber.In(field.Value)?.IsMultipleOf(divisor) == true;
        }),
    ];

    private static Rule Digits(string name, string signature, Func<RuleArguments, (int Least, int Most)> range) => new(name, signature, arguments =>
    {
        var (least, most) = range(arguments);
        return field => field.Value.Text() is { } text && text.Length >= least && text.Length <= most && !text.AsSpan().ContainsAnyExceptInRange('0', '9');
    });

    private static Test BindDecimal(RuleArguments arguments)
    {
        var (least, most) = arguments.CountRange();
        var message = least == most ? "decimal" : "decimal.between";
        return field => (PlacesOf(field.Value.AsText) is var places && places >= least && places <= most) || field.Fail(message);
    }

    private static int? PlacesOf(string? text) => ExactNumber.Parse(text) is null || text.AsSpan().ContainsAny("eE" + ExactNumber.Blanks)
        ? null
        : text!.IndexOf('.', StringComparison.Ordinal) is >= 0 and var point ? text.Length - point - 1 : 0;
}
