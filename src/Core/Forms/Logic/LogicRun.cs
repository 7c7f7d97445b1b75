using System.Runtime.CompilerServices;
using FormState.Core.Forms.Definitions;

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

    private long stepsLeft = maxSteps;

    public LocalDate Today => now.InZone(zone).Date;

    /// <summary>From then on expressions give null at once, and the whole reading is refused.</summary>
    public bool IsExhausted => stepsLeft < 0;

    public bool TrySpend(long steps)
    {
        stepsLeft -= steps;
        return !IsExhausted;
    }

    public bool TrySpend(string text) => TrySpend(text.Length / CharactersPerStep);

    /// <summary>For work that recurses as deep as the data says, such as along a chain of fields.</summary>
    public bool TryDescend() => TrySpend(RuntimeHelpers.TryEnsureSufficientExecutionStack() ? 1 : int.MaxValue);
}
