using FormState.Api.Storage.Entities;

namespace FormState.Api.Deliveries;

/// <summary>A delivery that this node has taken.</summary>
/// <param name="Attempts">Those before this one.</param>
internal sealed record Ticket(long Number, int Attempts);

/// <summary>The submission of a delivery.</summary>
internal sealed record Parcel(long Number, Guid SubmissionId, long SubmittedAt, int Version, string Values)
{
    /// <summary>The same on every try and every node, and different for each receiver.</summary>
    public string IdFor(ReceiverEntity receiver) => $"{SubmissionId:N}{receiver.Id:N}";
}

/// <summary>A request or a message that is ready to be sent, and no longer needs its submission in memory.</summary>
internal interface IOutgoing : IDisposable
{
    /// <summary>Gives null where it arrived.</summary>
    Task<Failure?> SendAsync(CancellationToken stopping);
}

/// <param name="Cause">For the owner. It holds no address, and nothing that the receiver said.</param>
internal sealed record Failure(string Cause)
{
    /// <summary>Trying again would not help.</summary>
    public bool IsFinal { get; init; }

    /// <summary>The receiver wants nothing more, ever.</summary>
    public bool IsReceiverGone { get; init; }

    /// <summary>Nothing at all is to be sent to the receiver before then.</summary>
    public Instant? PauseUntil { get; init; }

    public bool ConcernsReceiver => IsReceiverGone || PauseUntil is not null;
}

/// <param name="Failure">Null where it arrived.</param>
internal sealed record Attempt(Ticket Ticket, Failure? Failure);
