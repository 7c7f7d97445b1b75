using System.Reflection;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.Admin;
using Microsoft.AspNetCore.Http.Metadata;

namespace FormState.Api.Admin.Listing;

/// <summary>What a list's handler returns: a page with its links and meta, or a problem.</summary>
internal sealed class PageReply<T> : IResult, IEndpointMetadataProvider
{
    private readonly Func<HttpContext, Task> send;

    public PageReply(PageEnvelope<T> page) => send = http => JsonResponse.WriteAsync(http, page);

    public PageReply(IResult reply) => send = reply.ExecuteAsync;

    public static implicit operator PageReply<T>(Problem problem) => new(new ProblemReply(problem));

    public static void PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        builder.Metadata.Add(new ReplyMetadata(typeof(PageEnvelope<T>)));

    public Task ExecuteAsync(HttpContext http) => send(http);
}
