using System.Buffers.Binary;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Submissions;

internal sealed class SubmissionStore(IClock clock)
{
    public static SubmissionReceipt Receipt(Form form, Guid id, long createdAt) =>
        new()
        {
            Id = id.ToString(),
            Status = SubmissionStatus.New,
            CreatedAt = Microseconds.ToInstant(createdAt),
            Message = form.SuccessMessage,
        };

    /// <summary>
    /// Gives files to a submission. A problem if another request took or removed one since it was checked.
    /// </summary>
    public static async Task<Problem?> ClaimFilesAsync(FormsContext db, Guid submissionId, List<Guid> ids)
    {
        if (ids.Count == 0)
        {
            return null;
        }

        var claimed = await db
            .Files.Where(file =>
                ids.Contains(file.Id) && (file.SubmissionId == null || file.SubmissionId == submissionId)
            )
            .ExecuteUpdateAsync(set =>
                set.SetProperty(file => file.SubmissionId, submissionId).SetProperty(file => file.DraftId, (Guid?)null)
            );
        return claimed == ids.Count
            ? null
            : ProblemKind.Conflict.Because(
                "A file was removed, or used by another submission, a moment ago. Upload it again."
            );
    }

    /// <summary>
    /// Adds a submission. The caller holds the form's lock, so that times rise in commit order and a cursor skips
    /// nothing.
    /// </summary>
    public async Task<Result<SubmissionReceipt>> AddAsync(
        FormsContext db,
        SubmissionEntity submission,
        CheckedValues content
    )
    {
        var key = submission.FormKey;
        var latest = await db.Submissions.Where(row => row.FormKey == key).MaxAsync(row => (long?)row.CreatedAt);
        submission.CreatedAt = Math.Max(Microseconds.From(clock.Now()), (latest ?? 0) + 1);
        submission.Id = IdAt(submission.CreatedAt);
        submission.SetStatus(SubmissionStatus.New);
        db.Submissions.Add(submission);
        var problem = await ClaimFilesAsync(db, submission.Id, content.FileIds);
        return problem is null ? Receipt(content.Form, submission.Id, submission.CreatedAt) : problem;
    }

    /// <summary>A version 7 UUID with the microseconds in it too, so that ids sort as the times do.</summary>
    public static Guid IdAt(long microseconds)
    {
        Span<byte> bytes = stackalloc byte[16];
        Guid.NewGuid().TryWriteBytes(bytes, bigEndian: true, out _);

        // 48 bits of milliseconds, 4 of the version, and 12 for the fraction of a millisecond.
        var (milliseconds, rest) = Math.DivRem(microseconds, 1000);
        BinaryPrimitives.WriteInt64BigEndian(bytes, (milliseconds << 16) | 0x7000 | (rest * 4));
        return new Guid(bytes, bigEndian: true);
    }
}
