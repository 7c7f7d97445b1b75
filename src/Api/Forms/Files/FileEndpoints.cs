using FluentValidation;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Submissions;
using FormState.Api.Forms.Values;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Api.Validation.Values;
using FormState.Contracts.Forms;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Files;

internal static class FileEndpoints
{
    private const string TokenHeader = "File-Token";
    private const string ExampleId = """{ "id": "0198f3a2-7c1e-4b0a-9d55-3f6a1c2e8b77" }""";

    private static readonly Problem NotFound = ErrorKind.NotFound.Because("There is no such file, or File-Token is missing or wrong. A submitted file is reached by admin routes only.");

    public static void MapFiles(this IEndpointRouteBuilder api)
    {
        api.MapPost("/forms/{key}/files", UploadAsync).WithTags("Files").WithMetadata(new UploadMetadata()).CanFailWith(ErrorKind.ValidationFailed, ErrorKind.Conflict)
            .Describe("uploadFile", "Upload a file for a field", """{ "key": "contact", "field": "attachment" }""").Answers(201, "Stored. Submit its id as the field's value.");
        var files = api.MapGroup("/files/{id}").WithTags("Files").TakesHeader(TokenHeader, "The token that the upload gave.", required: true);
        files.MapGet("", GetAsync).Describe("getFile", "Preview an upload", ExampleId).Answers(200, "The file.", "application/octet-stream");
        files.MapDelete("", DeleteAsync).Describe("deleteFile", "Remove an upload", ExampleId).CanFailWith(ErrorKind.InvalidRequest).Answers(204, "Removed.");
    }

    private static async Task<Reply<UploadedFile>> UploadAsync(
        string key, Query<UploadQuery> query, HttpContext http, Viewer viewer, FormCatalog catalog, VirusScanner scanner, FileStore files, Database database, Limits limits)
    {
        var found = await catalog.FindOpenAsync(key, query.Value.Version);
        if (found.Failed)
        {
            return found.Problem;
        }

        var (form, name) = (found.Value, query.Value.Field!);
        string[] path = [.. FieldTree.Split(name, limits)];
        if (form.FieldAt(path) is not { UploadRules: { } rules } field || field.Path.Keys.Length != path.Length)
        {
            return Problem.Invalid("field", $"This form has no such file field. {Wording.Suggest(name, form.AllFields.Where(each => each.Type == FieldType.File).Select(each => each.FullName))}");
        }

        using var sent = new SentForm(limits);
        if (await sent.ReadMultipartAsync(http, mostFiles: 1) is { } unreadable)
        {
            return unreadable;
        }

        if (sent.Uploads.Values.FirstOrDefault() is not { } upload)
        {
            return new Faults(1).Add(path, "required", [], $"Choose a file for the {field.Label}.", field.Label).AsValidationFailure();
        }

        var options = form.OptionsAt(viewer.Now, viewer.HeaderLocale) with { Files = new Dictionary<string, FileFacts> { ["upload"] = upload.Facts } };
        if ((rules.Validate(JsonMerge.Nest([(path, JsonData.Of("upload"))]), options, limits).Problem ?? await scanner.RefuseAsync(upload, path, field.Label)) is { } refused)
        {
            return refused;
        }

        var token = Secrets.New();
        await database.WriteAsync(db => files.AddAsync(db, upload, form, field, token));
        http.Response.Headers.Location = $"/v1/files/{upload.Id}";
        var stored = new UploadedFile { Id = upload.Id.ToString(), Name = upload.Facts.Name, Size = upload.Facts.Size, MediaType = upload.Facts.MediaType, Token = token };
        return new Reply<UploadedFile>(stored, StatusCodes.Status201Created);
    }

    private static async Task<IResult> GetAsync(string id, HttpRequest request, FileStore files) =>
        Guid.TryParse(id, out var known) && await files.FindAsync(known) is { SubmissionId: null } file && file.TokenHash == TokenHashOf(request)
            ? files.Serve(file)
            : new ProblemReply(NotFound);

    private static async Task<IResult> DeleteAsync(string id, HttpRequest request, Database database)
    {
        var hash = TokenHashOf(request);
        return NoContent.Or(!Guid.TryParse(id, out var known) ? NotFound : (await database.WriteAsync<bool>(async db =>
            await db.Files.Where(file => file.Id == known && file.TokenHash == hash && file.SubmissionId == null).ExecuteDeleteAsync() > 0 ? true : NotFound)).Problem);
    }

    private static string TokenHashOf(HttpRequest request) => Secrets.Hash(request.Headers[TokenHeader].ToString());
}

internal sealed class UploadQueryValidator : AbstractValidator<UploadQuery>
{
    public UploadQueryValidator() => RuleFor(query => query.Field).Filled();
}
