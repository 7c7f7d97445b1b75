using FormState.Api.Http.OpenApi;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Api.Http.Input;

/// <summary>Gets a request's JSON off the network and to its <see cref="RequestReader{T}"/>.</summary>
internal static class JsonBody
{
    /// <param name="optional">An empty body reads as {}.</param>
    public static async ValueTask<Result<T>> ReadAsync<T>(HttpContext http, bool optional)
        where T : class
    {
        var limits = http.RequestServices.GetRequiredService<Limits>();
        if (ValidateNoQuery(http, limits) is { } strayQuery)
        {
            return strayQuery;
        }

        var declared = ContentTypes.EncodingOfJson(http.Request.ContentType);
        if (declared.Failed)
        {
            return declared.Problem;
        }

        var received = await RequestBody.ReadAsync(http, limits.BodyBytes);
        if (received.Failed)
        {
            return received.Problem;
        }

        using var body = received.Value;
        var reader = http.RequestServices.GetRequiredService<RequestReader<T>>();
        if (optional && body.Written.IsEmpty)
        {
            return reader.ReadJson("{}"u8);
        }

        var utf8 = BodyEncoding.ToUtf8(body.Written, declared.Value);
        return utf8.Failed ? utf8.Problem : reader.ReadJson(utf8.Value.Span);
    }

    // Options in the query of a route that reads only a body would be silently ignored.
    private static Problem? ValidateNoQuery(HttpContext http, Limits limits)
    {
        if (!http.Request.QueryString.HasValue || http.GetEndpoint()?.Metadata.GetMetadata<QueryMetadata>() is not null)
        {
            return null;
        }

        var faults = new Faults(limits.Violations);
        foreach (var name in http.Request.Query.Keys)
        {
            faults.Add(name, "This route takes no query. Send its options in the JSON body.", "unknown");
        }

        return faults.Any ? faults.AsInvalidRequest() : null;
    }
}
