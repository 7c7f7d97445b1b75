using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Keys;
using FormState.Api.Admin.Listing;
using FormState.Api.Forms.Files;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Api.Admin.Submissions;

internal static class AdminSubmissionEndpoints
{
    private const string Id = """ "id": "019d9099-3c00-7000-8a41-c09b7e6d3f12" """;

    public static void MapAdminSubmissions(this IEndpointRouteBuilder admin)
    {
        var routes = admin.MapGroup("").WithTags("Admin: submissions");
        routes
            .MapGet("/forms/{key}/submissions", ListAsync)
            .OpenTo(Role.Support)
            .Describe(
                "listSubmissions",
                "Search, filter and page a form's submissions",
                """{ "key": "contact", "q": "ada", "status": ["new"] }"""
            );
        routes
            .MapGet("/submissions/{id}", GetAsync)
            .OpenTo(Role.Support)
            .Describe("getSubmission", "Get a submission", $"{{{Id}}}");
        routes
            .MapPatch("/submissions/{id}", PatchAsync)
            .OpenTo(Role.Operator)
            .TakesHeader(Revisions.Header, Revisions.HeaderDescription)
            .CanFailWith(ProblemKind.ValidationFailed, ProblemKind.PreconditionFailed, ProblemKind.Conflict)
            .Describe(
                "updateSubmission",
                "Change a submission's status, note or values",
                $$"""{ {{Id}}, "status": "approved", "note": "Called back." }"""
            );
        routes
            .MapDelete("/submissions/{id}", DeleteAsync)
            .TakesHeader(Revisions.Header, Revisions.HeaderDescription)
            .CanFailWith(ProblemKind.PreconditionFailed)
            .Describe("deleteSubmission", "Delete a submission for good", $"{{{Id}}}")
            .Answers(204, "Deleted, with its files, its draft, and its values in the log and in exports.");
        routes
            .MapGet("/files/{id}", DownloadAsync)
            .OpenTo(Role.Support)
            .Describe("downloadSubmissionFile", "Download a submission's file", $"{{{Id}}}")
            .Answers(200, "The file.", "application/octet-stream");
    }

    private static Task<PageReply<SubmissionRow>> ListAsync(
        string key,
        Query<SubmissionQuery> query,
        Caller caller,
        HttpRequest request,
        SubmissionLister lister,
        CancellationToken cancel
    ) => lister.ListAsync(key, query.Value, caller.Culture, request, cancel);

    private static async Task<Reply<SubmissionDetail>> GetAsync(
        string id,
        Query<LocaleQuery> query,
        Actor actor,
        Caller caller,
        SubmissionReader reader,
        HttpContext http
    )
    {
        var row = await reader.FindAsync(id, http.ReadCancellation());
        return row.Failed
            ? row.Problem
            : await ShowAsync(row.Value, actor, caller.Culture.WithLocale(query.Value.Locale), reader, http);
    }

    private static async Task<Reply<SubmissionDetail>> PatchAsync(
        string id,
        Body<SubmissionPatch> body,
        Actor actor,
        Caller caller,
        SubmissionReader reader,
        SubmissionEditor editor,
        HttpContext http
    )
    {
        var edit = new Edit(body.Value, http.Request.Headers.IfMatch, actor, caller.Culture);
        var updated = await editor.UpdateAsync(id, edit);
        return updated.Failed ? updated.Problem : await ShowAsync(updated.Value, actor, caller.Culture, reader, http);
    }

    private static async Task<IResult> DeleteAsync(
        string id,
        Actor actor,
        SubmissionEraser eraser,
        HttpRequest request
    ) => NoContent.Or(await eraser.DeleteAsync(id, request.Headers.IfMatch, actor));

    private static async Task<IResult> DownloadAsync(string id, FileStore files, CancellationToken cancel)
    {
        var file = await files.FindAsync(id, cancel);
        return file is { SubmissionId: not null }
            ? files.Serve(file)
            : new ProblemReply(ProblemKind.NotFound.Because("No submission has such a file."));
    }

    private static async Task<SubmissionDetail> ShowAsync(
        SubmissionEntity row,
        Actor actor,
        RequestCulture culture,
        SubmissionReader reader,
        HttpContext http
    )
    {
        http.Response.Headers.ETag = Revisions.ETagFor(row.Revision);
        var detail = await reader.DescribeAsync(row, culture, http.ReadCancellation());
        return actor.Role >= Role.Operator ? detail with { Note = row.Note } : detail;
    }
}

internal sealed class SubmissionQueryValidator : SubmissionFilterValidator<SubmissionQuery>
{
    public SubmissionQueryValidator() => Include(new PagingValidator<SubmissionQuery>("status", Sort.ByValue));
}

internal sealed class SubmissionPatchValidator : RequestValidator<SubmissionPatch>
{
    public SubmissionPatchValidator() => RuleFor(patch => patch.Note).NoLongerThan(10_000).WithoutNul();
}
