using FormState.Core.Budgets;

namespace FormState.Core.Errors;

/// <summary>Turns a used-up budget into a problem that names its limit.</summary>
internal static class WorkProblems
{
    /// <param name="path">The part of the request that was being worked on, where that is known.</param>
    public static Problem ToProblem(this WorkLimitException passed, string path = "")
    {
        var need =
            passed.Limit == WorkLimit.Steps
                ? $"more work than the limit of {Wording.Count(passed.Allowed, "step")} (WorkSteps)"
                : $"more memory than the limit of {Wording.Bytes(passed.Allowed)} (WorkBytes)";
        return Problem.Invalid(path, $"This request needs {need}. Send less at once, or simplify it.");
    }

    /// <summary>Answers one request within this budget.</summary>
    public static Result<T> Run<T>(this WorkBudget budget, Func<Result<T>> answer)
    {
        using var scope = budget.Enter();
        try
        {
            return answer();
        }
        catch (WorkLimitException passed)
        {
            budget.Waive();
            return passed.ToProblem();
        }
    }
}
