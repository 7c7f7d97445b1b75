using FormState.Core.Validation.Values;
using static FormState.Core.Validation.Rules.Conditions;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules about whether a field is there, and filled in.</summary>
internal static class PresenceRules
{
    public static IEnumerable<Rule> All() =>
        [
            Always.Demands("required", Filled),
            IfPresentAndEqual.Demands("required_if", Filled),
            Unless.Demands("required_unless", Filled),
            IfAccepted.Demands("required_if_accepted", Filled),
            IfDeclined.Demands("required_if_declined", Filled),
            AnyFilled.Demands("required_with", Filled),
            AllFilled.Demands("required_with_all", Filled),
            AnyEmpty.Demands("required_without", Filled),
            AllEmpty.Demands("required_without_all", Filled),
            Always.Demands("filled", field => !field.IsPresent || Filled(field)),
            Always.Demands("present", Present),
            If.Demands("present_if", Present),
            Unless.Demands("present_unless", Present),
            AnyPresent.Demands("present_with", Present),
            AllPresent.Demands("present_with_all", Present),
            Always.Demands("missing", Missing),
            If.Demands("missing_if", Missing),
            Unless.Demands("missing_unless", Missing),
            AnyPresent.Demands("missing_with", Missing),
            AllPresent.Demands("missing_with_all", Missing),
            Always.Demands("accepted", field => field.Value.IsAccepted()),
            If.Demands("accepted_if", field => field.Value.IsAccepted()),
            Always.Demands("declined", field => field.Value.IsDeclined()),
            If.Demands("declined_if", field => field.Value.IsDeclined()),
            Always.Demands("prohibited", Empty, RuleRole.Ordinary),
            If.Demands("prohibited_if", Empty, RuleRole.Ordinary),
            Unless.Demands("prohibited_unless", Empty, RuleRole.Ordinary),
            IfAccepted.Demands("prohibited_if_accepted", Empty, RuleRole.Ordinary),
            IfDeclined.Demands("prohibited_if_declined", Empty, RuleRole.Ordinary),
            AnyFilled.Demands("prohibits", Empty, RuleRole.Ordinary),
        ];

    private static bool Filled(Field field) => !field.Value.IsEmpty();

    private static bool Empty(Field field) => field.Value.IsEmpty();

    private static bool Present(Field field) => field.IsPresent;

    private static bool Missing(Field field) => !field.IsPresent;
}
