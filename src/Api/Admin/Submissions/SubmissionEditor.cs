using FormState.Api.Admin.Audit;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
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

/// <summary>One request to change a submission.</summary>
internal sealed record Edit(SubmissionPatch Patch, string? IfMatch, Actor Actor, RequestCulture Culture);

/// <summary>
/// Changes single submissions. All is worked out before the transaction, and again if the row changed meanwhile.
/// </summary>
internal sealed class SubmissionEditor(
    Database database,
    FormCatalog catalog,
    SubmissionReader reader,
    SubmissionChecker checker,
    FileStore files,
    Outbox outbox,
    Limits limits
)
{
    public const string Target = "submission";

    private static readonly Problem Overtaken = ProblemKind.Conflict.Because("It changed a moment ago.");

    public async Task<Result<SubmissionEntity>> UpdateAsync(string id, Edit edit)
    {
        while (true)
        {
            var read = await reader.FindAsync(id, CancellationToken.None);
            var updated = read.Failed ? read : await TryUpdateAsync(read.Value, edit);
            if (updated.Problem != Overtaken)
            {
                return updated;
            }
        }
    }

    private static JsonMap Snapshot(SubmissionEntity row) =>
        JsonMap.Of(("status", JsonData.Of(WireNames.For(row.Status))), ("note", JsonData.Of(row.Note)));

    private static void ApplyStatusAndNote(SubmissionEntity row, SubmissionPatch patch)
    {
        row.SetStatus(patch.Status ?? row.Status);
        if (patch.Note is not null)
        {
            row.Note = string.IsNullOrWhiteSpace(patch.Note) ? null : patch.Note;
        }
    }

    private static async Task<Problem?> WriteAsync(FormsContext db, SubmissionEntity row, NewValues? values)
    {
        await db.LockEditsAsync(row.FormKey);
        var count = await db
            .Submissions.Where(stored => stored.Number == row.Number && stored.Revision == row.Revision)
            .ExecuteUpdateAsync(set =>
            {
                set.SetProperty(stored => stored.Revision, row.Revision + 1)
                    .SetProperty(stored => stored.Status, row.Status)
                    .SetProperty(stored => stored.StatusOrder, row.StatusOrder)
                    .SetProperty(stored => stored.IsSpam, row.IsSpam)
                    .SetProperty(stored => stored.Note, row.Note);
                if (values is not null)
                {
                    set.SetIndex(values.Columns).SetProperty(stored => stored.Values, values.Columns.Values);
                }
            });
        if (count == 0)
        {
            return Overtaken;
        }

        if (values is null)
        {
            return null;
        }

        await FileClaims.DiscardAsync(
            db.Files.Where(file => file.SubmissionId == row.Id && !values.FileIds.Contains(file.Id))
        );
        return await FileClaims.ClaimAsync(db, row.Id, values.FileIds);
    }

    private async Task<Result<SubmissionEntity>> TryUpdateAsync(SubmissionEntity row, Edit edit)
    {
        if (Revisions.Check(edit.IfMatch, row.Revision) is { } stale)
        {
            return stale;
        }

        var before = Snapshot(row);
        ApplyStatusAndNote(row, edit.Patch);
        var after = Snapshot(row);
        var changesSpam = edit.Patch.Spam == !row.IsSpam;
        if (changesSpam)
        {
            before = before.With("spam", JsonData.Of(row.IsSpam));
            row.IsSpam = !row.IsSpam;
            after = after.With("spam", JsonData.Of(row.IsSpam));
        }

        NewValues? values = null;
        if (edit.Patch.Values is { } patch)
        {
            var stored = JsonMap.Parse(row.Values);
            var check = await CheckAsync(row, stored, patch, edit);
            if (check.Failed)
            {
                return check.Problem;
            }

            values = new NewValues(SubmissionIndex.NewEntity(check.Value), check.Value.FileIds);
            before = before.With("values", stored);
            after = after.With("values", check.Value.Values);
        }

        // A patch that changes nothing leaves no trace.
        return AuditedChange.Between(before, after) is { } change
            ? await StoreAsync(row, values, changesSpam, change, edit.Actor)
            : row;
    }

    private async Task<Result<SubmissionEntity>> StoreAsync(
        SubmissionEntity row,
        NewValues? values,
        bool changesSpam,
        AuditedChange change,
        Actor actor
    )
    {
        var problem = await database.TryWriteAsync(async db =>
        {
            var refused = await WriteAsync(db, row, values);
            if (refused is null && changesSpam)
            {
                await UpdateDeliveriesAsync(db, row);
            }

            if (refused is null)
            {
                await actor.RecordAsync(
                    db,
                    "submission.updated",
                    Target,
                    row.Id.ToString(),
                    change.Before,
                    change.After
                );
            }

            return refused;
        });
        if (problem is not null)
        {
            return problem;
        }

        row.Revision++;
        if (changesSpam)
        {
            outbox.NoteAdded();
        }

        if (values is not null)
        {
            row.Values = values.Columns.Values;
            await files.DeleteOverdueAsync(CancellationToken.None);
        }

        return row;
    }

    private Task UpdateDeliveriesAsync(FormsContext db, SubmissionEntity row) =>
        row.IsSpam
            ? db
                .Deliveries.Where(delivery => delivery.SubmissionId == row.Id && delivery.DueAt != null)
                .ExecuteDeleteAsync()
            : outbox.AddAsync(db, row.FormKey, row.CreatedAt, row.CreatedAt, receiversAddedBy: row.CreatedAt);

    private async Task<Result<CheckedValues>> CheckAsync(SubmissionEntity row, JsonMap stored, JsonMap patch, Edit edit)
    {
        var form = await catalog.GetVersionAsync(row.FormKey, row.Version, CancellationToken.None);

        // As of the day it was sent, or a stay that has since begun could never be corrected.
        var whenSent = edit.Culture with { Now = Microseconds.ToInstant(row.CreatedAt) };
        var options = new ReadOptions(NumberReader.Guessing(edit.Culture.Locale), whenSent.Now);
        var merged = ValuePatch.Apply(form, stored, patch, options.Numbers, limits);
        if (merged.Failed)
        {
            return merged.Problem;
        }

        var reading = FormReading.Read(form, merged.Value, limits, options);
        if (reading.Failed)
        {
            return reading.Problem;
        }

        return await checker.CheckAsync(
            reading.Value,
            whenSent,
            new CheckScope { Owner = row.Id },
            CancellationToken.None
        );
    }

    /// <param name="Columns">The values as JSON, and the columns that are made from them.</param>
    private sealed record NewValues(SubmissionEntity Columns, List<Guid> FileIds);
}
