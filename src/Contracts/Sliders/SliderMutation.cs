using System.ComponentModel.DataAnnotations;

namespace FormState.Contracts.Sliders;

public sealed record SliderMutation : Mutation<SliderState, SliderOperation>;

public sealed record SliderOperation
{
    [Required]
    public SliderOp? Op { get; init; }

    /// <summary>For set: one for each handle.</summary>
    public IReadOnlyList<decimal>? Values { get; init; }

    /// <summary>For move, step and drag: a position from 0.</summary>
    public int? Handle { get; init; }

    /// <summary>For move.</summary>
    public decimal? Value { get; init; }

    /// <summary>For step: that many presses of an arrow key, down if negative.</summary>
    public long? By { get; init; }

    /// <summary>For tap.</summary>
    public decimal? Percent { get; init; }

    /// <summary>For drag, in values.</summary>
    public decimal? Delta { get; init; }
}

public enum SliderOp
{
    Set,
    Move,
    Step,
    Tap,
    Drag,
}

public enum SliderReason
{
    Disabled,
}

public sealed record SliderResult : OperationResult<SliderOp, SliderReason>;
