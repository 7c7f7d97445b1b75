using System.Text;
using FormState.Api.Forms.Files;
using FormState.Api.Http.Input;
using FormState.Core.Errors;
using FormState.Core.Forms.Values;
using FormState.Core.Input;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Submissions;

/// <summary>A form's data as it arrived, in any encoding. A file stands in it as its upload's id.</summary>
internal sealed class SentForm(Limits limits) : IDisposable
{
    private const int MaxFiles = 50;

    private readonly Faults faults = new(limits.Violations);

    /// <summary>What could be read, also where reading failed.</summary>
    public JsonMap Data { get; private set; } = JsonMap.Empty;

    public Dictionary<string, Upload> Uploads { get; } = [];

    public async Task<Problem?> ReadAsync(HttpContext http)
    {
        var hasType = MediaTypeHeaderValue.TryParse(http.Request.ContentType ?? "application/json", out var type);
        if (hasType && type?.Is(ContentTypes.MultipartForm) == true)
        {
            return await ReadMultipartAsync(http, MaxFiles);
        }

        if (type is null || !type.MayHoldJson())
        {
            return ProblemKind.UnsupportedMediaType.Because(
                $"Send application/json, {ContentTypes.UrlEncodedForm} or {ContentTypes.MultipartForm}."
            );
        }

        var encoding = type.DeclaredEncoding();
        if (encoding.Failed)
        {
            return encoding.Problem;
        }

        var received = await RequestBody.ReadAsync(http, limits.BodyBytes);
        if (received.Failed)
        {
            return received.Problem;
        }

        using var body = received.Value;
        var utf8 = BodyEncoding.ToUtf8(body.Written, encoding.Value);

        // curl sends JSON under the form type unless it is told otherwise.
        var looksLikeJson = !utf8.Failed && utf8.Value.Span.TrimStart(" \t\r\n"u8).StartsWith((byte)'{');
        if (type.Is(ContentTypes.UrlEncodedForm) && !looksLikeJson)
        {
            return ReadUrlEncoded(body.Written.Span, encoding.Value);
        }

        return utf8.Failed ? utf8.Problem : ReadJson(utf8.Value.Span);
    }

    public async Task<Problem?> ReadMultipartAsync(HttpContext http, int maxFiles)
    {
        var tree = new FieldTree(limits, faults);
        using var reader = new MultipartFormReader(http, limits, tree, faults, Uploads);
        var problem = await reader.ReadAsync(maxFiles);
        var fieldProblem = Finish(tree);
        return problem ?? fieldProblem;
    }

    public void Dispose()
    {
        foreach (var upload in Uploads.Values)
        {
            upload.Dispose();
        }
    }

    // In a form's data, broken text is for the person typing to mend, and no fault of the program that sent it.
    private static Problem AsFieldProblem(Problem problem) =>
        problem is { Kind: ProblemKind.MalformedBody, Violations.Count: > 0 }
            ? problem with
            {
                Kind = ProblemKind.ValidationFailed,
                Message = "Check the fields marked below.",
            }
            : problem;

    private Problem? ReadUrlEncoded(ReadOnlySpan<byte> body, Encoding encoding)
    {
        var tree = new FieldTree(limits, faults);
        UrlEncoded.AddTo(tree, body, encoding, faults);
        return Finish(tree);
    }

    private Problem? ReadJson(ReadOnlySpan<byte> utf8)
    {
        var json = JsonText.Parse(utf8, limits);
        if (json.Failed)
        {
            return AsFieldProblem(json.Problem);
        }

        if (json.Value is not JsonMap map)
        {
            return Problem.Invalid("", "Send a JSON object as the body.");
        }

        var nested = FormValues.Unflatten(map, limits);
        if (nested.Failed)
        {
            return nested.Problem;
        }

        Data = nested.Value;
        return null;
    }

    private Problem? Finish(FieldTree tree)
    {
        Data = tree.Build();
        return faults.Any ? faults.AsValidationFailure() : null;
    }
}
