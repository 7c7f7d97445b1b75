namespace FormState.Api.Http;

/// <summary>Counts one growing thing against the <see cref="MemoryBudget"/>, since a small request can build much.</summary>
internal sealed class MemoryClaim
{
    private const int FreeForObjects = MemoryBudget.FreeBytes * MemoryBudget.ParsedWeight;

    private readonly HttpContext http;
    private readonly int free;
    private readonly bool isEstimate;
    private long held;

    private MemoryClaim(HttpContext http, int free, bool isEstimate) => (this.http, this.free, this.isEstimate) = (http, free, isEstimate);

    public static MemoryClaim ForBytes(HttpContext http, int free) => new(http, free, isEstimate: false);

    /// <summary>For objects whose size is an estimate. It never takes more than half of the budget, so that one request alone always fits.</summary>
    public static MemoryClaim ForObjects(HttpContext http) => new(http, FreeForObjects, isEstimate: true);

    /// <summary>False where there is no room, and the request must end with <see cref="MemoryBudget.Busy"/>.</summary>
    public bool TryGrowTo(long bytes)
    {
        if (bytes <= Math.Max(free, held))
        {
            return true;
        }

        var budget = MemoryBudget.Of(http);
        var more = (isEstimate ? Math.Min(bytes, budget.MostHeld / 2) : bytes) - held;
        held += more;
        return budget.TryHold(http, more);
    }
}
