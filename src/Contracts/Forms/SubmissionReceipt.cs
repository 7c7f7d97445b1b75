using NodaTime;

namespace FormState.Contracts.Forms;

/// <summary>Proof that a submission is durably stored.</summary>
public sealed record SubmissionReceipt
{
    public required string Id { get; init; }

    public required SubmissionStatus Status { get; init; }

    public required Instant CreatedAt { get; init; }

    /// <summary>The form's success message.</summary>
    public required string Message { get; init; }
}

public enum SubmissionStatus
{
    New,
    Approved,
    Rejected,
    Archived,
}
