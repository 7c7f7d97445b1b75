using FormState.Contracts.Json;

namespace FormState.Contracts.Progress;

public sealed record ProgressRequest
{
    /// <summary>How much is done. The default is 0.</summary>
    [BareValue]
    public decimal? Value { get; init; }

    /// <summary>How much is loaded ahead of the value.</summary>
    public decimal? Buffer { get; init; }

    public bool? Indeterminate { get; init; }

    /// <summary>The default is 0.</summary>
    public decimal? Min { get; init; }

    /// <summary>The default is 100.</summary>
    public decimal? Max { get; init; }

    /// <summary>The percents at which the band goes up. The default is 25, 50, 75.</summary>
    public IReadOnlyList<decimal>? Thresholds { get; init; }

    /// <summary>The time spent so far, from which the remaining time is estimated.</summary>
    public decimal? ElapsedSeconds { get; init; }

    /// <summary>What the numbers count. It adds a detail text.</summary>
    public ProgressUnit? Unit { get; init; }

    public string? Locale { get; init; }
}

public enum ProgressUnit
{
    Bytes,
}
