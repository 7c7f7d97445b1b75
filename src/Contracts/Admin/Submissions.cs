using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Forms;
using FormState.Contracts.Json;
using NodaTime;

namespace FormState.Contracts.Admin;

public sealed record SubmissionRow
{
    public required string Id { get; init; }

    public required SubmissionStatus Status { get; init; }

    public required string StatusLabel { get; init; }

    public required Instant CreatedAt { get; init; }

    /// <summary>The first few values, in one line.</summary>
    public required string Excerpt { get; init; }

    public bool Spam { get; init; }

    /// <summary>With include=displays: the beginning of each field's text, by its name.</summary>
    public IReadOnlyDictionary<string, string>? Displays { get; init; }

    /// <summary>With include=values.</summary>
    public JsonMap? Values { get; init; }
}

public sealed record SubmissionDetail
{
    public required string Id { get; init; }

    public required string Form { get; init; }

    public required int Version { get; init; }

    public required SubmissionStatus Status { get; init; }

    public required string StatusLabel { get; init; }

    public required Instant CreatedAt { get; init; }

    public required JsonMap Values { get; init; }

    public required IReadOnlyList<SummaryEntry> Summary { get; init; }

    public required IReadOnlyList<SubmissionFile> Files { get; init; }

    public bool Spam { get; init; }

    /// <summary>Left out for the support role.</summary>
    public string? Note { get; init; }
}

public sealed record SubmissionFile
{
    public required string Id { get; init; }

    public required string Field { get; init; }

    public required string Name { get; init; }

    public required long Size { get; init; }

    public required string MediaType { get; init; }

    /// <summary>The admin route that serves it.</summary>
    public required string Url { get; init; }
}

public sealed record SubmissionPatch
{
    public SubmissionStatus? Status { get; set; }

    /// <summary>An empty text removes the note.</summary>
    public string? Note { get; set; }

    /// <summary>false releases a submission that is marked as spam, and delivers it.</summary>
    public bool? Spam { get; set; }

    /// <summary>A JSON merge patch. The result must pass the rules of the submission's version.</summary>
    public JsonMap? Values { get; set; }
}

/// <summary>A status for either the listed submissions or all that match a filter.</summary>
public sealed record BulkRequest
{
    public IReadOnlyList<string>? Ids { get; set; }

    public SubmissionFilter? Filter { get; set; }

    [Required]
    public SubmissionStatus? Status { get; set; }

    /// <summary>Any other count is a conflict and changes nothing. With ids, the default is their number.</summary>
    public int? ExpectedCount { get; set; }

    /// <summary>Only counts.</summary>
    public bool? DryRun { get; set; }
}

public sealed record BulkResult
{
    public required int Count { get; init; }

    public required SubmissionStatus Status { get; init; }

    public required bool DryRun { get; init; }
}

public sealed record FormRow
{
    public required string Key { get; init; }

    public required string Title { get; init; }

    public required int Version { get; init; }

    public required bool Closed { get; init; }

    public required Instant PublishedAt { get; init; }
}
