using System.Text.Json;

namespace FormState.Api.Http;

internal static class JsonResponse
{
    public const string ContentType = "application/json; charset=utf-8";

    /// <summary>Serializes first and sends after, so that a reply has its length and is never half written.</summary>
    public static async Task WriteAsync<T>(HttpContext http, T body, string contentType = ContentType)
    {
        using var buffer = new PooledBuffer(32 << 10);
        using (var writer = new Utf8JsonWriter(buffer, JsonFormats.WriterOptions))
        {
            JsonSerializer.Serialize(writer, body, JsonFormats.Written<T>());
        }

        var response = http.Response;
        response.ContentType = contentType;
        response.ContentLength = buffer.Written.Length;
        response.Headers.XContentTypeOptions = "nosniff";
        await response.BodyWriter.WriteAsync(buffer.Written);
    }
}
