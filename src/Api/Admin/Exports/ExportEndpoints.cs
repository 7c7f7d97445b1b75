using FluentValidation;
using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Keys;
using FormState.Api.Admin.Listing;
using FormState.Api.Forms.Definitions;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Contracts.Progress;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Widgets.Progress;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Exports;

internal static class ExportEndpoints
{
    private const string ExampleId = """{ "id": "3e7b5c10-9a2f-4d68-b1c4-6f0d8a2e5b93" }""";
    private static readonly Duration Lifetime = Duration.FromDays(1);
    private static readonly Problem NotFound = ProblemKind.NotFound.Because("There is no such export.");

    public static void MapExports(this IEndpointRouteBuilder admin)
    {
        var exports = admin.MapGroup("").WithTags("Admin: exports");
        exports
            .MapPost("/forms/{key}/exports", StartAsync)
            .OpenTo(Role.Operator)
            .Answers(202, "Queued.")
            .Describe(
                "startExport",
                "Start an export as CSV or an Excel workbook",
                """{ "key": "contact", "filter": { "preset": "thisYear" } }"""
            );
        exports
            .MapGet("/exports/{id}", GetAsync)
            .OpenTo(Role.Operator)
            .CanFailWith(ProblemKind.Gone)
            .Describe("getExport", "Get an export's status and progress", ExampleId);
        exports
            .MapGet("/exports/{id}/file", DownloadAsync)
            .OpenTo(Role.Operator)
            .CanFailWith(ProblemKind.Gone, ProblemKind.Conflict)
            .Describe("downloadExport", "Download a finished export", ExampleId)
            .Answers(
                200,
                "RFC 4180, in UTF-8 with a byte-order mark; or a workbook.",
                $"text/csv,{WorkbookDownload.MediaType}"
            );
    }

    private static async Task<Reply<Export>> StartAsync(
        string key,
        OptionalBody<ExportRequest> body,
        Actor actor,
        Caller caller,
        SelectionResolver resolver,
        Database database,
        FormCatalog catalog,
        ExportWorker worker,
        HttpContext http
    )
    {
        var filter = body.Value.Filter;
        var selection = await resolver.ResolveAsync(
            key,
            filter ?? new SubmissionFilter(),
            caller.Culture,
            http.ReadCancellation()
        );
        if (selection.Failed)
        {
            return selection.Problem.Under("filter");
        }

        var export = new ExportEntity
        {
            Id = Guid.NewGuid(),
            FormKey = key,
            Selection = "",
            Format = body.Value.Format ?? ExportFormat.Csv,
            Delimiter = ExportRequestValidator.DelimiterFor(body.Value.Delimiter),
            HasLabels = body.Value.Labels == true,
            CreatedAt = actor.Now,
            ExpiresAt = actor.Now + Lifetime,
        };
        var (latest, version) = await database.ReadAsync(db => ReadExtentAsync(db, key), CancellationToken.None);
        var before = Math.Min(selection.Value.Before ?? long.MaxValue, latest + 1);
        export.Selection = ExportWorker.Serialize(selection.Value with { Before = before });
        export.Version = version;
        var table = new ExportTable(export, await catalog.GetVersionsAsync(key, version, CancellationToken.None));
        if (export.Format == ExportFormat.Xlsx && table.Headings().Count() > WorkbookWriter.MaxColumns)
        {
            return Problem.Invalid(
                "format",
                $"A sheet holds {Wording.Count(WorkbookWriter.MaxColumns, "column")}, and this form has more. Send csv."
            );
        }

        await database.WriteAsync(async db =>
        {
            db.Exports.Add(export);
            var details = JsonMap.Of(("form", JsonData.Of(key)), ("filter", AuditedFilter.From(filter)));
            await actor.RecordAsync(db, "export.created", "export", export.Id.ToString(), after: details);
        });
        worker.Wake();
        http.Response.Headers.Location = http.Request.PublicPathOf($"/v1/admin/exports/{export.Id}");
        return new Reply<Export>(Show(export, caller.Culture.Locale, http.Request), StatusCodes.Status202Accepted);
    }

    /// <summary>
    /// Later submissions are left out, so that the export ends. The version is read second, so its columns fit every
    /// row.
    /// </summary>
    private static async Task<(long Latest, int Version)> ReadExtentAsync(FormsContext db, string key)
    {
        var latest = await db.FindLatestTimeAsync(key);
        return (latest, await db.Forms.Where(form => form.Key == key).Select(form => form.Version).SingleAsync());
    }

