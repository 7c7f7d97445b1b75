using System.ComponentModel.DataAnnotations;

namespace FormState.Contracts;

/// <summary>A widget's state, and what the person did to it.</summary>
public abstract record Mutation<TState, TOperation>
    where TState : class
{
    [Required]
    public TState? State { get; set; }

    /// <summary>They run in order.</summary>
    public IReadOnlyList<TOperation>? Operations { get; set; }
}

/// <summary>What became of one operation.</summary>
public abstract record OperationResult<TOp, TReason>
    where TReason : struct
{
    public required TOp Op { get; init; }

    /// <summary>False where the widget's rules refused it, and nothing changed.</summary>
    public required bool Applied { get; init; }

    public TReason? Reason { get; init; }
}
