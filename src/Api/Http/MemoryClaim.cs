namespace FormState.Api.Http;

/// <summary>
/// Counts one growing thing against the <see cref="MemoryBudget"/>, since a small request can build much.
/// </summary>
internal sealed class MemoryClaim
{
    private const int FreeForObjects = MemoryBudget.FreeBytes * MemoryBudget.ParsedWeight;

    private readonly HttpContext http;
    private readonly int free;
    private readonly bool isEstimate;
    private long held;

    private MemoryClaim(HttpContext http, int free, bool isEstimate)
    {
        this.http = http;
        this.free = free;
        this.isEstimate = isEstimate;
    }

    public static MemoryClaim ForBytes(HttpContext http, int free) => new(http, free, isEstimate: false);

    /// <summary>
    /// For objects whose size is an estimate. A request has one such claim, which never takes more than half of the
    /// budget, so that one request alone always fits.
    /// </summary>
    public static MemoryClaim ForObjects(HttpContext http) => new(http, FreeForObjects, isEstimate: true);

    /// <summary>Grows the claim to this many bytes in all.</summary>
    /// <exception cref="InsufficientMemoryException">Other requests have left no room.</exception>
    public void Reserve(long bytes)
    {
        if (bytes <= Math.Max(free, held))
        {
            return;
        }

        var budget = MemoryBudget.For(http);
        var wanted = isEstimate ? Math.Min(bytes, budget.MaxHeld / 2) : bytes;
        var more = wanted - held;
        held = wanted;
        if (more > 0 && !budget.TryHold(http, more))
        {
            throw new InsufficientMemoryException();
        }
    }
}
