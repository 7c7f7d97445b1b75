using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules that compare a value with listed ones, or with another field's.</summary>
internal static class ComparisonRules
{
    public static IEnumerable<Rule> All() =>
        [
            new("in", "values+", arguments => Listed(arguments, wanted: true)),
            new("not_in", "values+", arguments => Listed(arguments, wanted: false)),
            new("same", "other", arguments => SameAs(arguments.Field(0))),
            new("confirmed", "other?", BindConfirmed),
            new("different", "others+", BindDifferent),
        ];

    private static Test BindConfirmed(RuleArguments arguments) =>
        SameAs(arguments.Values.Length > 0 ? arguments.Field(0) : ConfirmationOf(arguments.Path));

    private static Test BindDifferent(RuleArguments arguments)
    {
        var others = arguments.AllFields();
        return field => !others.Any(other => field.Resolve(other) is { } value && field.Value.IsSameAs(value));
    }

    private static PathPattern ConfirmationOf(PathPattern path) =>
        new([.. path.Keys[..^1], $"{path.Keys[^1]}_confirmation"]);

    private static Test SameAs(PathPattern other) =>
        field => field.Value.IsSameAs(field.Resolve(other) ?? JsonData.Null);

    private static Test Listed(RuleArguments arguments, bool wanted)
    {
        HashSet<string> listed = [.. arguments.Values];
        bool Passes(JsonData value) => IsListed(value, listed) == wanted;

        return field =>
            field.Value is JsonContainer entries && field.Rules.Has(FieldTraits.Array)
                ? entries.Values.All(Passes)
                : Passes(field.Value);
    }

    // The number 1.50 is found both as 1.5 and as it was written.
    private static bool IsListed(JsonData value, HashSet<string> listed) =>
        value.CastText() is { } text && (listed.Contains(text) || listed.Contains(value.AsText ?? text));
}
