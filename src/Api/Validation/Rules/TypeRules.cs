using System.Globalization;
using System.Text.Json;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation.Rules;

internal static class TypeRules
{
    public static IEnumerable<Rule> All() =>
    [
        new("string", field => field.Value.Kind == JsonValueKind.String),
        Strictly("boolean", value => value.Kind is JsonValueKind.True or JsonValueKind.False, value => value.AsText is "0" or "1") with { Traits = FieldTraits.Boolean },
        Strictly("numeric", value => value.Kind == JsonValueKind.Number, value => ExactNumber.In(value) is not null) with { Traits = FieldTraits.Numeric },
        Strictly("integer", IsWholeNumber, value => IsInteger(value.Text())) with { Traits = FieldTraits.Numeric },
        new("array", "values*", BindArray) { Traits = FieldTraits.Array },
        new("list", field => field.Value is JsonList || (field.Value is JsonMap map && Enumerable.Range(0, map.Count).All(index => JsonList.PositionOf(map.KeyAt(index)) == index)))
        {
            Traits = FieldTraits.Prunes,
        },
    ];

    private static Rule Strictly(string name, Func<JsonData, bool> isOfType, Func<JsonData, bool> standsForIt) => new(name, "mode?", arguments =>
        arguments.Option("strict") ? field => isOfType(field.Value) : field => isOfType(field.Value) || standsForIt(field.Value));

    private static bool IsWholeNumber(JsonData value) => value is JsonScalar { Kind: JsonValueKind.Number } number
        && (number.Undecoded.IsEmpty ? IsInteger(number.Text) : long.TryParse(number.Undecoded.Span, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _));

    private static bool IsInteger(string? text) =>
        text.AsSpan().Trim(ExactNumber.Blanks) is var trimmed and not (['0', _, ..] or ['+' or '-', '0', _, ..] or [.., '\0'])
        && long.TryParse(trimmed, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _);

    private static Test BindArray(RuleArguments arguments)
    {
        if (arguments.Values.Length == 0)
        {
            arguments.Traits = FieldTraits.Prunes;
            return field => field.Value is JsonContainer;
        }

        HashSet<string> allowed = [.. arguments.Values];
        return field => field.Value is JsonContainer container
            && (Enumerable.Range(0, container.Count).All(index => allowed.Contains(container.KeyAt(index))) || field.Fail("array.keys"));
    }
}
