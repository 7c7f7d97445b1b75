using System.Collections.Concurrent;

namespace FormState.Browser.Tests;

/// <summary>Adds 400 ms to each of a tab's API calls, and counts them. It can also hold them up, or fail them.</summary>
public sealed class SlowLink
{
    private readonly ConcurrentQueue<string> calls = new();
    private readonly ConcurrentDictionary<IRequest, bool> inFlight = new();
    private TaskCompletionSource gate;

    public bool IsOffline { get; set; }

    public static async Task<SlowLink> On(IPage page)
    {
        var link = new SlowLink();
        page.RequestFinished += (_, request) => link.inFlight.TryRemove(request, out var _);
        page.RequestFailed += (_, request) => link.inFlight.TryRemove(request, out var _);
        await page.RouteAsync("**/v1/**", link.Pass);
        return link;
    }

    /// <summary>Until <see cref="Release"/>, no call is answered.</summary>
    public void Hold() => gate = new TaskCompletionSource();

    public void Release() => gate?.TrySetResult();

    /// <summary>Waits until the page has stopped calling, and gives the last part of each path since it was last asked.</summary>
    public async Task<string[]> TakeCalls()
    {
        int count;
        do
        {
            count = calls.Count;

            // Longer than the page waits before it saves.
            await Task.Delay(1200);
        } while (count != calls.Count || !inFlight.IsEmpty);

        string[] taken = [.. calls];
        calls.Clear();
        return taken;
    }

    private async Task Pass(IRoute route)
    {
        if (IsOffline)
        {
            await route.AbortAsync();
            return;
        }

        inFlight[route.Request] = true;
        calls.Enqueue(route.Request.Method == "PATCH" ? "save" : new Uri(route.Request.Url).Segments[^1]);
        await Task.Delay(400);
        await (gate?.Task ?? Task.CompletedTask);
        await route.ContinueAsync();
    }
}
