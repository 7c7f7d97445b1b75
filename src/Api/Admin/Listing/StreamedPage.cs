using FormState.Api.Http;
using FormState.Contracts.Admin;
using FormState.Core.Input;

namespace FormState.Api.Admin.Listing;

/// <summary>Sends a page of large rows with only one of them in memory at a time.</summary>
/// <param name="largestBytes">The size of the largest row's JSON.</param>
internal sealed class StreamedPage<T>(
    Func<CancellationToken, IAsyncEnumerable<T>> readItems,
    long largestBytes,
    PageLinks links,
    PageMeta meta
) : IResult
{
    public async Task ExecuteAsync(HttpContext http)
    {
        StoredJson.Admit(largestBytes);

        http.Response.ContentType = JsonFormats.ContentType;
        http.Response.Headers.XContentTypeOptions = "nosniff";
        await JsonResponse.WriteLargeAsync(http, """{"data":["""u8.ToArray());
        var separator = ReadOnlyMemory<byte>.Empty;
        await foreach (var item in readItems(http.RequestAborted))
        {
            await JsonResponse.WriteLargeAsync(http, separator);
            await WriteAsync(http, item);
            separator = ","u8.ToArray();
        }

        await JsonResponse.WriteLargeAsync(http, """],"links":"""u8.ToArray());
        await WriteAsync(http, links);
        await JsonResponse.WriteLargeAsync(http, ""","meta":"""u8.ToArray());
        await WriteAsync(http, meta);
        await JsonResponse.WriteLargeAsync(http, "}"u8.ToArray());
    }

    private static async Task WriteAsync<TPart>(HttpContext http, TPart part)
    {
        using var buffer = new PooledBuffer(4096);
        buffer.WriteJson(part, JsonFormats.ForReplies<TPart>());
        await JsonResponse.WriteLargeAsync(http, buffer.Written);
    }
}
