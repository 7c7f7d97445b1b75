using FormState.Core.Budgets;

namespace FormState.Api.Http;

/// <summary>A request's budget on the server, where it shares memory with others and its client may leave.</summary>
internal sealed class RequestBudget(HttpContext http, Limits limits)
    : WorkBudget(limits.MaxWorkSteps, limits.MaxWorkBytes)
{
    private MemoryClaim? claim;
    private HttpContext? running = http;

    /// <summary>
    /// A timer or a service that the request began keeps this object for good. So it lets go of all that it holds, and
    /// no longer touches a context that Kestrel may have given to another request.
    /// </summary>
    public void End()
    {
        running = null;
        claim = null;
        Close();
    }

    protected override void OnProgress() => running?.ReadCancellation().ThrowIfCancellationRequested();

    protected override void OnGrowth(long bytes)
    {
        // A reply that is under way can no longer become a 503.
        if (running is { Response.HasStarted: false })
        {
            claim ??= MemoryClaim.ForObjects(running);
            claim.Reserve(bytes);
        }
    }
}
