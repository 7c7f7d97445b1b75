using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Sockets;
using System.Text;
using FormState.Load.Support;

namespace FormState.Load.Http;

/// <summary>Bodies at the size limit, and clients that stall or never read, under a 1 GiB heap.</summary>
internal static class Overload
{
    public static async Task RunAsync()
    {
        using var server = await Server.FormState("DOTNET_GCHeapHardLimit=0x40000000");
        // Tiny nested lists are what costs most memory for its size. The comment forces the forgiving read as well.
        var heavy =
            $$$"""/**/{"rules":{"a":"array"},"data":{"a":[{{{string.Join(',', Enumerable.Repeat("[0]", 2_090_000))}}}]}}""";
        var body = Encoding.UTF8.GetBytes(heavy);
        var stalled = await Task.WhenAll(
            Enumerable
                .Range(0, 200)
                .Select(index => Open(server, "/v1/validate", body, sent: index < 4 ? 7 << 20 : 100))
        );
        var outcomes = new ConcurrentBag<string>();
        var slowestSmall = 0.0;
        var large = Clients.Run(100, Clients.For(30), async _ =>
        {
            using var reply = await server.Http.PostAsync("/v1/validate", new ByteArrayContent(body));
            outcomes.Add($"{(int)reply.StatusCode} {reply.Content.Headers.ContentType?.MediaType}");
            await Task.Delay(reply.Headers.RetryAfter?.Delta ?? TimeSpan.Zero);
        });
        var small = await Clients.Run(
            1,
            () => !large.IsCompleted,
            async _ =>
            {
                var watch = Stopwatch.StartNew();
                await server.Send("POST", "/v1/progress/normalize", "40");
                slowestSmall = Math.Max(slowestSmall, watch.Elapsed.TotalSeconds);
                await Task.Delay(100);
            }
        );
        await large;
        Console.WriteLine(
            $"100 clients with 8 MiB bodies: {Tally(outcomes)}; meanwhile {small} small requests succeeded, the slowest in {slowestSmall:F1} s"
        );
        Console.WriteLine($"200 stalled senders: {Tally(await Task.WhenAll(stalled.Select(StatusOf)))}");

        var growing = Encoding.UTF8.GetBytes($$"""{"template":{"text":"{{new string('x', 300)}}"},"count":20000}""");
        var deaf = await Task.WhenAll(
            Enumerable.Range(0, 200).Select(_ => Open(server, "/v1/repeaters/mount", growing, growing.Length))
        );
        Console.WriteLine(
            $"200 clients that never read a 13 MiB reply: {Tally(await Task.WhenAll(deaf.Select(StatusOf)))}"
        );
        await Task.Delay(TimeSpan.FromSeconds(32));
        await server.Send("POST", "/v1/validate", heavy);
        Console.WriteLine(
            $"Afterwards an 8 MiB body succeeds. Peak resident memory: {server.PeakMegabytes} MB; unhandled faults: {server.Log.Count(line => line.Contains("Unhandled"))}"
        );
        GC.KeepAlive(deaf);
    }

    private static string Tally(IEnumerable<string> outcomes) =>
        string.Join(", ", outcomes.CountBy(outcome => outcome).Select(group => $"{group.Value} × {group.Key}"));

    private static async Task<TcpClient> Open(Server server, string path, byte[] body, int sent)
    {
        var client = new TcpClient { ReceiveBufferSize = 4096 };
        await client.ConnectAsync("127.0.0.1", server.Port);
        await client
            .GetStream()
            .WriteAsync(
                Encoding.ASCII.GetBytes(
                    $"POST {path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {body.Length}\r\n\r\n"
                )
            );
        await client.GetStream().WriteAsync(body.AsMemory(0, sent));
        return client;
    }

    private static async Task<string> StatusOf(TcpClient client)
    {
        try
        {
            var start = new byte["HTTP/1.1 200".Length];
            await client.GetStream().ReadExactlyAsync(start);
            return Encoding.ASCII.GetString(start.AsSpan(^3));
        }
        catch (IOException)
        {
            return "closed";
        }
    }
}
