namespace FormState.Api.Http;

internal static class RequestCancellation
{
    /// <summary>
    /// The token for a request's database reads. A GET stops when its client hangs up. A request that changes something
    /// runs to its end, since a person who closes the tab just after sending a form expects it to be stored.
    /// </summary>
    public static CancellationToken ReadCancellation(this HttpContext http) =>
        http.Request.IsRead() ? http.RequestAborted : CancellationToken.None;
}
