using FormState.Contracts.Progress;
using NodaTime;

namespace FormState.Contracts.Admin;

public sealed record ExportRequest
{
    /// <summary>The default is every submission.</summary>
    public SubmissionFilter? Filter { get; set; }
}

public sealed record Export
{
    public required string Id { get; init; }

    public required string Form { get; init; }

    public required ExportStatus Status { get; init; }

    /// <summary>Rows written, of all rows.</summary>
    public required ProgressView Progress { get; init; }

    public required Instant CreatedAt { get; init; }

    public required Instant ExpiresAt { get; init; }

    /// <summary>The route of the CSV, once it is done.</summary>
    public string? Url { get; init; }
}

public enum ExportStatus
{
    Queued,
    Running,
    Done,
    Failed,
}
