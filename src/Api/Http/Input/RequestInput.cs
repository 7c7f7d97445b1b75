using System.Reflection;
using FormState.Api.Http.OpenApi;
using FormState.Core.Input;
using Microsoft.AspNetCore.Http.Metadata;

namespace FormState.Api.Http.Input;

/// <summary>A handler's argument that may have failed to bind. The /v1 group answers for it then.</summary>
internal abstract class RequestInput(Problem? problem)
{
    public Problem? Problem { get; } = problem;
}

/// <summary>A JSON body, read forgivingly and checked by the validator of <typeparamref name="T"/>.</summary>
internal class Body<T>(Result<T> result) : RequestInput(result.Problem), IEndpointParameterMetadataProvider
    where T : class
{
    public T Value => result.Value ?? throw new InvalidOperationException("Map the route inside the /v1 group.");

    public static async ValueTask<Body<T>?> BindAsync(HttpContext http) =>
        new(await JsonBody.ReadAsync<T>(http, optional: false));

    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new BodyMetadata(typeof(T), Required: true));
}

/// <summary>A body that may be empty, which reads as {}.</summary>
internal sealed class OptionalBody<T>(Result<T> result) : Body<T>(result), IEndpointParameterMetadataProvider
    where T : class
{
    public static new async ValueTask<OptionalBody<T>?> BindAsync(HttpContext http) =>
        new(await JsonBody.ReadAsync<T>(http, optional: true));

    public static new void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new BodyMetadata(typeof(T), Required: false));
}

internal static class RequestQueries
{
    /// <summary>The query without its question mark.</summary>
    public static string QueryText(this HttpRequest request) =>
        request.QueryString.Value is ['?', .. var text] ? text : "";
}

/// <summary>The query string, read and checked like a body.</summary>
internal sealed class Query<T>(Result<T> result) : RequestInput(result.Problem), IEndpointParameterMetadataProvider
    where T : class
{
    public T Value => result.Value ?? throw new InvalidOperationException("Map the route inside the /v1 group.");

    public static ValueTask<Query<T>?> BindAsync(HttpContext http)
    {
        var reader = http.RequestServices.GetRequiredService<RequestReader<T>>();
        return new(new Query<T>(reader.ReadQuery(http.Request.QueryText())));
    }

    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new QueryMetadata(typeof(T)));
}
