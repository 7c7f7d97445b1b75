namespace FormState.Contracts.Progress;

public sealed record ProgressView
{
    public required decimal Value { get; init; }

    public decimal? Buffer { get; init; }

    public required decimal Min { get; init; }

    public required decimal Max { get; init; }

    public required bool Indeterminate { get; init; }

    /// <summary>0 to 100, to two decimals. It is 100 only at max.</summary>
    public required decimal Percent { get; init; }

    public decimal? BufferPercent { get; init; }

    public required bool Complete { get; init; }

    /// <summary>How many thresholds the percent has reached.</summary>
    public required int Band { get; init; }

    /// <summary>From red through yellow to green, as #rrggbb.</summary>
    public required string Color { get; init; }

    public required string Text { get; init; }

    /// <summary>With a unit: "2.4 MB of 5.3 MB".</summary>
    public string? Detail { get; init; }

    public decimal? RemainingSeconds { get; init; }

    public required ProgressAria Aria { get; init; }
}

public sealed record ProgressAria
{
    public required string Role { get; init; }

    public required decimal ValueMin { get; init; }

    public required decimal ValueMax { get; init; }

    /// <summary>Absent while indeterminate.</summary>
    public decimal? ValueNow { get; init; }

    public required string ValueText { get; init; }
}
