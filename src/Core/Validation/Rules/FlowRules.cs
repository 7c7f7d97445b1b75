using FormState.Core.Validation.Paths;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules that decide whether a field's other rules run.</summary>
internal static class FlowRules
{
    public static IEnumerable<Rule> All() =>
        [
            Marker("bail", FieldTraits.Bail),
            Marker("nullable", FieldTraits.Nullable),
            Marker("sometimes", FieldTraits.Sometimes),
            Exclusion("exclude", Conditions.Always),
            Exclusion("exclude_if", Conditions.IfPresentAndEqual),
            Exclusion("exclude_unless", Conditions.Unless),
            Exclusion("exclude_with", Conditions.AnyPresent),
            Exclusion("exclude_without", Conditions.AnyEmpty),
        ];

    private static Rule Marker(string name, FieldTraits trait) =>
        new(name, _ => true) { Role = RuleRole.Marker, Traits = trait };

    private static Rule Exclusion(string name, Condition condition) =>
        condition.Demands(name, _ => false, RuleRole.Exclusion);
}
