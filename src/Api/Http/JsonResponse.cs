using System.Text.Json;
using FormState.Api.Http.Errors;
using FormState.Core.Input;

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
        using var buffer = new PooledBuffer(LargeReply / 2, claim.Reserve);
        if (!TrySerialize(body, buffer) || claim.Reserve(buffer.Written.Length) is not null)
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

    public static void Serialize<T>(T body, PooledBuffer buffer)
    {
        using var writer = new Utf8JsonWriter(buffer, JsonFormats.WriterOptions);
        JsonSerializer.Serialize(writer, body, JsonFormats.ForReplies<T>());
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

    private static bool TrySerialize<T>(T body, PooledBuffer buffer)
    {
        try
        {
            Serialize(body, buffer);
            return true;
        }
        catch (InsufficientMemoryException)
        {
            return false;
        }
    }
}
