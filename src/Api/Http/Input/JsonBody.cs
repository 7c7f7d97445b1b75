using System.Text;
using FormState.Api.Http.OpenApi;
using FormState.Core.Input;
using FormState.Core.Routes;

namespace FormState.Api.Http.Input;

/// <summary>A JSON body as it came off the network.</summary>
internal sealed record JsonBody(PooledBuffer Bytes, Encoding Encoding) : IDisposable
{
    /// <param name="optional">An empty body reads as {}.</param>
    public static async ValueTask<Result<T>> ReadAsync<T>(HttpContext http, bool optional)
        where T : class
    {
        var takesQuery = http.GetEndpoint()?.Metadata.GetMetadata<QueryMetadata>() is not null;
        var received = await ReceiveAsync(http, http.RequestServices.GetRequiredService<Limits>(), takesQuery);
        if (received.Failed)
        {
            return received.Problem;
        }

        using var body = received.Value;
        var reader = http.RequestServices.GetRequiredService<RequestReader<T>>();
        return optional && body.Bytes.Written.IsEmpty
            ? reader.ReadJson("{}"u8)
            : reader.ReadBody(body.Bytes.Written, body.Encoding);
    }

    public static async ValueTask<Result<JsonBody>> ReceiveAsync(HttpContext http, Limits limits, bool takesQuery)
    {
        if (!takesQuery && JsonRequests.ValidateNoQuery(http.Request.QueryText(), limits) is { } strayQuery)
        {
            return strayQuery;
        }

        var declared = JsonRequests.DeclaredEncoding(http.Request.ContentType);
        if (declared.Failed)
        {
            return declared.Problem;
        }

        var bytes = await RequestBody.ReadAsync(http, limits.BodyBytes);
        return bytes.Failed ? bytes.Problem : new JsonBody(bytes.Value, declared.Value);
    }

    public void Dispose() => Bytes.Dispose();
}
