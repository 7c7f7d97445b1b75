using System.ComponentModel.DataAnnotations;

namespace FormState.Contracts.Sliders;

public sealed record SliderMutation : Mutation<SliderState, SliderOperation>;

public sealed record SliderOperation
{
    [Required]
    public SliderOp? Op { get; set; }

    /// <summary>For set: one for each handle.</summary>
    public IReadOnlyList<decimal>? Values { get; set; }

    /// <summary>For move, step and drag: a position from 0.</summary>
    public int? Handle { get; set; }

    /// <summary>For move.</summary>
    public decimal? Value { get; set; }

    /// <summary>For step: that many presses of an arrow key, down if negative.</summary>
    public long? By { get; set; }

    /// <summary>For tap.</summary>
    public decimal? Percent { get; set; }

    /// <summary>For drag, in values.</summary>
    public decimal? Delta { get; set; }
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
