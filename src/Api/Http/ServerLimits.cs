using System.ComponentModel.DataAnnotations;

namespace FormState.Api.Http;

/// <summary>The settings under FormState:Limits: those of the logic, and those that only a server has.</summary>
internal sealed record ServerLimits : Limits
{
    [Range(1 << 20, int.MaxValue)]
    public int InFlightBytes { get; init; } = 96 << 20;

    [Range(typeof(long), "1", "9223372036854775807")]
    public long UnsubmittedBytes { get; init; } = 10L << 30;

    [Range(1 << 20, int.MaxValue)]
    public int CachedFormBytes { get; init; } = 20 << 20;

    [Range(1, 1_000)]
    public int Receivers { get; init; } = 20;

    [Range(1, 3_600)]
    public int TransferSeconds { get; init; } = 30;

    [Range(1, 1_000_000)]
    public int Connections { get; init; } = 4_096;
}
