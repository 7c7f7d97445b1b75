using System.Reflection;
using FormState.Api.Http.Errors;
using FormState.Api.Http.OpenApi;
using Microsoft.AspNetCore.Http.Metadata;

namespace FormState.Api.Http;

/// <summary>
/// What a handler returns: its data in the envelope, or a problem. It also tells the document its type.
/// </summary>
internal sealed class Reply<T>(Result<T> result, int status = StatusCodes.Status200OK)
    : IResult,
        IEndpointMetadataProvider
{
    public static implicit operator Reply<T>(T value) => new(value);

    public static implicit operator Reply<T>(Problem problem) => new(problem);

    public static implicit operator Reply<T>(Result<T> result) => new(result);

    public static void PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        builder.Metadata.Add(new ReplyMetadata(typeof(DataEnvelope<T>)));

    public Task ExecuteAsync(HttpContext http)
    {
        if (result.Failed)
        {
            return new ProblemReply(result.Problem).ExecuteAsync(http);
        }

        http.Response.StatusCode = status;
        return JsonResponse.WriteAsync(http, new DataEnvelope<T> { Data = result.Value });
    }
}

/// <summary>The reply of a handler that has no data to give.</summary>
internal static class NoContent
{
    public static IResult Or(Problem? problem) => problem is null ? Results.NoContent() : new ProblemReply(problem);
}
