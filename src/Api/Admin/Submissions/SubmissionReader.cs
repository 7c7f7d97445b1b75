using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Core.Budgets;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Submissions;

/// <summary>Finds and describes single submissions.</summary>
internal sealed class SubmissionReader(
    Database database,
    FormCatalog catalog,
    FileStore files,
    PublicUrlSettings address
)
{
    public static readonly Problem NotFound = ProblemKind.NotFound.Because("There is no such submission.");

    /// <summary>Without the columns that only lists read.</summary>
    public async Task<Result<SubmissionEntity>> FindAsync(string id, CancellationToken cancel)
    {
        if (!Guid.TryParse(id, out var submissionId))
        {
            return NotFound;
        }

        IQueryable<SubmissionEntity> Matching(FormsContext db) => db.Submissions.Where(row => row.Id == submissionId);

        var size = await database.ReadAsync(
            db => Matching(db).Select(row => FormsContext.SizeOf(row.Values)).FirstOrDefaultAsync(cancel),
            cancel
        );
        StoredJson.Admit(size);

        var found = await database.ReadAsync(
            db =>
                Matching(db)
                    .Select(row => new SubmissionEntity
                    {
                        Number = row.Number,
                        Id = row.Id,
                        FormKey = row.FormKey,
                        Version = row.Version,
                        CreatedAt = row.CreatedAt,
                        Status = row.Status,
                        IsSpam = row.IsSpam,
                        Revision = row.Revision,
                        Note = row.Note,
                        Values = row.Values,
                    })
                    .FirstOrDefaultAsync(cancel),
            cancel
        );
        return found is null ? NotFound : found;
    }

    /// <summary>All but its note, which not every role may see.</summary>
    public async Task<SubmissionDetail> DescribeAsync(
        SubmissionEntity row,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        // What is stored must open whatever it costs.
        Work.Waive();
        var form = await catalog.GetVersionAsync(row.FormKey, row.Version, cancel);
        var values = JsonMap.Parse(row.Values);
        var fileIds = FormValues.FileIds(form, values);
        var attached = await files.FindAsync(row.FormKey, fileIds, cancel);
        var display = new DisplayContext(
            form,
            culture,
            attached.ToDictionary(file => file.Id.ToString(), file => file.Name)
        );
        return new SubmissionDetail
        {
            Id = row.Id.ToString(),
            Form = row.FormKey,
            Version = row.Version,
            Status = row.Status,
            StatusLabel = row.Status.ToString(),
            CreatedAt = Microseconds.ToInstant(row.CreatedAt),
            Spam = row.IsSpam,
            Values = values,
            Summary = FormValues.Summary(form, values, display, withHiddenInputs: true),
            Files = [.. fileIds.Join(attached, id => id, file => file.Id, (_, file) => Describe(file))],
        };
    }

    private SubmissionFile Describe(FileEntity file) =>
        new()
        {
            Id = file.Id.ToString(),
            Field = file.Field,
            Name = file.Name,
            Size = file.Size,
            MediaType = file.MediaType,
            Url = $"{address.FindPath()}/v1/admin/files/{file.Id}",
        };
}
