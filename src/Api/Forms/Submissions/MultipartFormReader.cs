using System.IO.Pipelines;
using FormState.Api.Forms.Files;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Core.Errors;
using FormState.Core.Input;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Submissions;

/// <summary>
/// Reads one multipart body: its texts into a tree, and its files into uploads that the caller disposes of.
/// </summary>
internal sealed class MultipartFormReader(
    HttpContext http,
    Limits limits,
    FieldTree tree,
    Faults faults,
    Dictionary<string, Upload> uploads
) : IDisposable
{
    private const int MaxBoundaryLength = 200;

    // What a part counts for beside its name and text, so that empty ones meet the limit too.
    private const int PartOverhead = 16;

    private readonly StallTimer stall = new(MemoryBudget.For(http).TransferTimeout);
    private int textBytes;

    public async Task<Problem?> ReadAsync(int maxFiles)
    {
        if (
            !MediaTypeHeaderValue.TryParse(http.Request.ContentType, out var type)
            || !type.Is(ContentTypes.MultipartForm)
        )
        {
            return ProblemKind.UnsupportedMediaType.Because($"Send the file as {ContentTypes.MultipartForm}.");
        }

        var boundary = HeaderUtilities.RemoveQuotes(type.Boundary).ToString();
        if (boundary.Length is 0 or > MaxBoundaryLength)
        {
            return ProblemKind.MalformedBody.Because("The multipart Content-Type has no usable boundary.");
        }

        try
        {
            return await ReadPartsAsync(
                new MultipartReader(boundary, http.Request.Body, bufferSize: 32 << 10),
                maxFiles
            );
        }
        catch (OperationCanceledException) when (!http.RequestAborted.IsCancellationRequested)
        {
            return RequestBody.TooSlow;
        }
        catch (Exception broken) when (broken is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            return ProblemKind.MalformedBody.Because("The multipart body is cut off or malformed. Send it again.");
        }
    }

    public void Dispose() => stall.Dispose();

    private async Task<Problem?> ReadPartsAsync(MultipartReader reader, int maxFiles)
    {
        while (!faults.Truncated)
        {
            var section = await reader.ReadNextSectionAsync(stall.Restart());
            if (section is null)
            {
                break;
            }

            var problem = await ReadPartAsync(section);
            if (problem is not null)
            {
                return problem;
            }

            if (uploads.Count > maxFiles)
            {
                return ProblemKind.PayloadTooLarge.Because(
                    $"The limit is {Wording.Count(maxFiles, "file")} in one request."
                );
            }
        }

        return null;
    }

    private async Task<Problem?> ReadPartAsync(MultipartSection section)
    {
        if (PartNames.Read(section.ContentDisposition) is not { } names)
        {
            return ProblemKind.MalformedBody.Because("A multipart section has no Content-Disposition with a name.");
        }

        var problem = CountName(names.Name);
        if (problem is not null)
        {
            return problem;
        }

        return names.FileName is null
            ? await ReadTextAsync(section, names.Name)
            : await ReadFileAsync(section, names.Name, names.FileName);
    }

    private Problem? CountName(string name)
    {
        var size = name.Length + PartOverhead;
        textBytes += size;
        if (textBytes > limits.BodyBytes)
        {
            return RequestBody.TooLarge(limits.BodyBytes);
        }

        if (textBytes <= MemoryBudget.FreeBytes)
        {
            return null;
        }

        // A name becomes nodes of the tree, which take far more room than its text.
        return MemoryBudget.For(http).TryHold(http, MemoryBudget.ParsedWeight * size) ? null : MemoryBudget.Busy;
    }

    private async Task<Problem?> ReadTextAsync(MultipartSection section, string name)
    {
        var encoding = MediaTypeHeaderValue.TryParse(section.ContentType, out var type)
            ? type.DeclaredEncoding()
            : BodyEncoding.StrictUtf8;
        if (encoding.Failed)
        {
            return encoding.Problem;
        }

        var pipe = PipeReader.Create(section.Body, new StreamPipeReaderOptions(leaveOpen: true));
        var received = await RequestBody.ReadAsync(http, pipe, limits.BodyBytes, textBytes);
        await pipe.CompleteAsync();
        if (received.Failed)
        {
            return received.Problem;
        }

        using var text = received.Value;
        textBytes += text.Written.Length;
        tree.AddText(name, BodyEncoding.Decode(text.Written.Span, encoding.Value));
        return null;
    }

    private async Task<Problem?> ReadFileAsync(MultipartSection section, string name, string fileName)
    {
        var received = await Upload.ReceiveAsync(section.Body, fileName, stall);
        if (received.Failed)
        {
            return received.Problem.Kind == ProblemKind.PayloadTooLarge
                ? AtField(received.Problem, name)
                : received.Problem;
        }

        // A browser sends an empty part for an input in which no file was chosen.
        var upload = received.Value;
        if (fileName.Length == 0 && upload.Facts.Size == 0)
        {
            upload.Dispose();
            return null;
        }

        var id = upload.Id.ToString();
        uploads.Add(id, upload);
        tree.AddText(name, id);
        return null;
    }

    private Problem AtField(Problem tooLarge, string name) =>
        new Faults(1)
            .Add(FieldTree.Split(name, limits), "max", [], tooLarge.Message)
            .As(tooLarge.Kind, tooLarge.Message);
}
