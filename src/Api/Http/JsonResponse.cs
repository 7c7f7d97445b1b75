using System.Text.Json;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http;

internal static class JsonResponse
{
    public const string ContentType = "application/json; charset=utf-8";

    // Kestrel buffers this much by itself, so a smaller reply never waits for its client.
    private const int LargeReply = 64 << 10;

    /// <summary>Serializes first and sends after, so that a reply has its length and is never half written.</summary>
    public static async Task WriteAsync<T>(HttpContext http, T body, string contentType = ContentType)
    {
        var claim = MemoryClaim.ForBytes(http, LargeReply);
        using var buffer = new PooledBuffer(LargeReply / 2, claim);
        if (!TrySerialize(body, buffer) || !claim.TryGrowTo(buffer.Written.Length))
        {
            buffer.Dispose();
            await new ProblemReply(MemoryBudget.Busy).ExecuteAsync(http);
            return;
        }

        var (response, bytes) = (http.Response, buffer.Written);
        response.ContentType = contentType;
        response.ContentLength = bytes.Length;
        response.Headers.XContentTypeOptions = "nosniff";
        if (bytes.Length <= LargeReply)
        {
            await response.BodyWriter.WriteAsync(bytes);
            return;
        }

        // In slices, so that Kestrel holds no second copy; and within a deadline, so that a slow reader gives the memory back.
        using var deadline = new CancellationTokenSource(MemoryBudget.Of(http).Patience);
        await using var abort = deadline.Token.Register(http.Abort);
        for (; !bytes.IsEmpty && !deadline.IsCancellationRequested; bytes = bytes[Math.Min(bytes.Length, LargeReply)..])
        {
            await response.BodyWriter.WriteAsync(bytes[..Math.Min(bytes.Length, LargeReply)]);
        }
    }

    private static bool TrySerialize<T>(T body, PooledBuffer buffer)
    {
        try
        {
            using var writer = new Utf8JsonWriter(buffer, JsonFormats.WriterOptions);
            JsonSerializer.Serialize(writer, body, JsonFormats.ForReplies<T>());
            return true;
        }
        catch (InsufficientMemoryException)
        {
            return false;
        }
    }
}
