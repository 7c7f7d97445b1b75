using Microsoft.Net.Http.Headers;

namespace FormState.Api.Http;

/// <summary>
/// Streams stored chunks, each read by a query of its own, so that a slow client holds no connection to the database.
/// </summary>
internal sealed class ChunkedDownload : IResult
{
    public required string MediaType { get; init; }

    public required string Name { get; init; }

    /// <summary>The browser may show it in place of saving it.</summary>
    public bool Inline { get; init; }

    public long? Length { get; init; }

    public required int Chunks { get; init; }

    /// <summary>Gives the chunk at a position, or null where it is gone.</summary>
    public required Func<int, CancellationToken, Task<byte[]?>> ReadChunk { get; init; }

    public async Task ExecuteAsync(HttpContext http)
    {
        for (var position = 0; position < Chunks; position++)
        {
            var bytes = await ReadChunk(position, http.RequestAborted);
            if (bytes is null)
            {
                // It was deleted meanwhile. A download that just ended would look whole.
                http.Abort();
                return;
            }

            // Not before the first read, whose failure must still be able to send the error envelope.
            if (position == 0)
            {
                SetHeaders(http.Response);
            }

            if (HttpMethods.IsHead(http.Request.Method))
            {
                return;
            }

            await http.Response.Body.WriteAsync(bytes, http.RequestAborted);
        }
    }

    public void SetHeaders(HttpResponse response)
    {
        var disposition = new ContentDispositionHeaderValue(Inline ? "inline" : "attachment");
        disposition.SetHttpFileName(Name.Replace('"', '\''));
        response.ContentType = MediaType;
        response.ContentLength = Length;
        response.Headers.ContentDisposition = disposition.ToString();
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.ContentSecurityPolicy = "default-src 'none'; sandbox";
    }
}
