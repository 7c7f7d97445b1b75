using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;

namespace FormState.Contracts.Progress;

public sealed record ProgressRequest
{
    /// <summary>How much is done. The default is 0.</summary>
    [BareValue]
    [DefaultValue(0)]
    public decimal? Value { get; set; }

    /// <summary>How much is loaded ahead of the value.</summary>
    public decimal? Buffer { get; set; }

    public bool? Indeterminate { get; set; }

    /// <summary>The default is 0.</summary>
    [DefaultValue(0)]
    public decimal? Min { get; set; }

    /// <summary>The default is 100.</summary>
    [DefaultValue(100)]
    public decimal? Max { get; set; }

    /// <summary>The percents at which the band goes up. The default is 25, 50, 75.</summary>
    public IReadOnlyList<decimal>? Thresholds { get; set; }

    /// <summary>The time spent so far, from which the remaining time is estimated.</summary>
    [Range(0, double.MaxValue)]
    public decimal? ElapsedSeconds { get; set; }

    /// <summary>What the numbers count. It adds a detail text.</summary>
    public ProgressUnit? Unit { get; set; }

    public string? Locale { get; set; }
}

public enum ProgressUnit
{
    Bytes,
}
