using System.IO.Pipelines;
using System.Text;
using FormState.Api.Forms.Files;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Routes;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Submissions;

/// <summary>
/// Reads one multipart body. Its files become uploads that the caller disposes of.
/// </summary>
internal sealed class MultipartFormReader(HttpContext http, Limits limits, Dictionary<string, Upload> uploads)
    : IDisposable
{
    private const int MaxBoundaryLength = 200;

    // What a part counts for beside its name and text, so that empty ones meet the limit too.
    private const int PartOverhead = 16;

    private readonly StallTimer stall = new(MemoryBudget.For(http).TransferTimeout);

    // They are decoded last, since the _charset_ field may come after them.
    private readonly List<TextPart> parts = [];
    private int textBytes;
    private string charset = "";

    public async Task<Problem?> ReadAsync(int maxFiles)
    {
        if (
            !MediaTypeHeaderValue.TryParse(http.Request.ContentType, out var type)
            || !type.Is(ContentTypes.MultipartForm)
        )
        {
            return ProblemKind.UnsupportedMediaType.Because($"Send the file as {ContentTypes.MultipartForm}.");
        }

        charset = HeaderUtilities.RemoveQuotes(type.Charset).ToString();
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

    /// <summary>Adds the parts that were read. A file stands as its upload's id.</summary>
    public Problem? AddTo(SentFields fields)
    {
        var charsetField = Encoding.Latin1.GetString(parts.Find(part => part.Name == Charsets.Field)?.Bytes ?? []);
        var fallback = Charsets.FindForPost(charset.Length > 0 ? charset : charsetField);
        if (fallback.Failed)
        {
            return fallback.Problem;
        }

        foreach (var part in parts.TakeWhile(_ => !fields.IsHopeless))
        {
            // The framework reads a name as UTF-8, and replaces the bytes that are not.
            var isNameBroken = part.Name.Contains('\ufffd', StringComparison.Ordinal);
            fields.AddText(
                part.Name,
                isNameBroken ? null : Charsets.DecodeField(part.Bytes, part.Encoding ?? fallback.Value)
            );
        }

        return null;
    }

    public void Dispose() => stall.Dispose();

    private async Task<Problem?> ReadPartsAsync(MultipartReader reader, int maxFiles)
    {
        while (true)
        {
            var section = await reader.ReadNextSectionAsync(stall.Restart());
            if (section is null)
            {
                return null;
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
    }

    private async Task<Problem?> ReadPartAsync(MultipartSection section)
    {
        // Each part has a boundary line too. Each semicolon may make the parser scan the rest of its header.
        var disposition = section.ContentDisposition.AsSpan();
        Work.Allow(disposition.Length + PartOverhead);
        Work.Spend(150 + (disposition.Count(';') * (12L + (disposition.Length / 4))));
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
            return JsonRequests.TooLarge(limits.BodyBytes);
        }

        if (textBytes <= MemoryBudget.FreeBytes)
        {
            return null;
        }

        // A name becomes keys and nested objects, which take far more room than its text.
        return MemoryBudget.For(http).TryHold(http, MemoryBudget.ParsedWeight * size) ? null : MemoryBudget.Busy;
    }

    private async Task<Problem?> ReadTextAsync(MultipartSection section, string name)
    {
        var hasType = MediaTypeHeaderValue.TryParse(section.ContentType, out var type);
        var declared =
            hasType && type is { Charset.HasValue: true } ? type.DeclaredEncoding() : (Result<Encoding>?)null;
        if (declared?.Problem is { } unknown)
        {
            return unknown;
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
        parts.Add(new TextPart(name, text.Written.ToArray(), declared?.Value));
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
        parts.Add(new TextPart(name, Encoding.UTF8.GetBytes(id), Encoding.UTF8));
        return null;
    }

    private Problem AtField(Problem tooLarge, string name) =>
        new Faults(1)
            .Add(FieldPath.Parse(name, limits), "max", [], tooLarge.Message)
            .As(tooLarge.Kind, tooLarge.Message);

    /// <param name="Encoding">Null where the part declares none.</param>
    private sealed record TextPart(string Name, byte[] Bytes, Encoding? Encoding);
}
