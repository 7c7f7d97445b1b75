using System.Runtime.CompilerServices;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;

namespace FormState.Core.Forms.Logic;

/// <summary>
/// A compiled piece of JSON Logic. Its result is null, a bool, a decimal, a string, an array of such values, or an
/// <see cref="ILogicRecord"/>.
/// </summary>
internal delegate object? Expression(in LogicScope scope);

/// <param name="Row">The row that the expression belongs to, or the form itself.</param>
/// <param name="Element">Inside map, filter and the like, the entry whose turn it is.</param>
internal readonly record struct LogicScope(LogicRun Run, ILogicRow Row, object? Element = null);

/// <summary>A value with named parts.</summary>
internal interface ILogicRecord
{
    object? Find(string name);
}

/// <summary>The form's values, or those of one row.</summary>
internal interface ILogicRow : ILogicRecord
{
    /// <summary>Results that are the same for all that lies in this row, by what gave them.</summary>
    Dictionary<object, object?> Known { get; }

    /// <summary>This row or one around it. The form is at level 0, and its repeaters' rows at 1.</summary>
    ILogicRow AtLevel(int level);

    /// <summary>Null where the field is hidden or empty.</summary>
    object? ValueOf(FormField field);

    /// <summary>
    /// The value as it would be stored. Null where the field is hidden, and JSON's null where it is empty.
    /// </summary>
    JsonData? DataOf(FormField field);
}

/// <summary>What all expressions share while one set of values is read: the day, and the steps that are left.</summary>
internal sealed class LogicRun(Instant now, DateTimeZone zone, int maxSteps)
{
    public const int CharactersPerStep = 4;

    /// <summary>How deep expressions, the fields that they read and the lists that they build may nest together.</summary>
    public const int MaxDepth = 12_000;

    // What a step may leave in memory, such as a list's entry.
    private const int BytesPerStep = 16;

    private readonly WorkBudget budget = WorkBudget.Current ?? WorkBudget.Unlimited();
    private long stepsLeft = maxSteps;
    private int depth;

    public string Today => field ??= IsoDate.Format(now.InZone(zone).Date);

    /// <summary>From then on expressions give null at once, and the whole reading is refused.</summary>
    public bool IsExhausted => stepsLeft < 0 || IsTooDeep;

    public bool IsTooDeep { get; private set; }

    public bool TrySpend(long steps)
    {
        stepsLeft -= steps;
        if (IsExhausted)
        {
            return false;
        }

        budget.Spend(steps);
        budget.Hold(steps * BytesPerStep);
        return true;
    }

    /// <summary>For an operation that is slower than one step. Only the request's budget counts the difference.</summary>
    public void Surcharge(long steps) => budget.Spend(steps);

    public bool TrySpend(string text) => TrySpend(text.Length / CharactersPerStep);

    /// <summary>For work that recurses as deep as the data says, such as along a chain of fields.</summary>
    /// <remarks>Where it gives true, call <see cref="Ascend"/> afterwards.</remarks>
    public bool TryDescend(int levels = 1)
    {
        // The count gives every host the same answer. The stack is checked too, for threads that have a small one.
        depth += levels;
        IsTooDeep |= depth > MaxDepth || !RuntimeHelpers.TryEnsureSufficientExecutionStack();
        return TrySpend(1);
    }

    public void Ascend(int levels = 1) => depth -= levels;
}
