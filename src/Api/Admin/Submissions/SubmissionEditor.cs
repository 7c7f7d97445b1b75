using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Exports;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Fields;
using FormState.Api.Forms.Files;
using FormState.Api.Forms.Submissions;
using FormState.Api.Forms.Values;
using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Submissions;

/// <summary>Reads, changes and deletes single submissions.</summary>
internal sealed class SubmissionEditor(Database database, FormCatalog catalog, SubmissionChecker checker, FileStore files, Limits limits)
{
    private const string Target = "submission";
    private static readonly Problem NotFound = ErrorKind.NotFound.Because("There is no such submission.");

    public async Task<Result<SubmissionEntity>> FindAsync(string id) =>
        Guid.TryParse(id, out var known) && await database.ReadAsync(db => db.Submissions.AsNoTracking().FirstOrDefaultAsync(row => row.Id == known)) is { } found ? found : NotFound;

    public async Task<SubmissionDetail> DescribeAsync(SubmissionEntity row, Viewer viewer)
    {
        var (form, values) = (await catalog.VersionAsync(row.FormKey, row.Version), JsonMap.Parse(row.Values));
        var ids = FormValues.FileIds(form, values);
        var attached = (await files.FindAsync(row.FormKey, ids)).OrderBy(file => ids.IndexOf(file.Id)).ToList();
        return new SubmissionDetail
        {
            Id = row.Id.ToString(),
            Form = row.FormKey,
            Version = row.Version,
            Status = row.Status,
            StatusLabel = row.Status.ToString(),
            CreatedAt = Microseconds.ToInstant(row.CreatedAt),
            Values = values,
            Summary = FormValues.Summary(form, values, new DisplayContext(viewer, attached.ToDictionary(file => file.Id.ToString(), file => file.Name)), withHiddenInputs: true),
            Files = attached.ConvertAll(file => new SubmissionFile
            {
                Id = file.Id.ToString(),
                Field = file.Field,
                Name = file.Name,
                Size = file.Size,
                MediaType = file.MediaType,
                Url = $"/v1/admin/files/{file.Id}",
            }),
        };
    }

    public async Task<Result<SubmissionEntity>> UpdateAsync(SubmissionEntity read, SubmissionPatch patch, string? ifMatch, Actor actor, Viewer viewer)
    {
        var check = Revisions.Check(ifMatch, read.Revision) is { } stale ? stale : patch.Values is null ? default : await CheckAsync(read, patch.Values, viewer);
        return check.Failed ? check.Problem : await ChangeAsync(read, ifMatch, async (db, row) =>
        {
            var before = Snapshot(row);
            if (check.Value is { } content)
            {
                if ((row.Values != read.Values ? ErrorKind.Conflict.Because("Its values changed a moment ago. Fetch it, and try again.") : await ReplaceValuesAsync(db, row, content)) is { } problem)
                {
                    return problem;
                }
            }

            row.SetStatus(patch.Status ?? row.Status);
            row.Note = patch.Note is null ? row.Note : string.IsNullOrWhiteSpace(patch.Note) ? null : patch.Note;
            var after = Snapshot(row);
            bool Unchanged(string member) => before.Find(member)!.ToString() == after.Find(member)!.ToString();
            if (after.Without(Unchanged).Count > 0)
            {
                row.Revision++;
                await actor.RecordAsync(db, "submission.updated", Target, row.Id.ToString(), before.Without(Unchanged), after.Without(Unchanged));
            }

            return null;
        });
    }

    public Task<Result<SubmissionEntity>> DeleteAsync(SubmissionEntity read, string? ifMatch, Actor actor) => ChangeAsync(read, ifMatch, async (db, row) =>
    {
        var id = row.Id.ToString();
        db.Submissions.Remove(row);
        await db.Files.Where(file => file.SubmissionId == row.Id).ExecuteDeleteAsync();
        await db.Drafts.Where(draft => draft.SubmissionId == row.Id).ExecuteDeleteAsync();
        await ExportLines.RemoveAsync(db, row);
        // The log keeps who did what, and loses what was typed. A note may quote that.
        foreach (var entry in await db.AuditEntries.Where(entry => entry.TargetId == id && entry.TargetType == Target).ToListAsync())
        {
            (entry.Before, entry.After) = (OnlyStatus(entry.Before), OnlyStatus(entry.After));
        }

        await actor.RecordAsync(db, "submission.deleted", Target, id, before: JsonMap.Of(("form", JsonData.Of(row.FormKey)), ("status", JsonData.Of(WireNames.Of(row.Status)))));
        return null;

        static string? OnlyStatus(string? json) => json is null ? null : JsonMap.Parse(json).Without(member => member != "status").ToString();
    });

    private static JsonMap Snapshot(SubmissionEntity row) =>
        JsonMap.Of(("status", JsonData.Of(WireNames.Of(row.Status))), ("note", JsonData.Of(row.Note)), ("values", JsonMap.Parse(row.Values)));

    private static async Task<Problem?> ReplaceValuesAsync(FormsContext db, SubmissionEntity row, CheckedValues content)
    {
        var kept = content.FileIds;
        SubmissionIndex.Fill(row, content);
        await db.Files.Where(file => file.SubmissionId == row.Id && !kept.Contains(file.Id)).ExecuteDeleteAsync();
        return await SubmissionStore.ClaimFilesAsync(db, row.Id, kept);
    }

    /// <summary>As of the day it was sent, or a stay that has since begun could never be corrected.</summary>
    private async Task<Result<CheckedValues>> CheckAsync(SubmissionEntity row, JsonMap patch, Viewer viewer)
    {
        var form = await catalog.VersionAsync(row.FormKey, row.Version);
        var reading = FormValues.Unflatten(patch, limits).Then(nested => FormReading.Of(form, JsonMerge.Apply(JsonMap.Parse(row.Values), nested), limits));
        return reading.Failed ? reading.Problem : await checker.CheckAsync(reading.Value, viewer with { Now = Microseconds.ToInstant(row.CreatedAt) }, owner: row.Id);
    }

    private Task<Result<SubmissionEntity>> ChangeAsync(SubmissionEntity read, string? ifMatch, Func<FormsContext, SubmissionEntity, Task<Problem?>> change) =>
        database.WriteAsync<SubmissionEntity>(async db =>
        {
            await db.LockFormAsync(read.FormKey);
            return await db.Submissions.FindAsync(read.Number) is not { } row ? NotFound : (Revisions.Check(ifMatch, row.Revision) ?? await change(db, row)) is { } problem ? problem : row;
        });
}
