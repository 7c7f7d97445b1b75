namespace FormState.Api.Http;

/// <summary>Marks a POST that only computes, as a route's metadata or as a request's feature.</summary>
internal sealed class StoresNothing;

internal static class RequestCancellation
{
    /// <summary>
    /// The token for a request's work and its database reads. One that stores nothing stops when its client hangs up.
    /// One that changes something runs to its end, since a person who closes the tab just after sending a form expects
    /// it to be stored.
    /// </summary>
    public static CancellationToken ReadCancellation(this HttpContext http)
    {
        var storesNothing =
            http.Request.IsRead()
            || http.GetEndpoint()?.Metadata.GetMetadata<StoresNothing>() is not null
            || http.Features.Get<StoresNothing>() is not null;
        return storesNothing ? http.RequestAborted : CancellationToken.None;
    }
}
