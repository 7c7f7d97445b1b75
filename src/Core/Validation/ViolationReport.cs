using FormState.Core.Errors;
using FormState.Core.Localization;
using FormState.Core.Validation.Messages;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Validation;

/// <summary>The failures of one run, worded as they happen and sorted into form order at the end.</summary>
internal sealed class ViolationReport(ValidationRun run)
{
    private readonly List<Failure> failures = [];

    public int Count => failures.Count;

    /// <summary>One more than is reported, which shows that the list is cut.</summary>
    public bool IsFull => failures.Count > run.Limits.Violations;

    /// <param name="since">Where this field's failures begin. A rule is reported once for a field.</param>
    public void Add(Field field, Check check, int order, int since)
    {
        run.Budget.Spend(4 + failures.Count - since);
        if (!failures.Skip(since).Any(failure => failure.Check.Rule.Name == check.Rule.Name))
        {
            run.Budget.Spend(150);
            var writer = new MessageWriter(field, check);
            var (message, hint) = writer.Write();
            failures.Add(new Failure(order, writer.PublicPath, check, writer.Label, message, hint));
        }

        field.ChosenMessage = null;
    }

    public Problem ToProblem()
    {
        var faults = new Faults(run.Limits.Violations);
        foreach (var failure in failures.OrderBy(failure => failure.Order))
        {
            faults.Add(
                failure.Path,
                failure.Check.TypedName,
                failure.Check.Parameters,
                failure.Message,
                failure.Label,
                failure.Hint
            );
        }

        return faults.AsValidationFailure(run.Options.Locale.Data.Phrases);
    }

    private sealed record Failure(int Order, string[] Path, Check Check, string Label, string Message, string Hint);
}
