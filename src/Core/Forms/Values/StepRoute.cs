using FormState.Core.Forms.Definitions;

namespace FormState.Core.Forms.Values;

/// <summary>The steps that a person goes through, given the answers so far, and the one that they are on.</summary>
internal sealed class StepRoute
{
    /// <param name="shownSteps">Positions among the form's steps.</param>
    /// <param name="reached">
    /// The step that a draft has moved to. If that is hidden, the next that is shown stands in.
    /// </param>
    public StepRoute(Form form, IReadOnlyList<int> shownSteps, int reached)
    {
        // Confirming has the position after the last step. Where nothing is asked, it is all that is left.
        Steps = form.Confirms || shownSteps.Count == 0 ? [.. shownSteps, form.Steps.Count] : shownSteps;
        Index = Math.Min(Steps.Count(step => step < reached), Steps.Count - 1);
        IsConfirming = Current == form.Steps.Count;
    }

    public IReadOnlyList<int> Steps { get; }

    /// <summary>The current step's place in <see cref="Steps"/>.</summary>
    public int Index { get; }

    public int Current => Steps[Index];

    public bool IsLast => Index == Steps.Count - 1;

    public bool IsConfirming { get; }
}
