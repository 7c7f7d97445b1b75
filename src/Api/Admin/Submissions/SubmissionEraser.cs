using System.Text.RegularExpressions;
using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Exports;
using FormState.Api.Forms.Files;
using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Core.Input;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Submissions;

/// <summary>Deletes a submission from every place that holds its values.</summary>
internal sealed partial class SubmissionEraser(Database database, FileStore files)
{
    // A long read, such as a backup, keeps deleted bytes on disk. They then go after the reply.
    private static readonly TimeSpan ScrubWait = TimeSpan.FromSeconds(3);

    public async Task<Problem?> DeleteAsync(string id, string? ifMatch, Actor actor)
    {
        if (!Guid.TryParse(id, out var submissionId))
        {
            return SubmissionReader.NotFound;
        }

        var formKey = await database.ReadAsync(
            db => db.Submissions.Where(row => row.Id == submissionId).Select(row => row.FormKey).FirstOrDefaultAsync(),
            CancellationToken.None
        );
        var problem = formKey is null
            ? SubmissionReader.NotFound
            : await database.TryWriteAsync(db => EraseAsync(db, formKey, submissionId, ifMatch, actor));
        if (problem is not null)
        {
            return problem;
        }

        await files.DeleteOverdueAsync(CancellationToken.None);
        await database.ScrubAsync().WaitAsync(ScrubWait).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return null;
    }

    private static async Task<Problem?> EraseAsync(
        FormsContext db,
        string formKey,
        Guid id,
        string? ifMatch,
        Actor actor
    )
    {
        await db.LockEditsAsync(formKey);
        var rows = db.Submissions.Where(row => row.Id == id);
        var found = await rows.Select(row => new
            {
                row.Revision,
                row.Status,
                row.CreatedAt,
            })
            .FirstOrDefaultAsync();
        if (found is null)
        {
            return SubmissionReader.NotFound;
        }

        if (Revisions.Check(ifMatch, found.Revision) is { } stale)
        {
            return stale;
        }

        await rows.ExecuteDeleteAsync();
        await FileClaims.DiscardAsync(db.Files.Where(file => file.SubmissionId == id));
        await db.Drafts.Where(draft => draft.SubmissionId == id).ExecuteDeleteAsync();
        await db.Deliveries.Where(delivery => delivery.SubmissionId == id).ExecuteDeleteAsync();
        await ExportLines.RemoveAsync(db, formKey, found.CreatedAt);
        await EraseFromLogAsync(db, id.ToString());
        var before = JsonMap.Of(("form", JsonData.Of(formKey)), ("status", JsonData.Of(WireNames.For(found.Status))));
        await actor.RecordAsync(db, "submission.deleted", SubmissionEditor.Target, id.ToString(), before);
        return null;
    }

    /// <summary>The log keeps who did what. It loses the values, and the notes, which may quote them.</summary>
    private static async Task EraseFromLogAsync(FormsContext db, string id)
    {
        // A status comes first in an entry, so the rest need not be loaded.
        const int StartLength = 32;
        var entries = db.AuditEntries.Where(entry =>
            entry.TargetId == id && entry.TargetType == SubmissionEditor.Target
        );
        var starts = await entries
            .Select(entry => new
            {
                entry.Number,
                Before = (entry.Before ?? "").Substring(0, StartLength),
                After = (entry.After ?? "").Substring(0, StartLength),
            })
            .ToListAsync();
        foreach (
            var alike in starts.GroupBy(
                entry => (Before: OnlyStatus(entry.Before), After: OnlyStatus(entry.After)),
                entry => entry.Number
            )
        )
        {
            var numbers = alike.ToList();
            var (before, after) = alike.Key;
            await entries
                .Where(entry => numbers.Contains(entry.Number))
                .ExecuteUpdateAsync(set =>
                    set.SetProperty(entry => entry.Before, before).SetProperty(entry => entry.After, after)
                );
        }
    }

    private static string? OnlyStatus(string start) =>
        start.Length == 0 ? null : $"{{{LeadingStatus().Match(start).Value}}}";

    [GeneratedRegex("(?<=^{)\"status\":\"\\w+\"")]
    private static partial Regex LeadingStatus();
}
