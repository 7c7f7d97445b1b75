using FormState.Contracts.Forms;

namespace FormState.Api.Storage.Entities;

internal sealed class SubmissionEntity
{
    /// <summary>SQLite's row id, which the search index refers to.</summary>
    public long Number { get; set; }

    public Guid Id { get; set; }

    public required string FormKey { get; set; }

    public int Version { get; set; }

    /// <summary>
    /// Microseconds since 1970. Within a form it is unique and rises in commit order, so it serves as a cursor.
    /// </summary>
    public long CreatedAt { get; set; }

    public SubmissionStatus Status { get; set; }

    /// <summary>
    /// The status and <see cref="CreatedAt"/> in one number, which is the cursor of a list by status.
    /// </summary>
    public long StatusOrder { get; set; }

    public bool IsSpam { get; set; }

    public int Revision { get; set; }

    public string Excerpt { get; set; } = "";

    public string? Note { get; set; }

    /// <summary>A hash of each field and value, so that a filter means the same on both databases.</summary>
    public string Facets { get; set; } = "";

    /// <summary>A line for each field that a list can be sorted by, with a text that sorts as its value does.</summary>
    public string SortKeys { get; set; } = "";

    /// <summary>The values without case or accents.</summary>
    public string SearchText { get; set; } = "";

    /// <summary>
    /// In place of <see cref="SearchText"/> where that would be long. It is scanned, since indexing megabytes would
    /// hold up other writes for seconds.
    /// </summary>
    public string? LongSearchText { get; set; }

    /// <summary>Which way of making the excerpt, the facets and the search text was used.</summary>
    public int IndexVersion { get; set; }

    public string Values { get; set; } = "{}";

    /// <summary>The status's place in the alphabet, above every bit of a time.</summary>
    public static long OrderOf(SubmissionStatus status)
    {
        long place = status switch
        {
            SubmissionStatus.Approved => 1,
            SubmissionStatus.Archived => 2,
            SubmissionStatus.New => 3,
            _ => 4,
        };
        return place << 58;
    }

    public void SetStatus(SubmissionStatus status)
    {
        Status = status;
        StatusOrder = OrderOf(status) + CreatedAt;
    }
}

/// <summary>An idempotency key, with what its first request sent and got.</summary>
internal sealed class IdempotencyEntity
{
    public required string FormKey { get; set; }

    public required string KeyHash { get; set; }

    public required string PayloadHash { get; set; }

    public int Version { get; set; }

    public Guid SubmissionId { get; set; }

    public long CreatedAt { get; set; }
}
