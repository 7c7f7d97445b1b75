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
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;

namespace FormState.Api.Admin.Submissions;

internal static class AdminSubmissionEndpoints
{
    private const string Id = """ "id": "019d9099-3c00-7000-8a41-c09b7e6d3f12" """;

    public static void MapAdminSubmissions(this IEndpointRouteBuilder admin)
    {
        var routes = admin.MapGroup("").WithTags("Admin: submissions");
        routes.MapGet("/forms/{key}/submissions", ListAsync).OpenTo(Role.Support)
            .Describe("listSubmissions", "Search, filter and page a form's submissions", """{ "key": "contact", "q": "ada", "status": ["new"] }""");
        routes.MapGet("/submissions/{id}", GetAsync).OpenTo(Role.Support).Describe("getSubmission", "Get a submission", $"{{{Id}}}");
        routes.MapPatch("/submissions/{id}", PatchAsync).OpenTo(Role.Operator).TakesHeader(Revisions.Header, Revisions.HeaderDescription)
            .CanFailWith(ErrorKind.ValidationFailed, ErrorKind.PreconditionFailed, ErrorKind.Conflict)
            .Describe("updateSubmission", "Change a submission's status, note or values", $$"""{ {{Id}}, "status": "approved", "note": "Called back." }""");
        routes.MapDelete("/submissions/{id}", DeleteAsync).TakesHeader(Revisions.Header, Revisions.HeaderDescription).CanFailWith(ErrorKind.PreconditionFailed)
            .Describe("deleteSubmission", "Delete a submission for good", $"{{{Id}}}").Answers(204, "Deleted, with its files, its draft, and its values in the log and in exports.");
        routes.MapGet("/files/{id}", DownloadAsync).OpenTo(Role.Support)
            .Describe("downloadSubmissionFile", "Download a submission's file", $"{{{Id}}}").Answers(200, "The file.", "application/octet-stream");
    }

    private static async Task<PageReply<SubmissionRow>> ListAsync(string key, Query<SubmissionQuery> query, Viewer viewer, HttpRequest request, SelectionResolver resolver, Database database)
    {
        var resolved = await resolver.ResolveAsync(key, query.Value, viewer);
        var pager = new Pager(request, query.Value, "submission");
        var (byStatus, withValues) = (pager.Sort.Is("status"), query.Value.Include is [_, ..]);
        return resolved.Failed ? resolved.Problem : await database.ReadAsync(db => pager.ReadAsync(
            resolved.Value.Selection.In(db),
            byStatus ? row => row.StatusOrder : row => row.CreatedAt,
            row => new Keyed<LightRow>(byStatus ? row.StatusOrder : row.CreatedAt, new LightRow(row.Id, row.Status, row.CreatedAt, row.Excerpt, withValues ? row.Values : null)),
            row => new SubmissionRow
            {
                Id = row.Id.ToString(),
                Status = row.Status,
                StatusLabel = row.Status.ToString(),
                CreatedAt = Microseconds.ToInstant(row.CreatedAt),
                Excerpt = row.Excerpt,
                Values = row.Values is null ? null : JsonMap.Parse(row.Values),
            }));
    }

    private static async Task<Reply<SubmissionDetail>> GetAsync(string id, Query<LocaleQuery> query, Actor actor, Viewer viewer, SubmissionEditor editor, HttpResponse response) =>
        await editor.FindAsync(id).ThenAsync(row => ShowAsync(row, actor, viewer with { HeaderLocale = viewer.LocaleFor(query.Value.Locale) }, editor, response));

    private static async Task<Reply<SubmissionDetail>> PatchAsync(string id, Body<SubmissionPatch> body, Actor actor, Viewer viewer, SubmissionEditor editor, HttpContext http) =>
        await editor.FindAsync(id)
            .ThenAsync(row => editor.UpdateAsync(row, body.Value, http.Request.Headers.IfMatch, actor, viewer))
            .ThenAsync(row => ShowAsync(row, actor, viewer, editor, http.Response));

    private static async Task<IResult> DeleteAsync(string id, Actor actor, SubmissionEditor editor, HttpRequest request) =>
        NoContent.Or((await editor.FindAsync(id).ThenAsync(row => editor.DeleteAsync(row, request.Headers.IfMatch, actor))).Problem);

    private static async Task<IResult> DownloadAsync(string id, FileStore files) => Guid.TryParse(id, out var known) && await files.FindAsync(known) is { SubmissionId: not null } file
        ? files.Serve(file)
        : new ProblemReply(ErrorKind.NotFound.Because("No submission has such a file."));

    private static async Task<Result<SubmissionDetail>> ShowAsync(SubmissionEntity row, Actor actor, Viewer viewer, SubmissionEditor editor, HttpResponse response)
    {
        response.Headers.ETag = Revisions.TagOf(row.Revision);
        return await editor.DescribeAsync(row, viewer) with { Note = actor.Role >= Role.Operator ? row.Note : null };
    }

    private sealed record LightRow(Guid Id, SubmissionStatus Status, long CreatedAt, string Excerpt, string? Values);
}

internal sealed class SubmissionQueryValidator : SubmissionFilterValidator<SubmissionQuery>
{
    public SubmissionQueryValidator() => Include(new PagingValidator<SubmissionQuery>("status"));
}

internal sealed class SubmissionPatchValidator : AbstractValidator<SubmissionPatch>
{
    public SubmissionPatchValidator() => RuleFor(patch => patch.Note).NoLongerThan(10_000).WithoutNul();
}