    private static async Task<Reply<Export>> GetAsync(
        string id,
        HttpRequest request,
        Caller caller,
        Database database,
        CancellationToken cancel
    )
    {
        var export = await FindAsync(id, caller.Culture.Now, database, cancel);
        return export.Failed ? export.Problem : Show(export.Value, caller.Culture.Locale, request);
    }

    private static async Task<IResult> DownloadAsync(
        string id,
        Caller caller,
        Database database,
        CancellationToken cancel
    )
    {
        var found = await FindAsync(id, caller.Culture.Now, database, cancel);
        if (found.Failed)
        {
            return new ProblemReply(found.Problem);
        }

        var export = found.Value;
        if (export.Status != ExportStatus.Done)
        {
            return new ProblemReply(ProblemKind.Conflict.Because("This export is not done. Ask for its status."));
        }

        var isWorkbook = export.Format == ExportFormat.Xlsx;
        var download = new ChunkedDownload
        {
            MediaType = isWorkbook ? WorkbookDownload.MediaType : "text/csv; charset=utf-8",
            Name = $"{export.FormKey}.{WireNames.For(export.Format)}",
            Chunks = export.Chunks,
            ReadChunk = (position, token) => ReadChunkAsync(database, export.Id, position, token),
        };
        return isWorkbook ? new WorkbookDownload(download) : download;
    }

    private static Task<byte[]?> ReadChunkAsync(
        Database database,
        Guid exportId,
        int position,
        CancellationToken cancel
    ) =>
        database.ReadAsync(
            db =>
                db.ExportChunks.Where(chunk => chunk.ExportId == exportId && chunk.Position == position)
                    .Select(chunk => chunk.Bytes)
                    .FirstOrDefaultAsync(cancel),
            cancel
        );

    private static async Task<Result<ExportEntity>> FindAsync(
        string id,
        Instant now,
        Database database,
        CancellationToken cancel
    )
    {
        if (!Guid.TryParse(id, out var exportId))
        {
            return NotFound;
        }

        var export = await database.ReadAsync(
            db => db.Exports.AsNoTracking().FirstOrDefaultAsync(row => row.Id == exportId, cancel),
            cancel
        );
        if (export is null)
        {
            return NotFound;
        }

        return export.ExpiresAt <= now ? ProblemKind.Gone.Because("This export has expired. Start a new one.") : export;
    }

    private static Export Show(ExportEntity export, Locale locale, HttpRequest request)
    {
        // Rows may be deleted or change meanwhile, so the count is only an estimate until the end.
        var done = export.Status == ExportStatus.Done;
        var max = done ? Math.Max(export.Written, 1) : Math.Max(export.Total, export.Written + 1);
        var progress = new ProgressRequest
        {
            Value = done ? max : export.Written,
            Max = max,
            Indeterminate = export.Status == ExportStatus.Queued,
        };
        return new Export
        {
            Id = export.Id.ToString(),
            Form = export.FormKey,
            Status = export.Status,
            Progress = ProgressBar.ShowWithoutEstimate(progress, locale),
            CreatedAt = export.CreatedAt,
            ExpiresAt = export.ExpiresAt,
            Url = done ? request.PublicPathOf($"/v1/admin/exports/{export.Id}/file") : null,
        };
    }
}

internal sealed class ExportRequestValidator : RequestValidator<ExportRequest>
{
    public ExportRequestValidator()
    {
        RuleFor(request => request.Filter).CheckedBy(new SubmissionFilterValidator<SubmissionFilter>());
        RuleFor(request => request.Delimiter)
            .Must(delimiter => DelimiterFor(delimiter) is null or "," or ";" or "\t")
            .WithMessage("Send a comma, a semicolon or a tab.")
            .Must((request, delimiter) => request.Format != ExportFormat.Xlsx || DelimiterFor(delimiter) is null)
            .WithMessage("Only csv has a delimiter.");
    }

    /// <summary>A tab is hard to type, so its name stands for it too.</summary>
    public static string? DelimiterFor(string? sent) =>
        sent switch
        {
            "" => null,
            "tab" or @"\t" => "\t",
            _ => sent,
        };
}
