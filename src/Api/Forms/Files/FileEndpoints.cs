using FluentValidation;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Submissions;
using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Input;
using FormState.Core.Validation.Values;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Files;

internal static class FileEndpoints
{
    private const int MultipartOverhead = 4 << 10;
    private const string TokenHeader = "File-Token";
    private const string ExampleId = """{ "id": "0198f3a2-7c1e-4b0a-9d55-3f6a1c2e8b77" }""";

    private static readonly Problem NotFound = ProblemKind.NotFound.Because(
        "There is no such file, or File-Token is missing or wrong. A submitted file is reached by admin routes only."
    );

    public static void MapFiles(this IEndpointRouteBuilder api)
    {
        api.MapPost("/forms/{key}/files", UploadAsync)
            .WithTags("Files")
            .WithMetadata(new UploadMetadata())
            .CanFailWith(ProblemKind.ValidationFailed, ProblemKind.Conflict)
            .Describe("uploadFile", "Upload a file for a field", """{ "key": "contact", "field": "attachment" }""")
            .Answers(201, "Stored. Submit its id as the field's value.");
        var files = api.MapGroup("/files/{id}")
            .WithTags("Files")
            .TakesHeader(TokenHeader, "The token that the upload gave.", required: true);
        files
            .MapGet("", GetAsync)
            .Describe("getFile", "Preview an upload", ExampleId)
            .Answers(200, "The file.", "application/octet-stream");
        files
            .MapDelete("", DeleteAsync)
            .Describe("deleteFile", "Remove an upload", ExampleId)
            .CanFailWith(ProblemKind.InvalidRequest)
            .Answers(204, "Removed.");
    }

    private static async Task<Reply<UploadedFile>> UploadAsync(
        string key,
        Query<UploadQuery> query,
        HttpContext http,
        Caller caller,
        FormCatalog catalog,
        VirusScanner scanner,
        FileStore files,
        UnsubmittedSpace space,
        ClientLimiter limiter,
        Limits limits
    )
    {
        var found = await catalog.FindOpenAsync(key, query.Value.Version, http.ReadCancellation());
        if (found.Failed)
        {
            return found.Problem;
        }

        var form = found.Value;
        var name = Validated.Member(query.Value.Field);

        // The input of several files is named photos[].
        var path = FieldPath.ParsePattern(name.EndsWith("[]", StringComparison.Ordinal) ? name[..^2] : name, limits);
        if (form.FieldAt(path) is not { UploadRules: { } rules } field || field.Path.Keys.Length != path.Length)
        {
            return NoSuchField(form, name);
        }

        // A refusal need not wait for the body. The request's length is a little more than the file's.
        var leastBytes = Math.Clamp((http.Request.ContentLength ?? 0) - MultipartOverhead, 1, FileKind.MaxBytes);
        if ((limiter.CheckBytes(http, leastBytes) ?? await space.CheckAsync(leastBytes)) is { } noRoom)
        {
            return noRoom;
        }

        using var sent = new SentForm(limits, new Allowance(http));
        var unreadable = await sent.ReadMultipartAsync(http, maxFiles: 1);
        if (unreadable is not null)
        {
            return unreadable;
        }

        if (sent.Uploads.Values.FirstOrDefault() is not { } upload)
        {
            return form.FieldFailed(field, path, "required", "hint.required.file", caller.Culture);
        }

        var id = upload.Id.ToString();
        var options = form.RunOptionsFor(caller.Culture) with
        {
            Files = new Dictionary<string, FileFacts> { [id] = upload.Facts },
        };
        var validated = rules.Validate(JsonMerge.Nest([(path, JsonData.Of(id))]), options, limits);
        var problem = validated.Problem
            ?? await scanner.CheckAsync(upload, form, new FileUse(field, path, id), caller.Culture);
        if (problem is not null)
        {
            return problem;
        }

        var token = Secrets.New();
        var refused = await space.WriteAsync(upload.Facts.Size, sent.Allowance, () =>
            files.AddAsync(upload, form, field, token)
        );
        if (refused is not null)
        {
            return refused;
        }

        http.Response.Headers.Location = http.Request.PublicPathOf($"/v1/files/{id}");
        var stored = new UploadedFile
        {
            Id = id,
            Name = upload.Facts.Name,
            Size = upload.Facts.Size,
            MediaType = upload.Facts.MediaType,
            Token = token,
        };
        return new Reply<UploadedFile>(stored, StatusCodes.Status201Created);
    }

    private static Problem NoSuchField(Form form, string name)
    {
        var known = form.AllFields.Where(field => field.HoldsFiles).Select(field => field.FullName);
        return Problem.Invalid("field", Suggestions.AddTo("This form has no such file field.", name, known));
    }

    private static async Task<IResult> GetAsync(
        string id,
        HttpRequest request,
        FileStore files,
        CancellationToken cancel
    )
    {
        var file = await files.FindAsync(id, cancel);
        if (file is null || file.SubmissionId is not null || file.TokenHash != TokenHashOf(request))
        {
            return new ProblemReply(NotFound);
        }

        return files.Serve(file);
    }

    private static async Task<IResult> DeleteAsync(
        string id,
        HttpRequest request,
        Database database,
        UnsubmittedSpace space
    )
    {
        if (!Guid.TryParse(id, out var fileId))
        {
            return new ProblemReply(NotFound);
        }

        var hash = TokenHashOf(request);
        var problem = await database.TryWriteAsync(async db =>
        {
            var deleted = await db
                .Files.Where(file => file.Id == fileId && file.TokenHash == hash && file.SubmissionId == null)
                .ExecuteDeleteAsync();
            return deleted == 0 ? NotFound : null;
        });
        if (problem is null)
        {
            space.NoteDeleted();
        }

        return NoContent.Or(problem);
    }

    private static string TokenHashOf(HttpRequest request) => Secrets.Hash(request.Headers[TokenHeader].ToString());
}

internal sealed class UploadQueryValidator : RequestValidator<UploadQuery>
{
    public UploadQueryValidator() => RuleFor(query => query.Field).RequiredText();
}
