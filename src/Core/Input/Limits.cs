using System.ComponentModel.DataAnnotations;
using FormState.Core.Budgets;

namespace FormState.Core;

/// <summary>
/// Bounds on whatever grows with the input. The server reads them from the settings under FormState:Limits.
/// </summary>
public record Limits
{
    private const long UsualWorkSteps = 2_500_000;

    private static readonly Limits Usual = new();

    // The rest of the heap is for the runtime, the caches, and the buffers of requests and replies.
    private static readonly long UsualWorkBytes =
        Math.Clamp((GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20) * 3 / 8, 48, 512) << 20;

    /// <summary>The size of a request's body, and of a repeater's state as JSON. The default is 8 MiB.</summary>
    [Range(1024, 256 << 20)]
    public int BodyBytes { get; init; } = 8 << 20;

    /// <summary>How deep JSON and paths may nest. The default is 64.</summary>
    [Range(20, 256)]
    public int Depth { get; init; } = 64;

    /// <summary>The operations in one mutation. The default is 1,000.</summary>
    [Range(1, 1_000_000)]
    public int Operations { get; init; } = 1_000;

    /// <summary>The rows of a repeater, nested ones included. The default is 20,000.</summary>
    [Range(1, 1_000_000)]
    public int Rows { get; init; } = 20_000;

    /// <summary>The months that a calendar shows. The default is 24.</summary>
    [Range(1, 1_200)]
    public int Months { get; init; } = 24;

    /// <summary>The dates in all lists of one calendar. The default is 20,000.</summary>
    [Range(1, 1_000_000)]
    public int CalendarDates { get; init; } = 20_000;

    /// <summary>The rules in a calendar's recurringDays. The default is 50.</summary>
    [Range(1, 10_000)]
    public int RecurringRules { get; init; } = 50;

    /// <summary>The dates that a range lists. The default is 3,660.</summary>
    [Range(1, 1_000_000)]
    public int ListedDates { get; init; } = 3_660;

    /// <summary>The handles of a slider. The default is 64.</summary>
    [Range(1, 1_000)]
    public int Handles { get; init; } = 64;

    /// <summary>The pips of a slider, and its points. The default is 2,000.</summary>
    [Range(1, 100_000)]
    public int Pips { get; init; } = 2_000;

    /// <summary>The paths in a rule set, and the fields of a form. The default is 1,000.</summary>
    [Range(1, 100_000)]
    public int RulePaths { get; init; } = 1_000;

    /// <summary>The checks of one validation, with its wildcards expanded. The default is 1,000,000.</summary>
    [Range(1, 100_000_000)]
    public int Checks { get; init; } = 1_000_000;

    /// <summary>The work of all conditions and calculations for one set of values. The default is 2,000,000.</summary>
    [Range(1, 1_000_000_000)]
    public int LogicSteps { get; init; } = 2_000_000;

    /// <summary>The violations that a problem lists. The default is 1,000.</summary>
    [Range(1, 100_000)]
    public int Violations { get; init; } = 1_000;

    /// <summary>The time for all regex rules of one validation. The default is 500.</summary>
    [Range(1, 60_000)]
    public int PatternMilliseconds { get; init; } = 500;

    /// <summary>
    /// The work of one request, in steps of about 50 ns. Each byte of the request adds 10. The default is 2,500,000,
    /// or as many times more as <see cref="LogicSteps"/>, <see cref="Checks"/> or <see cref="Rows"/> is raised.
    /// </summary>
    [Range(typeof(long), "1", "1000000000000")]
    public long? WorkSteps { get; init; }

    /// <summary>
    /// The memory that one request may build up. The default is three eighths of the heap's limit, and lies between
    /// 48 and 512 MiB.
    /// </summary>
    [Range(typeof(long), "1048576", "1000000000000")]
    public long? WorkBytes { get; init; }

    internal long MaxWorkSteps =>
        WorkSteps
        ?? Math.Max(
            Math.Max(UsualWorkSteps, UsualWorkSteps * LogicSteps / Usual.LogicSteps),
            Math.Max(UsualWorkSteps * Checks / Usual.Checks, UsualWorkSteps * Rows / Usual.Rows)
        );

    internal long MaxWorkBytes => WorkBytes ?? UsualWorkBytes;

    internal WorkBudget NewBudget() => new(MaxWorkSteps, MaxWorkBytes);
}
