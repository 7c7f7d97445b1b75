using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace FormState.Contracts.Sliders;

/// <summary>A slider's settings and values. The client holds it between calls.</summary>
public sealed record SliderState
{
    /// <summary>One number for each handle.</summary>
    [Required]
    public IReadOnlyList<decimal>? Values { get; set; }

    /// <summary>The default is 0.</summary>
    [DefaultValue(0)]
    public decimal? Min { get; set; }

    /// <summary>The default is 100. It can be reached even off the step.</summary>
    [DefaultValue(100)]
    public decimal? Max { get; set; }

    /// <summary>Counts from min, and covers the first segment only.</summary>
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    public decimal? Step { get; set; }

    /// <summary>Rounds the values after each operation.</summary>
    [Range(0, 27)]
    public int? DecimalPlaces { get; set; }

    /// <summary>The inner points of a non-linear scale, in ascending order.</summary>
    public IReadOnlyList<SliderPoint>? Points { get; set; }

    /// <summary>Allows only the ends and the points.</summary>
    public bool? Snap { get; set; }

    /// <summary>The least gap between neighbours.</summary>
    [Range(0, double.MaxValue)]
    public decimal? Margin { get; set; }

    /// <summary>The greatest gap between neighbours.</summary>
    [Range(0, double.MaxValue)]
    public decimal? Limit { get; set; }

    /// <summary>The distance kept from the start and from the end, or one number for both.</summary>
    public IReadOnlyList<decimal>? Padding { get; set; }

    /// <summary>Handles may pass each other.</summary>
    public bool? Unconstrained { get; set; }

    /// <summary>Positions from 0.</summary>
    public IReadOnlyList<int>? DisabledHandles { get; set; }

    /// <summary>Disables every handle.</summary>
    public bool? Disabled { get; set; }

    public bool? Rtl { get; set; }

    public bool? Vertical { get; set; }

    public bool? TopToBottom { get; set; }

    /// <summary>Whether each of the handles + 1 parts of the track is filled.</summary>
    public IReadOnlyList<bool>? FillTrack { get; set; }

    public PipSettings? Pips { get; set; }

    public SliderFormat? Format { get; set; }
}

public sealed record SliderPoint
{
    [Required]
    public decimal? Percent { get; set; }

    [Required]
    public decimal? Value { get; set; }

    /// <summary>The step of the segment that starts here. Without it, that segment is continuous.</summary>
    public decimal? Step { get; set; }
}

public sealed record PipSettings
{
    [Required]
    public PipMode? Mode { get; set; }

    /// <summary>For values mode; in positions mode, percents.</summary>
    public IReadOnlyList<decimal>? Values { get; set; }

    /// <summary>For count mode: that many even pips, both ends included.</summary>
    [Range(2, int.MaxValue)]
    public int? Count { get; set; }

    /// <summary>About how many percent lie between markers. The default is 10.</summary>
    [Range(0, double.MaxValue, MinimumIsExclusive = true)]
    [DefaultValue(10)]
    public decimal? Density { get; set; }

    /// <summary>Moves each pip to its nearest step.</summary>
    public bool? Stepped { get; set; }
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
    [MaxLength(100)]
    public string? Prefix { get; set; }

    [MaxLength(100)]
    public string? Suffix { get; set; }

    [Range(0, 27)]
    public int? Decimals { get; set; }

    /// <summary>The default is Accept-Language.</summary>
    public string? Locale { get; set; }
}
