using System.Buffers.Binary;
using FormState.Api.Forms.Definitions;
using FormState.Api.Http.Errors;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Submissions;

internal sealed class SubmissionStore(IClock clock)
{
    public static readonly Duration KeyLifetime = Duration.FromHours(24);

    public static SubmissionReceipt Receipt(Form form, Guid id, long createdAt) =>
        new() { Id = id.ToString(), Status = SubmissionStatus.New, CreatedAt = Microseconds.ToInstant(createdAt), Message = form.SuccessMessage };

    /// <summary>Gives files to a submission. A problem if another request took or removed one since it was checked.</summary>
    public static async Task<Problem?> ClaimFilesAsync(FormsContext db, Guid submissionId, List<Guid> ids) =>
        ids.Count == 0 || ids.Count == await db.Files.Where(file => ids.Contains(file.Id) && (file.SubmissionId == null || file.SubmissionId == submissionId))
            .ExecuteUpdateAsync(file => file.SetProperty(row => row.SubmissionId, submissionId).SetProperty(row => row.DraftId, (Guid?)null))
            ? null
            : ErrorKind.Conflict.Because("A file was removed, or used by another submission, a moment ago. Upload it again.");

    /// <summary>Adds a submission. The caller holds the form's lock, so that times rise in commit order and a cursor skips nothing.</summary>
    public async Task<Result<SubmissionReceipt>> AddAsync(FormsContext db, SubmissionEntity submission, CheckedValues content)
    {
        var key = submission.FormKey;
        var latest = await db.Submissions.Where(row => row.FormKey == key).MaxAsync(row => (long?)row.CreatedAt);
        submission.CreatedAt = Math.Max(Microseconds.Of(clock.Now()), (latest ?? 0) + 1);
        submission.Id = IdAt(submission.CreatedAt);
        submission.SetStatus(SubmissionStatus.New);
        db.Submissions.Add(submission);
        return await ClaimFilesAsync(db, submission.Id, content.FileIds) is { } taken ? taken : Receipt(content.Form, submission.Id, submission.CreatedAt);
    }

    /// <summary>A version 7 UUID with the microseconds in it too, so that ids sort as the times do.</summary>
    public static Guid IdAt(long microseconds)
    {
        Span<byte> bytes = stackalloc byte[16];
        Guid.NewGuid().TryWriteBytes(bytes, bigEndian: true, out _);
        BinaryPrimitives.WriteInt64BigEndian(bytes, ((microseconds / 1000) << 16) | 0x7000 | (microseconds % 1000 * 4));
        return new Guid(bytes, bigEndian: true);
    }
}
