using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using FluentValidation;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Input;

/// <summary>
/// Reads and validates one request type. Clean JSON takes the source-generated path alone;
/// anything else is rewritten to the clean form first, which also finds every faulty member.
/// </summary>
internal sealed class RequestReader<T>(JsonFormats formats, Limits limits, IValidator<T>? validator = null)
    where T : class
{
    private readonly JsonTypeInfo<T> type = formats.ForRequests<T>();

    public static RequestReader<T> Of(HttpContext http) => http.RequestServices.GetRequiredService<RequestReader<T>>();

    public async ValueTask<Result<T>> ReadBodyAsync(HttpContext http, bool optional)
    {
        if (http.Request.QueryString.HasValue && http.GetEndpoint()?.Metadata.GetMetadata<OpenApi.QueryMetadata>() is null && RefuseQuery(http.Request) is { } stray)
        {
            return stray;
        }

        var declared = BodyEncoding.OfJsonBody(http.Request.ContentType);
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
        if (optional && body.Written.IsEmpty)
        {
            return Read("{}"u8);
        }

        var utf8 = BodyEncoding.ToUtf8(body.Written, declared.Value);
        return utf8.Failed ? utf8.Problem : Read(utf8.Value.Span);
    }

    public Result<T> ReadQuery(QueryString query) => QueryData.Read(query, limits).Then(data => Rewrite(data, fromQuery: true));

    public Result<T> Read(ReadOnlySpan<byte> utf8) =>
        ReadClean(utf8) is { } request ? Validate(request, null) : JsonText.Parse(utf8, limits).Then(data => Rewrite(data, fromQuery: false));

    // Options in the query of a route that reads a body would be silently ignored.
    private Problem? RefuseQuery(HttpRequest request)
    {
        var faults = new Faults(limits.Violations);
        foreach (var name in request.Query.Keys)
        {
            faults.Add(name, "This route takes no query. Send its options in the JSON body.", "unknown");
        }

        return faults.Any ? faults.AsInvalidRequest() : null;
    }

    private T? ReadClean(ReadOnlySpan<byte> utf8)
    {
        try
        {
            return JsonSerializer.Deserialize(utf8, type);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private Result<T> Rewrite(JsonData data, bool fromQuery)
    {
        var faults = new Faults(limits.Violations);
        if (new CleanForm(faults, fromQuery).Rewrite(data, type) is not { } clean || faults.Truncated)
        {
            return faults.AsInvalidRequest();
        }

        using var buffer = new PooledBuffer(4096);
        using (var writer = new Utf8JsonWriter(buffer, JsonFormats.WriterOptions))
        {
            clean.WriteTo(writer);
        }

        return Validate(JsonSerializer.Deserialize(buffer.Written.Span, JsonFormats.Written<T>())!, faults);
    }

    private Result<T> Validate(T request, Faults? unreadable)
    {
        var failures = validator?.Validate(request).Errors ?? [];
        if (failures.Count == 0 && unreadable is not { Any: true })
        {
            return request;
        }

        var faults = unreadable ?? new Faults(limits.Violations);
        string[] leftOut = [.. faults.Violations.Where(violation => violation.Rule != "unknown").Select(violation => violation.Path)];
        foreach (var failure in failures.TakeWhile(_ => !faults.Truncated))
        {
            // An unreadable member was left out, so the validator's word on it would only mislead.
            var path = RequestRules.DottedPath(failure.PropertyName);
            if (!leftOut.Any(other => Holds(other, path) || Holds(path, other)))
            {
                faults.Add(path, failure.ErrorMessage);
            }
        }

        return faults.AsInvalidRequest();
    }

    private static bool Holds(string outer, string inner) =>
        inner.StartsWith(outer, StringComparison.Ordinal) && (inner.Length == outer.Length || inner[outer.Length] == '.');
}
