using System.IO.Pipelines;
using System.Text;
using FormState.Api.Forms.Files;
using FormState.Api.Forms.Values;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Submissions;

/// <summary>A form's data as it arrived, in any encoding. A file stands in it as its upload's id.</summary>
internal sealed class SentForm(Limits limits) : IDisposable
{
    private const int MostFiles = 50;
    private const int PartOverhead = 16;
    private const string Multipart = "multipart/form-data";

    private readonly Faults faults = new(limits.Violations);

    /// <summary>What could be read, also where reading failed.</summary>
    public JsonMap Data { get; private set; } = JsonMap.Empty;

    public Dictionary<string, Upload> Uploads { get; } = [];

    public async Task<Problem?> ReadAsync(HttpContext http)
    {
        var type = MediaTypeHeaderValue.TryParse(http.Request.ContentType ?? "application/json", out var parsed) ? parsed : new MediaTypeHeaderValue("unknown/unknown");
        if (type.Is(Multipart))
        {
            return await ReadMultipartAsync(http, MostFiles);
        }

        var urlEncoded = type.Is("application/x-www-form-urlencoded");
        var encoding = urlEncoded || type.Is("text/plain") || BodyEncoding.IsJson(type)
            ? BodyEncoding.Of(type)
            : ErrorKind.UnsupportedMediaType.Because($"Send application/json, application/x-www-form-urlencoded or {Multipart}.");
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
        // curl sends JSON under the form type unless it is told otherwise.
        var utf8 = BodyEncoding.ToUtf8(body.Written, encoding.Value);
        if (urlEncoded && (utf8.Failed || utf8.Value.Span.TrimStart(" \t\r\n"u8) is not [(byte)'{', ..]))
        {
            var tree = new FieldTree(limits, faults);
            UrlEncoded.AddTo(tree, body.Written.Span, encoding.Value, faults);
            return Finish(tree);
        }

        var data = utf8.Then(bytes => JsonText.Parse(bytes.Span, limits))
            .Then(json => json is JsonMap map ? FormValues.Unflatten(map, limits) : Problem.Invalid("", "Send a JSON object as the body."));
        Data = data.Value ?? Data;
        // In a form's data, broken text is for the person typing to mend.
        return data.Problem is { Kind.Status: 400, Violations.Count: > 0 } broken
            ? broken with { Kind = ErrorKind.ValidationFailed, Message = "Check the fields marked below." }
            : data.Problem;
    }

    public async Task<Problem?> ReadMultipartAsync(HttpContext http, int mostFiles)
    {
        if (!MediaTypeHeaderValue.TryParse(http.Request.ContentType, out var type) || !type.Is(Multipart))
        {
            return ErrorKind.UnsupportedMediaType.Because($"Send the file as {Multipart}.");
        }

        if (HeaderUtilities.RemoveQuotes(type.Boundary).ToString() is not { Length: > 0 and <= 200 } boundary)
        {
            return ErrorKind.MalformedBody.Because("The multipart Content-Type has no usable boundary.");
        }

        var tree = new FieldTree(limits, faults);
        try
        {
            var problem = await ReadPartsAsync(http, new MultipartReader(boundary, http.Request.Body, bufferSize: 32 << 10), tree, mostFiles);
            return Finish(tree) is var clash && problem is not null ? problem : clash;
        }
        catch (OperationCanceledException) when (!http.RequestAborted.IsCancellationRequested)
        {
            return RequestBody.TooSlow;
        }
        catch (Exception broken) when (broken is InvalidDataException or IOException and not BadHttpRequestException)
        {
            Finish(tree);
            return ErrorKind.MalformedBody.Because("The multipart body is cut off or malformed. Send it again.");
        }
    }

    public void Dispose()
    {
        foreach (var upload in Uploads.Values)
        {
            upload.Dispose();
        }
    }

    private async Task<Problem?> ReadPartsAsync(HttpContext http, MultipartReader reader, FieldTree tree, int mostFiles)
    {
        var (textRead, budget) = (0, MemoryBudget.Of(http));
        using var stall = new StallTimer(budget.Patience);
        while (!faults.Truncated && await reader.ReadNextSectionAsync(stall.Restart()) is { } section)
        {
            if (PartNames.Read(section.ContentDisposition) is not var (name, fileName))
            {
                return ErrorKind.MalformedBody.Because("A multipart section has no Content-Disposition with a name.");
            }

            // A name becomes nodes of the tree, which take far more room than its text.
            textRead += name.Length + PartOverhead;
            var problem = textRead > limits.BodyBytes ? RequestBody.TooLarge(limits.BodyBytes)
                : textRead > MemoryBudget.FreeBytes && !budget.TryHold(http, MemoryBudget.ParsedWeight * (name.Length + PartOverhead)) ? MemoryBudget.Busy
                : fileName is not null ? await ReadFileAsync(section, name, fileName, tree, mostFiles, stall)
                : null;
            if (problem is null && fileName is null)
            {
                var length = await ReadTextAsync(http, section, name, tree, textRead);
                (problem, textRead) = (length.Problem, textRead + length.Value);
            }

            if (problem is not null)
            {
                return problem;
            }
        }

        return null;
    }

    private async Task<Result<int>> ReadTextAsync(HttpContext http, MultipartSection section, string name, FieldTree tree, int alreadyRead)
    {
        var encoding = MediaTypeHeaderValue.TryParse(section.ContentType, out var type) ? BodyEncoding.Of(type) : (Result<Encoding>)BodyEncoding.StrictUtf8;
        var pipe = PipeReader.Create(section.Body, new StreamPipeReaderOptions(leaveOpen: true));
        var received = encoding.Failed ? encoding.Problem : await RequestBody.ReadAsync(http, pipe, limits.BodyBytes, alreadyRead);
        await pipe.CompleteAsync();
        using var text = received.Value;
        return received.Select(bytes =>
        {
            tree.AddText(name, UrlEncoded.Decode(bytes.Written.Span, encoding.Value!));
            return bytes.Written.Length;
        });
    }

    private async Task<Problem?> ReadFileAsync(MultipartSection section, string name, string fileName, FieldTree tree, int mostFiles, StallTimer stall)
    {
        var received = await Upload.ReceiveAsync(section.Body, fileName, stall);
        if (received.Failed)
        {
            return received.Problem.Kind == ErrorKind.PayloadTooLarge
                ? new Faults(1).Add(FieldTree.Split(name, limits), "max", [], received.Problem.Message).As(ErrorKind.PayloadTooLarge, received.Problem.Message)
                : received.Problem;
        }

        // A browser sends an empty part for an input in which no file was chosen.
        if (fileName.Length == 0 && received.Value.Facts.Size == 0)
        {
            received.Value.Dispose();
            return null;
        }

        var id = received.Value.Id.ToString();
        Uploads.Add(id, received.Value);
        tree.AddText(name, id);
        return Uploads.Count > mostFiles ? ErrorKind.PayloadTooLarge.Because($"The limit is {Wording.Count(mostFiles, "file")} in one request.") : null;
    }

    private Problem? Finish(FieldTree tree)
    {
        Data = tree.Build();
        return faults.Any ? faults.AsValidationFailure() : null;
    }
}
