using FluentValidation;
using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Keys;
using FormState.Api.Admin.Listing;
using FormState.Api.Forms.Files;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Api.Widgets.Progress;
using FormState.Contracts.Admin;
using FormState.Contracts.Progress;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Exports;

internal static class ExportEndpoints
{
    private const string ExampleId = """{ "id": "3e7b5c10-9a2f-4d68-b1c4-6f0d8a2e5b93" }""";
    private static readonly Duration Lifetime = Duration.FromDays(1);

    public static void MapExports(this IEndpointRouteBuilder admin)
    {
        var exports = admin.MapGroup("").WithTags("Admin: exports");
        exports.MapPost("/forms/{key}/exports", StartAsync).OpenTo(Role.Operator).Answers(202, "Queued.")
            .Describe("startExport", "Start a CSV export", """{ "key": "contact", "filter": { "preset": "thisYear" } }""");
        exports.MapGet("/exports/{id}", GetAsync).OpenTo(Role.Operator).CanFailWith(ErrorKind.Gone).Describe("getExport", "Get an export's status and progress", ExampleId);
        exports.MapGet("/exports/{id}/file", DownloadAsync).OpenTo(Role.Operator).CanFailWith(ErrorKind.Gone, ErrorKind.Conflict)
            .Describe("downloadExport", "Download a finished export", ExampleId).Answers(200, "RFC 4180, in UTF-8 with a byte-order mark.", "text/csv");
    }

    private static async Task<Reply<Export>> StartAsync(
        string key, OptionalBody<ExportRequest> body, Actor actor, Viewer viewer, SelectionResolver resolver, Database database, ExportWorker worker, HttpResponse response)
    {
        var resolved = await resolver.ResolveAsync(key, body.Value.Filter ?? new SubmissionFilter(), viewer);
        if (resolved.Failed)
        {
            return resolved.Problem.Under("filter");
        }

        var export = new ExportEntity { Id = Guid.NewGuid(), FormKey = key, Selection = "", CreatedAt = actor.Now, ExpiresAt = actor.Now + Lifetime };
        await database.WriteAsync(async db =>
        {
            // Later submissions are left out, so that the export ends and its columns fit every row.
            await db.LockFormAsync(key);
            var end = 1 + (await db.Submissions.Where(row => row.FormKey == key).MaxAsync(row => (long?)row.CreatedAt) ?? 0);
            var selection = resolved.Value.Selection;
            export.Selection = ExportWorker.Serialize(selection with { Before = Math.Min(selection.Before ?? end, end) });
            export.Version = await db.Forms.Where(form => form.Key == key).Select(form => form.Version).SingleAsync();
            db.Exports.Add(export);
            await actor.RecordAsync(db, "export.created", "export", export.Id.ToString(), after: JsonMap.Of(("form", JsonData.Of(key)), ("filter", AuditedFilter.Of(body.Value.Filter))));
        });
        worker.Wake();
        response.Headers.Location = $"/v1/admin/exports/{export.Id}";
        return new Reply<Export>(Show(export, viewer), StatusCodes.Status202Accepted);
    }

    private static async Task<Reply<Export>> GetAsync(string id, Viewer viewer, Database database) => (await FindAsync(id, viewer, database)).Select(export => Show(export, viewer));

    private static async Task<IResult> DownloadAsync(string id, Viewer viewer, Database database) => await FindAsync(id, viewer, database) switch
    {
        { Failed: true, Problem: var problem } => new ProblemReply(problem),
        { Value: { Status: ExportStatus.Done } export } => new ChunkedDownload("text/csv; charset=utf-8", $"{export.FormKey}.csv", inline: false, export.Chunks, position =>
            database.ReadAsync(db => db.ExportChunks.Where(chunk => chunk.ExportId == export.Id && chunk.Position == position).Select(chunk => chunk.Bytes).FirstOrDefaultAsync())),
        _ => new ProblemReply(ErrorKind.Conflict.Because("This export is not done. Ask for its status.")),
    };

    private static async Task<Result<ExportEntity>> FindAsync(string id, Viewer viewer, Database database) =>
        !Guid.TryParse(id, out var known) || await database.ReadAsync(db => db.Exports.AsNoTracking().FirstOrDefaultAsync(row => row.Id == known)) is not { } export
            ? ErrorKind.NotFound.Because("There is no such export.")
            : export.ExpiresAt <= viewer.Now ? ErrorKind.Gone.Because("This export has expired. Start a new one.") : export;

    private static Export Show(ExportEntity export, Viewer viewer)
    {
        // Rows may be deleted or change meanwhile, so the count is only an estimate until the end.
        var done = export.Status == ExportStatus.Done;
        var max = done ? Math.Max(export.Written, 1) : Math.Max(export.Total, export.Written + 1);
        return new Export
        {
            Id = export.Id.ToString(),
            Form = export.FormKey,
            Status = export.Status,
            Progress = ProgressBar.Show(new ProgressRequest { Value = done ? max : export.Written, Max = max, Indeterminate = export.Status == ExportStatus.Queued }, viewer.HeaderLocale).Value!,
            CreatedAt = export.CreatedAt,
            ExpiresAt = export.ExpiresAt,
            Url = done ? $"/v1/admin/exports/{export.Id}/file" : null,
        };
    }
}

internal sealed class ExportRequestValidator : AbstractValidator<ExportRequest>
{
    public ExportRequestValidator() => RuleFor(request => request.Filter!).SetValidator(new SubmissionFilterValidator<SubmissionFilter>());
}
