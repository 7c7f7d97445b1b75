using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Exports;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Submissions;
using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Core.Forms.Values;
using FormState.Core.Input;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Submissions;

/// <summary>Changes and deletes single submissions. Each method takes the submission as it was read before.</summary>
internal sealed class SubmissionEditor(Database database, FormCatalog catalog, SubmissionChecker checker, Limits limits)
{
    private const string Target = "submission";

    public async Task<Result<SubmissionEntity>> UpdateAsync(
        SubmissionEntity read,
        SubmissionPatch patch,
        string? ifMatch,
        Actor actor,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        if (Revisions.Check(ifMatch, read.Revision) is { } stale)
        {
            return stale;
        }

        CheckedValues? newValues = null;
        if (patch.Values is not null)
        {
            var check = await CheckAsync(read, patch.Values, culture, cancel);
            if (check.Failed)
            {
                return check.Problem;
            }

            newValues = check.Value;
        }

        return await ChangeAsync(read, ifMatch, async (db, row) =>
        {
            var before = Snapshot(row);
            var problem = newValues is null ? null : await ReplaceValuesAsync(db, row, read, newValues);
            if (problem is not null)
            {
                return problem;
            }

            ApplyStatusAndNote(row, patch);
            await RecordChangeAsync(db, row, before, actor);
            return null;
        });
    }

    public async Task<Problem?> DeleteAsync(SubmissionEntity read, string? ifMatch, Actor actor)
    {
        var deleted = await ChangeAsync(read, ifMatch, async (db, row) =>
        {
            await EraseAsync(db, row);
            var before = JsonMap.Of(
                ("form", JsonData.Of(row.FormKey)),
                ("status", JsonData.Of(WireNames.For(row.Status)))
            );
            await actor.RecordAsync(db, "submission.deleted", Target, row.Id.ToString(), before);
            return null;
        });
        return deleted.Problem;
    }

    private static JsonMap Snapshot(SubmissionEntity row) =>
        JsonMap.Of(
            ("status", JsonData.Of(WireNames.For(row.Status))),
            ("note", JsonData.Of(row.Note)),
            ("values", JsonMap.Parse(row.Values))
        );

    private static void ApplyStatusAndNote(SubmissionEntity row, SubmissionPatch patch)
    {
        if (patch.Status is { } status)
        {
            row.SetStatus(status);
        }

        if (patch.Note is not null)
        {
            row.Note = string.IsNullOrWhiteSpace(patch.Note) ? null : patch.Note;
        }
    }

    /// <summary>Counts and logs a change. A patch that changed nothing leaves no trace.</summary>
    private static async Task RecordChangeAsync(FormsContext db, SubmissionEntity row, JsonMap before, Actor actor)
    {
        var after = Snapshot(row);
        bool IsUnchanged(string member) => before.Find(member)?.ToString() == after.Find(member)?.ToString();

        var changed = after.Without(IsUnchanged);
        if (changed.Count == 0)
        {
            return;
        }

        row.Revision++;
        await actor.RecordAsync(
            db,
            "submission.updated",
            Target,
            row.Id.ToString(),
            before.Without(IsUnchanged),
            changed
        );
    }

    private static async Task<Problem?> ReplaceValuesAsync(
        FormsContext db,
        SubmissionEntity row,
        SubmissionEntity read,
        CheckedValues content
    )
    {
        // The patch was merged into the values as they were read.
        if (row.Values != read.Values)
        {
            return ProblemKind.Conflict.Because("Its values changed a moment ago. Fetch it, and try again.");
        }

        var keptFiles = content.FileIds;
        SubmissionIndex.Fill(row, content);
        await db.Files.Where(file => file.SubmissionId == row.Id && !keptFiles.Contains(file.Id)).ExecuteDeleteAsync();
        return await SubmissionStore.ClaimFilesAsync(db, row.Id, keptFiles);
    }

    /// <summary>Removes a submission from every place that holds its values.</summary>
    private static async Task EraseAsync(FormsContext db, SubmissionEntity row)
    {
        db.Submissions.Remove(row);
        await db.Files.Where(file => file.SubmissionId == row.Id).ExecuteDeleteAsync();
        await db.Drafts.Where(draft => draft.SubmissionId == row.Id).ExecuteDeleteAsync();
        await ExportLines.RemoveAsync(db, row);

        // The log keeps who did what. It loses the values, and the notes, which may quote them.
        var id = row.Id.ToString();
        foreach (
            var entry in await db
                .AuditEntries.Where(entry => entry.TargetId == id && entry.TargetType == Target)
                .ToListAsync()
        )
        {
            entry.Before = OnlyStatus(entry.Before);
            entry.After = OnlyStatus(entry.After);
        }
    }

    private static string? OnlyStatus(string? json) =>
        json is null ? null : JsonMap.Parse(json).Without(member => member != "status").ToString();

    private async Task<Result<CheckedValues>> CheckAsync(
        SubmissionEntity row,
        JsonMap patch,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var form = await catalog.GetVersionAsync(row.FormKey, row.Version, cancel);
        var numbers = NumberReader.Guessing(culture.Locale);
        var merged = ValuePatch.Apply(form, JsonMap.Parse(row.Values), patch, numbers, limits);
        if (merged.Failed)
        {
            return merged.Problem;
        }

        var reading = FormReading.Read(form, merged.Value, limits, new ReadOptions(numbers));
        if (reading.Failed)
        {
            return reading.Problem;
        }

        // As of the day it was sent, or a stay that has since begun could never be corrected.
        var whenSent = culture with { Now = Microseconds.ToInstant(row.CreatedAt) };
        return await checker.CheckAsync(reading.Value, whenSent, new CheckScope { Owner = row.Id }, cancel);
    }

    private Task<Result<SubmissionEntity>> ChangeAsync(
        SubmissionEntity read,
        string? ifMatch,
        Func<FormsContext, SubmissionEntity, Task<Problem?>> change
    ) =>
        database.WriteAsync<SubmissionEntity>(async db =>
        {
            await db.LockFormAsync(read.FormKey);
            var row = await db.Submissions.FindAsync(read.Number);
            if (row is null)
            {
                return SubmissionReader.NotFound;
            }

            var problem = Revisions.Check(ifMatch, row.Revision) ?? await change(db, row);
            return problem is null ? row : problem;
        });
}
