using FormState.Contracts.Progress;
using NodaTime;

namespace FormState.Contracts.Admin;

public sealed record ExportRequest
{
    /// <summary>The default is every submission.</summary>
    public SubmissionFilter? Filter { get; set; }

    /// <summary>The default is csv.</summary>
    public ExportFormat? Format { get; set; }

    /// <summary>For csv: a comma (the default), a semicolon or a tab.</summary>
    public string? Delimiter { get; set; }

    /// <summary>Labels in place of the names of fields, the values of options and the ids of files.</summary>
    public bool? Labels { get; set; }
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

    /// <summary>The route of the file, once it is done.</summary>
    public string? Url { get; init; }
}

public enum ExportFormat
{
    Csv,
    Xlsx,
}

public enum ExportStatus
{
    Queued,
    Running,
    Done,
    Failed,
}
