using System.ComponentModel.DataAnnotations;

namespace FormState.Api.Http;

/// <summary>The settings under FormState:Limits.</summary>
internal sealed class Limits
{
    [Range(1024, 256 << 20)]
    public int BodyBytes { get; set; } = 8 << 20;

    [Range(20, 256)]
    public int Depth { get; set; } = 64;

    [Range(1, 1_000_000)]
    public int Operations { get; set; } = 1_000;

    [Range(1, 1_000_000)]
    public int Rows { get; set; } = 20_000;

    [Range(1, 1_200)]
    public int Months { get; set; } = 24;

    [Range(1, 1_000_000)]
    public int CalendarDates { get; set; } = 20_000;

    [Range(1, 1_000_000)]
    public int ListedDates { get; set; } = 3_660;

    [Range(1, 1_000)]
    public int Handles { get; set; } = 64;

    [Range(1, 100_000)]
    public int Pips { get; set; } = 2_000;

    [Range(1, 100_000)]
    public int RulePaths { get; set; } = 1_000;

    [Range(1, 100_000_000)]
    public int Checks { get; set; } = 1_000_000;

    [Range(1, 100_000)]
    public int Violations { get; set; } = 1_000;

    [Range(1, 60_000)]
    public int PatternMilliseconds { get; set; } = 500;

    [Range(1 << 20, int.MaxValue)]
    public int InFlightBytes { get; set; } = 96 << 20;

    [Range(1, 3_600)]
    public int TransferSeconds { get; set; } = 30;

    [Range(1, 1_000_000)]
    public int Connections { get; set; } = 4_096;
}
