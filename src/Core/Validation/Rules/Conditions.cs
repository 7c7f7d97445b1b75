using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>The "when" of a rule such as required_if.</summary>
internal sealed record Condition(string Signature, Func<RuleArguments, Test> Bind)
{
    /// <summary>A rule that asks this of a field whenever the condition holds.</summary>
    public Rule Demands(string name, Test demand, RuleRole role = RuleRole.Implicit) =>
        new(name, Signature, arguments => BindDemand(arguments, demand)) { Role = role };

    private Test BindDemand(RuleArguments arguments, Test demand)
    {
        if (this == Conditions.Always)
        {
            return demand;
        }

        var holds = Bind(arguments);
        return field => !holds(field) || demand(field);
    }
}

internal static class Conditions
{
    public static readonly Condition Always = new("", _ => _ => true);
    public static readonly Condition If = OtherEquals((_, isEqual) => isEqual);
    public static readonly Condition IfPresentAndEqual = OtherEquals((other, isEqual) => other is not null && isEqual);
    public static readonly Condition Unless = OtherEquals((_, isEqual) => !isEqual);
    public static readonly Condition IfAccepted = AnyOther("other", ValueFacts.IsAccepted);
    public static readonly Condition IfDeclined = AnyOther("other", ValueFacts.IsDeclined);
    public static readonly Condition AnyPresent = AnyOther("others+", other => other is not null);
    public static readonly Condition AllPresent = NoOther("others+", other => other is null);
    public static readonly Condition AnyFilled = AnyOther("others+", other => !other.IsEmpty());
    public static readonly Condition AllFilled = NoOther("others+", ValueFacts.IsEmpty);
    public static readonly Condition AnyEmpty = AnyOther("others+", ValueFacts.IsEmpty);
    public static readonly Condition AllEmpty = NoOther("others+", other => !other.IsEmpty());

    private static Condition AnyOther(string signature, Func<JsonData?, bool> test) => new(signature, arguments =>
        {
            var others = arguments.AllFields();
            return field => AnyPasses(field, others, test);
        });

    private static Condition NoOther(string signature, Func<JsonData?, bool> test) => new(signature, arguments =>
        {
            var others = arguments.AllFields();
            return field => !AnyPasses(field, others, test);
        });

    private static bool AnyPasses(Field field, PathPattern[] others, Func<JsonData?, bool> test)
    {
        foreach (var other in others)
        {
            if (test(field.Resolve(other)))
            {
                return true;
            }
        }

        return false;
    }

    /// <param name="verdict">Gets the other field's value, and whether that is one of the rule's values.</param>
    private static Condition OtherEquals(Func<JsonData?, bool, bool> verdict) => new("other,values+", arguments =>
        {
            var path = arguments.Field(0);
            HashSet<string> values = [.. arguments.Values.Skip(1)];
            var takesNull = values.Contains("null", StringComparer.OrdinalIgnoreCase);
            return field =>
            {
                var other = field.Resolve(path);
                var isEqual = other is null || other.IsNull ? takesNull : IsAmong(values, other, field, path);
                return verdict(other, isEqual);
            };
        });

    private static bool IsAmong(HashSet<string> values, JsonData other, Field field, PathPattern otherPath)
    {
        if (other is not JsonScalar scalar)
        {
            return false;
        }

        var text = other.PlainText() ?? scalar.Text;
        if (values.Contains(text) || values.Contains(scalar.Text))
        {
            return true;
        }

        // 1 and 0 stand for true and false where the other field has the boolean rule.
        return text is "0" or "1"
            && values.Contains(text == "1" ? "true" : "false")
            && field.RulesOf(otherPath)?.Has(FieldTraits.Boolean) == true;
    }
}
