using System.Threading.RateLimiting;

namespace FormState.Api.Http;

/// <summary>
/// Bounds the memory of large requests. Their bytes count while they are held, and only a few are worked on
/// at once, since parsed JSON is many times its size. A small request comes here only if it builds much.
/// </summary>
internal sealed class MemoryBudget(ServerLimits limits) : IDisposable
{
    /// <summary>A body up to this size is not counted.</summary>
    public const int FreeBytes = 32 << 10;

    /// <summary>About how many bytes of memory a byte of JSON takes once it is parsed.</summary>
    public const int ParsedWeight = 8;

    private long held;

    public static Problem Busy { get; } =
        ProblemKind.Unavailable.Because("The server is busy with other large requests. Try again shortly.") with
        {
            RetryAfterSeconds = 2,
        };

    public long MaxHeld { get; } = Math.Max(limits.InFlightBytes, (long)ParsedWeight * limits.BodyBytes);

    public TimeSpan TransferTimeout { get; } = TimeSpan.FromSeconds(limits.TransferSeconds);

    private ConcurrencyLimiter Workers { get; } =
        new(
            new ConcurrencyLimiterOptions
            {
                PermitLimit = Math.Max(limits.InFlightBytes / ParsedWeight, limits.BodyBytes),
                QueueLimit = int.MaxValue,
            }
        );

    public static MemoryBudget For(HttpContext http) => http.RequestServices.GetRequiredService<MemoryBudget>();

    /// <summary>Counts bytes until the request ends. False where there is no room.</summary>
    public bool TryHold(HttpContext http, long bytes)
    {
        var share = http.Features.Get<Share>();
        if (share is null)
        {
            share = new Share(this);
            SpareThreads.Add();
            http.Features.Set(share);
            http.Response.RegisterForDispose(share);
        }

        share.Bytes += bytes;
        if (Interlocked.Add(ref held, bytes) <= MaxHeld)
        {
            return true;
        }

        // Given back at once, so that the requests which are left can finish.
        share.GiveBack();
        return false;
    }

    /// <summary>Waits for a turn to work on a body of this size. The turn lasts until the request ends.</summary>
    public async ValueTask<bool> TryWorkAsync(HttpContext http, int bytes)
    {
        using var waiting = CancellationTokenSource.CreateLinkedTokenSource(http.RequestAborted);
        waiting.CancelAfter(TransferTimeout / 3);
        try
        {
            var turn = await Workers.AcquireAsync(bytes, waiting.Token);
            http.Response.RegisterForDispose(turn);
            return turn.IsAcquired;
        }
        catch (OperationCanceledException)
        {
            return false;
        }
    }

    public void Dispose() => Workers.Dispose();

    private sealed class Share(MemoryBudget budget) : IDisposable
    {
        public long Bytes { get; set; }

        public void Dispose()
        {
            GiveBack();
            SpareThreads.Remove();
        }

        public void GiveBack()
        {
            Interlocked.Add(ref budget.held, -Bytes);
            Bytes = 0;
        }
    }
}
