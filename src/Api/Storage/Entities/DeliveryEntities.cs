using FormState.Contracts.Admin;

namespace FormState.Api.Storage.Entities;

/// <summary>A webhook or an e-mail address that gets a form's new submissions.</summary>
internal sealed class ReceiverEntity
{
    public long Number { get; set; }

    public Guid Id { get; set; }

    public required string FormKey { get; set; }

    public DeliveryChannel Channel { get; set; }

    public required string Address { get; set; }

    /// <summary>A webhook's. Unlike a key, it can't be stored as a hash, since signing needs it.</summary>
    public string? Secret { get; set; }

    /// <summary>For links in e-mails, without FormState:PublicUrl: the address at which the admin who added it reached this server.</summary>
    public string? ServerUrl { get; set; }

    /// <summary>Nothing is sent to it before this time, since it asked for a pause or refused a sign-in.</summary>
    public long? PausedUntil { get; set; }

    /// <summary>When a webhook answered 410. It gets no new deliveries.</summary>
    public Instant? GoneAt { get; set; }

    public Instant CreatedAt { get; set; }
}

/// <summary>An entry of the outbox. It holds no values: they are read from the submission at each attempt.</summary>
internal sealed class DeliveryEntity
{
    public long Number { get; set; }

    public required string FormKey { get; set; }

    /// <summary>No foreign key, so that deleting a receiver takes no time. The sweeper removes its deliveries.</summary>
    public long ReceiverNumber { get; set; }

    public Guid SubmissionId { get; set; }

    public DeliveryStatus Status { get; set; }

    public int Attempts { get; set; }

    /// <summary>When any node may try it: after the pause, or the lease of the node that has it. Null once it has ended.</summary>
    public long? DueAt { get; set; }

    public string? LastError { get; set; }

    public long CreatedAt { get; set; }
}
