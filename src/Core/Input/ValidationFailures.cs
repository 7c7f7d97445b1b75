using System.Text.RegularExpressions;
using FluentValidation;
using FluentValidation.Results;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>Turns FluentValidation's failures into faults.</summary>
internal static partial class ValidationFailures
{
    /// <summary>What FluentValidation spends on one failure.</summary>
    public static Cost FailureCost { get; } = new(Steps: 40, Bytes: 600);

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
    public static string WirePath(this ValidationFailure failure)
    {
        var name = failure.PropertyName ?? "";
        Work.Spend(10 + name.Length);
        return Position().Replace(name, ".$1").Trim('.');
    }

    /// <summary>Adds a failure, and pays for it. A list can have one for every two bytes of a request.</summary>
    public static void Fail<T>(this ValidationContext<T> context, string member, string message)
    {
        Work.Spend(FailureCost.Steps + (member.Length / 8), FailureCost.Bytes + (4L * member.Length));
        context.AddFailure(member, message);
    }

    [GeneratedRegex(@"\[([0-9]+)\]")]
    private static partial Regex Position();
}
