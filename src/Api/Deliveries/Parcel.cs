using FormState.Api.Storage.Entities;

namespace FormState.Api.Deliveries;

/// <summary>A delivery that is due, with its submission.</summary>
internal sealed record Parcel(
    long Number,
    int Attempts,
    Guid SubmissionId,
    long SubmittedAt,
    int Version,
    string Values
)
{
    /// <summary>The same on every try and every node, and different for each receiver.</summary>
    public string IdFor(ReceiverEntity receiver) => $"{SubmissionId:N}{receiver.Id:N}";
}

/// <param name="Error">Null where it arrived.</param>
internal sealed record Attempt(Parcel Parcel, string? Error);
