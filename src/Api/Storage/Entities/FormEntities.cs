namespace FormState.Api.Storage.Entities;

internal sealed class FormEntity
{
    public long Number { get; set; }

    public required string Key { get; set; }

    public int Version { get; set; }

    public bool Closed { get; set; }
}

/// <summary>Never changed once it is written.</summary>
internal sealed class FormVersionEntity
{
    public required string FormKey { get; set; }

    public int Version { get; set; }

    public Instant PublishedAt { get; set; }

    public required string Definition { get; set; }
}

internal sealed class DraftEntity
{
    public Guid Id { get; set; }

    public required string FormKey { get; set; }

    public int Version { get; set; }

    public required string TokenHash { get; set; }

    /// <summary>From 0. One past the form's last step is the confirm step.</summary>
    public int Step { get; set; }

    public int Revision { get; set; }

    public Instant ExpiresAt { get; set; }

    public Guid? SubmissionId { get; set; }

    public required string Values { get; set; }
}
