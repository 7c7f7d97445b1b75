using System.Text.RegularExpressions;
using FluentValidation.Results;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>Turns FluentValidation's failures into faults.</summary>
internal static partial class ValidationFailures
{
    public static void AddFailures(this Faults faults, IEnumerable<ValidationFailure> failures)
    {
        foreach (var failure in failures)
        {
            if (faults.Truncated)
            {
                return;
            }

            faults.Add(failure.WirePath(), failure.ErrorMessage);
        }
    }

    /// <summary>The path as errors spell it: steps.0.key for steps[0].key.</summary>
    public static string WirePath(this ValidationFailure failure) =>
        Position().Replace(failure.PropertyName ?? "", ".$1").Trim('.');

    [GeneratedRegex(@"\[([0-9]+)\]")]
    private static partial Regex Position();
}
