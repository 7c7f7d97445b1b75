using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Files;

/// <summary>Changes whom files belong to, inside the transaction of their draft or submission.</summary>
internal static class FileClaims
{
    /// <summary>
    /// Gives files to a submission. A problem if another request took or removed one since it was checked.
    /// </summary>
    public static async Task<Problem?> ClaimAsync(FormsContext db, Guid submissionId, List<Guid> ids)
    {
        if (ids.Count == 0)
        {
            return null;
        }

        var claimed = await db
            .Files.Where(file => ids.Contains(file.Id) && file.Field != "")
            .Where(file => file.SubmissionId == null || file.SubmissionId == submissionId)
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
    /// A file that a draft refers to is kept for as long as the draft. One that it has dropped is let go.
    /// </summary>
    public static async Task HoldAsync(FormsContext db, Guid draftId, List<Guid> ids)
    {
        await db
            .Files.Where(file => file.DraftId == draftId && !ids.Contains(file.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(file => file.DraftId, (Guid?)null));
        await db
            .Files.Where(file => ids.Contains(file.Id) && file.SubmissionId == null && file.DraftId != draftId)
            .ExecuteUpdateAsync(set => set.SetProperty(file => file.DraftId, draftId));
    }

    /// <summary>
    /// Puts files out of everyone's reach, and makes them overdue for <see cref="FileStore.DeleteOverdueAsync"/>. Their
    /// bytes may be far too many for one transaction.
    /// </summary>
    public static Task<int> DiscardAsync(IQueryable<FileEntity> files) =>
        files.ExecuteUpdateAsync(set =>
            set.SetProperty(file => file.SubmissionId, (Guid?)null)
                .SetProperty(file => file.DraftId, (Guid?)null)
                .SetProperty(file => file.FormKey, "")
                .SetProperty(file => file.Field, "")
                .SetProperty(file => file.Name, "")
                .SetProperty(file => file.TokenHash, "")
                .SetProperty(file => file.CreatedAt, NodaConstants.UnixEpoch)
        );
}
