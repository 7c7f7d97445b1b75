using NodaTime;

namespace FormState.Contracts.DateRanges;

/// <summary>A range of days. Both dates are included.</summary>
public sealed record DateRange
{
    /// <summary>The preset's key, or "custom".</summary>
    public required string Preset { get; init; }

    public required string Label { get; init; }

    public LocalDate? Start { get; init; }

    public LocalDate? End { get; init; }

    public required bool HasStart { get; init; }

    public required bool HasEnd { get; init; }

    public int? Days { get; init; }

    /// <summary>The first moment of the start in the time zone.</summary>
    public Instant? StartInstant { get; init; }

    /// <summary>The first moment of the day after the end, so it is not part of the range.</summary>
    public Instant? EndInstant { get; init; }

    /// <summary>The same number of days just before.</summary>
    public PreviousRange? Previous { get; init; }

    public IReadOnlyList<LocalDate>? Dates { get; init; }
}

public sealed record PreviousRange
{
    public required LocalDate Start { get; init; }

    public required LocalDate End { get; init; }
}
