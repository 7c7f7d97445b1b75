using FormState.Core.Errors;

namespace FormState.Core.Localization;

/// <summary>Faults in a form's data, worded for the person who filled it in.</summary>
internal static class LocalizedFaults
{
    public static Problem AsValidationFailure(this Faults faults, Phrases phrases) =>
        phrases.IsEnglish
            ? faults.AsValidationFailure()
            : faults.As(ProblemKind.ValidationFailed, phrases["checkFields"]);
}
