using System.ComponentModel.DataAnnotations;

namespace FormState.Contracts.Sliders;

/// <summary>A slider's settings and values. The client holds it between calls.</summary>
public sealed record SliderState
{
    /// <summary>One number for each handle.</summary>
    [Required]
    public IReadOnlyList<decimal>? Values { get; init; }

    /// <summary>The default is 0.</summary>
    public decimal? Min { get; init; }

    /// <summary>The default is 100. It can be reached even off the step.</summary>
    public decimal? Max { get; init; }

    /// <summary>Counts from min, and covers the first segment only.</summary>
    public decimal? Step { get; init; }

    /// <summary>Rounds the values after each operation.</summary>
    public int? DecimalPlaces { get; init; }

    /// <summary>The inner points of a non-linear scale, in ascending order.</summary>
    public IReadOnlyList<SliderPoint>? Points { get; init; }

    /// <summary>Allows only the ends and the points.</summary>
    public bool? Snap { get; init; }

    /// <summary>The least gap between neighbours.</summary>
    public decimal? Margin { get; init; }

    /// <summary>The greatest gap between neighbours.</summary>
    public decimal? Limit { get; init; }

    /// <summary>The distance kept from the start and from the end, or one number for both.</summary>
    public IReadOnlyList<decimal>? Padding { get; init; }

    /// <summary>Handles may pass each other.</summary>
    public bool? Unconstrained { get; init; }

    /// <summary>Positions from 0.</summary>
    public IReadOnlyList<int>? DisabledHandles { get; init; }

    public bool? Rtl { get; init; }

    public bool? Vertical { get; init; }

    public bool? TopToBottom { get; init; }

    /// <summary>Whether each of the handles + 1 parts of the track is filled.</summary>
    public IReadOnlyList<bool>? FillTrack { get; init; }

    public PipSettings? Pips { get; init; }

    public SliderFormat? Format { get; init; }
}

public sealed record SliderPoint
{
    [Required]
    public decimal? Percent { get; init; }

    [Required]
    public decimal? Value { get; init; }

    /// <summary>The step of the segment that starts here. Without it, that segment is continuous.</summary>
    public decimal? Step { get; init; }
}

public sealed record PipSettings
{
    [Required]
    public PipMode? Mode { get; init; }

    /// <summary>For values mode; in positions mode, percents.</summary>
    public IReadOnlyList<decimal>? Values { get; init; }

    /// <summary>For count mode: that many even pips, both ends included.</summary>
    public int? Count { get; init; }

    /// <summary>About how many percent lie between markers. The default is 10.</summary>
    public decimal? Density { get; init; }

    /// <summary>Moves each pip to its nearest step.</summary>
    public bool? Stepped { get; init; }
}

public enum PipMode
{
    Range,
    Steps,
    Positions,
    Count,
    Values,
}

/// <summary>How tooltips and pip labels are written.</summary>
public sealed record SliderFormat
{
    public string? Prefix { get; init; }

    public string? Suffix { get; init; }

    public int? Decimals { get; init; }

    /// <summary>The default is Accept-Language.</summary>
    public string? Locale { get; init; }
}
