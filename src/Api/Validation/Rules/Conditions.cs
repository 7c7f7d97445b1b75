using System.Text.Json;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation.Rules;

/// <summary>The "when" of a rule such as required_if.</summary>
internal sealed record Condition(string Signature, Func<RuleArguments, Test> Bind)
{
    /// <summary>A rule that asks this of a field whenever the condition holds.</summary>
    public Rule Demands(string name, Test demand, RuleRole role = RuleRole.Implicit) => new(name, Signature, arguments =>
    {
        var holds = Bind(arguments);
        return Signature.Length == 0 ? demand : field => !holds(field) || demand(field);
    })
    { Role = role };
}

internal static class Conditions
{
    public static readonly Condition Always = new("", _ => _ => true);
    public static readonly Condition If = Equal((_, equal) => equal);
    public static readonly Condition IfPresentAndEqual = Equal((other, equal) => other is not null && equal);
    public static readonly Condition Unless = Equal((_, equal) => !equal);
    public static readonly Condition IfAccepted = Others("other", all: true, ValueFacts.IsAccepted);
    public static readonly Condition IfDeclined = Others("other", all: true, ValueFacts.IsDeclined);
    public static readonly Condition AnyPresent = Others("others+", all: false, other => other is not null);
    public static readonly Condition AllPresent = Others("others+", all: true, other => other is not null);
    public static readonly Condition AnyFilled = Others("others+", all: false, other => !other.IsEmpty());
    public static readonly Condition AllFilled = Others("others+", all: true, other => !other.IsEmpty());
    public static readonly Condition AnyEmpty = Others("others+", all: false, ValueFacts.IsEmpty);
    public static readonly Condition AllEmpty = Others("others+", all: true, ValueFacts.IsEmpty);

    private static Condition Others(string signature, bool all, Func<JsonData?, bool> test) => new(signature, arguments =>
    {
        var others = arguments.AllFields();
        return field =>
        {
            foreach (var other in others)
            {
                if (test(field.Resolve(other)) != all)
                {
                    return !all;
                }
            }

            return all;
        };
    });

    private static Condition Equal(Func<JsonData?, bool, bool> verdict) => new("other,values+", arguments =>
    {
        var path = arguments.Field(0);
        HashSet<string> values = [.. arguments.Values.Skip(1)];
        var takesNull = values.Contains("null", StringComparer.OrdinalIgnoreCase);
        return field =>
        {
            var other = field.Resolve(path);
            return verdict(other, other?.Kind switch
            {
                null or JsonValueKind.Null => takesNull,
                JsonValueKind.True => values.Contains("true"),
                JsonValueKind.False => values.Contains("false"),
                _ => other.Text() is { } text && (values.Contains(text) || values.Contains(other.AsText!) || IsBooleanAmong(values, text, field, path)),
            });
        };
    });

    private static bool IsBooleanAmong(HashSet<string> values, string text, Field field, PathPattern other) =>
        text is "0" or "1" && values.Contains(text == "1" ? "true" : "false") && field.RulesOf(other)?.Has(FieldTraits.Boolean) == true;
}
