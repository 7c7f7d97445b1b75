using System.Reflection;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.OpenApi;
using FormState.Contracts.Admin;
using Microsoft.AspNetCore.Http.Metadata;

namespace FormState.Api.Admin.Listing;

/// <summary>What a list's handler returns: a page with its links and meta, or a problem.</summary>
internal sealed class PageReply<T>(Result<PageEnvelope<T>> page) : IResult, IEndpointMetadataProvider
{
    public static implicit operator PageReply<T>(Problem problem) => new(problem);

    public static void PopulateMetadata(MethodInfo method, EndpointBuilder builder) =>
        builder.Metadata.Add(new ReplyMetadata(typeof(PageEnvelope<T>)));

    public Task ExecuteAsync(HttpContext http) =>
        page.Failed ? new ProblemReply(page.Problem).ExecuteAsync(http) : JsonResponse.WriteAsync(http, page.Value);
}
