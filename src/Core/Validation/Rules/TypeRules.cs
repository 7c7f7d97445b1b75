using System.Globalization;
using System.Text.Json;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules on a value's type.</summary>
internal static class TypeRules
{
    public static IEnumerable<Rule> All() =>
        [
            new("string", field => field.Value.Kind == JsonValueKind.String),
            WithStrictMode("boolean", FieldTraits.Boolean, IsJsonBoolean, value => value.AsText is "0" or "1"),
            WithStrictMode("numeric", FieldTraits.Numeric, IsJsonNumber, value => ExactNumber.From(value) is not null),
            WithStrictMode("integer", FieldTraits.Numeric, IsJsonInteger, value => IsIntegerText(value.PlainText())),
            new("array", "values*", BindArray) { Traits = FieldTraits.Array },
            new("list", field => IsList(field.Value)) { Traits = FieldTraits.Prunes },
        ];

    /// <summary>
    /// A rule that also passes a value which stands for its type, such as "5", unless it is given `strict`.
    /// </summary>
    private static Rule WithStrictMode(
        string name,
        FieldTraits traits,
        Func<JsonData, bool> isOfType,
        Func<JsonData, bool> standsForType
    )
    {
        Test Bind(RuleArguments arguments)
        {
            var isStrict = arguments.Option("strict");
            return field => isOfType(field.Value) || (!isStrict && standsForType(field.Value));
        }

        return new Rule(name, "mode?", Bind) { Traits = traits };
    }

    private static bool IsJsonBoolean(JsonData value) => value.Kind is JsonValueKind.True or JsonValueKind.False;

    private static bool IsJsonNumber(JsonData value) => value.Kind == JsonValueKind.Number;

    private static bool IsJsonInteger(JsonData value)
    {
        if (value is not JsonScalar { Kind: JsonValueKind.Number } number)
        {
            return false;
        }

        return number.UndecodedSpan.IsEmpty
            ? IsIntegerText(number.Text)
            : long.TryParse(number.UndecodedSpan, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _);
    }

    private static bool IsIntegerText(string? text)
    {
        var trimmed = text.AsSpan().Trim(ExactNumber.Blanks);
        var hasLeadingZero = trimmed is ['0', _, ..] or ['+' or '-', '0', _, ..];

        // .NET's parser would pass over NULs at the end.
        if (hasLeadingZero || trimmed.EndsWith('\0'))
        {
            return false;
        }

        return long.TryParse(trimmed, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _);
    }

    // To PHP, an object with the keys "0", "1", … in order is a list.
    private static bool IsList(JsonData value) =>
        value is JsonList
        || (
            value is JsonMap map
            && Enumerable.Range(0, map.Count).All(index => JsonList.PositionOf(map.KeyAt(index)) == index)
        );

    private static Test BindArray(RuleArguments arguments)
    {
        if (arguments.Values.Length == 0)
        {
            arguments.Traits = FieldTraits.Prunes;
            return field => field.Value is JsonContainer;
        }

        HashSet<string> allowed = [.. arguments.Values];
        return field =>
        {
            if (field.Value is not JsonContainer container)
            {
                return false;
            }

            var hasOnlyAllowedKeys = Enumerable.Range(0, container.Count).Select(container.KeyAt).All(allowed.Contains);
            return hasOnlyAllowedKeys || field.Fail("array.keys");
        };
    }
}
