using System.Net;
using System.Net.Sockets;

namespace FormState.Api.Deliveries.Webhooks;

/// <summary>
/// Connects to whichever of a host's addresses answers first, as RFC 8305 does. .NET alone would wait for the first
/// address until the whole attempt has timed out.
/// </summary>
internal static class ConnectionRace
{
    private static readonly TimeSpan HeadStart = TimeSpan.FromMilliseconds(300);

    /// <param name="addresses">At least one, the preferred first.</param>
    public static async Task<Socket> ConnectAsync(IPAddress[] addresses, int port, CancellationToken cancel)
    {
        using var race = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var waiting = new Queue<IPAddress>(addresses);
        var running = new List<Task<Socket>>();
        try
        {
            while (true)
            {
                if (waiting.TryDequeue(out var address))
                {
                    running.Add(ConnectAsync(new IPEndPoint(address, port), race.Token));
                }

                var anyEnded = Task.WhenAny(running);
                if (waiting.Count > 0 && await Task.WhenAny(anyEnded, Task.Delay(HeadStart, race.Token)) != anyEnded)
                {
                    continue;
                }

                var ended = await anyEnded;
                running.Remove(ended);
                if (ended.IsCompletedSuccessfully || (running.Count == 0 && waiting.Count == 0))
                {
                    return await ended;
                }
            }
        }
        finally
        {
            await race.CancelAsync();
            await CloseAsync(running);
        }
    }

    private static async Task<Socket> ConnectAsync(IPEndPoint endpoint, CancellationToken cancel)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(endpoint, cancel);
            return socket;
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private static async Task CloseAsync(List<Task<Socket>> losers)
    {
        await ((Task)Task.WhenAll(losers)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        foreach (var connected in losers.Where(loser => loser.IsCompletedSuccessfully))
        {
            (await connected).Dispose();
        }
    }
}
