using System.Text.Json.Serialization.Metadata;
using FormState.Api.Http.Errors;
using FormState.Core.Input;

namespace FormState.Api.Http;

internal static class JsonResponse
{
    // Kestrel buffers this much by itself, so a smaller reply never waits for its client.
    private const int LargeReply = 64 << 10;

    public static Task WriteAsync<T>(HttpContext http, T body, string contentType = JsonFormats.ContentType) =>
        WriteAsync(http, body, JsonFormats.ForReplies<T>(), contentType);

    /// <summary>Serializes first and sends after, so that a reply has its length and is never half written.</summary>
    public static async Task WriteAsync(
        HttpContext http,
        object? body,
        JsonTypeInfo format,
        string contentType = JsonFormats.ContentType
    )
    {
        var claim = MemoryClaim.ForBytes(http, LargeReply);
        using var buffer = new PooledBuffer(LargeReply / 2, claim.Reserve);
        if (!TrySerialize(body, format, buffer, claim))
        {
            buffer.Dispose();
            await new ProblemReply(MemoryBudget.Busy).ExecuteAsync(http);
            return;
        }

        var response = http.Response;
        var bytes = buffer.Written;
        response.ContentType = contentType;
        response.ContentLength = bytes.Length;
        response.Headers.XContentTypeOptions = "nosniff";
        if (bytes.Length <= LargeReply)
        {
            await response.BodyWriter.WriteAsync(bytes);
            return;
        }

        await WriteLargeAsync(http, bytes);
    }

    /// <summary>
    /// In slices, so that Kestrel holds no second copy; and within a deadline, so that a slow reader gives the memory
    /// back.
    /// </summary>
    public static async Task WriteLargeAsync(HttpContext http, ReadOnlyMemory<byte> bytes)
    {
        using var deadline = new CancellationTokenSource(MemoryBudget.For(http).TransferTimeout);
        await using var abort = deadline.Token.Register(http.Abort);
        while (!bytes.IsEmpty && !deadline.IsCancellationRequested)
        {
            var slice = bytes[..Math.Min(bytes.Length, LargeReply)];
            await http.Response.BodyWriter.WriteAsync(slice);
            bytes = bytes[slice.Length..];
        }
    }

    private static bool TrySerialize(object? body, JsonTypeInfo format, PooledBuffer buffer, MemoryClaim claim)
    {
        try
        {
            buffer.WriteJson(body, format);
            claim.Reserve(buffer.Written.Length);
            return true;
        }
        catch (InsufficientMemoryException)
        {
            return false;
        }
    }
}
