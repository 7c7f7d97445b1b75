using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Submissions;

/// <summary>Finds and describes single submissions.</summary>
internal sealed class SubmissionReader(Database database, FormCatalog catalog, FileStore files)
{
    public static readonly Problem NotFound = ProblemKind.NotFound.Because("There is no such submission.");

    public async Task<Result<SubmissionEntity>> FindAsync(string id, CancellationToken cancel)
    {
        if (!Guid.TryParse(id, out var submissionId))
        {
            return NotFound;
        }

        var found = await database.ReadAsync(
            db => db.Submissions.AsNoTracking().FirstOrDefaultAsync(row => row.Id == submissionId, cancel),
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
        var form = await catalog.GetVersionAsync(row.FormKey, row.Version, cancel);
        var values = JsonMap.Parse(row.Values);
        var fileIds = FormValues.FileIds(form, values);
        var attached = await files.FindAsync(row.FormKey, fileIds, cancel);
        var display = new DisplayContext(culture, attached.ToDictionary(file => file.Id.ToString(), file => file.Name));
        return new SubmissionDetail
        {
            Id = row.Id.ToString(),
            Form = row.FormKey,
            Version = row.Version,
            Status = row.Status,
            StatusLabel = row.Status.ToString(),
            CreatedAt = Microseconds.ToInstant(row.CreatedAt),
            Values = values,
            Summary = FormValues.Summary(form, values, display, withHiddenInputs: true),
            Files = [.. attached.OrderBy(file => fileIds.IndexOf(file.Id)).Select(Describe)],
        };
    }

    private static SubmissionFile Describe(FileEntity file) =>
        new()
        {
            Id = file.Id.ToString(),
            Field = file.Field,
            Name = file.Name,
            Size = file.Size,
            MediaType = file.MediaType,
            Url = $"/v1/admin/files/{file.Id}",
        };
}
