using System.Net.Http.Headers;
using System.Text;
using System.Text.RegularExpressions;
using FormState.Load.Support;

namespace FormState.Load.Hostile;

internal sealed record Request(string Method, string Path, string Body)
{
    public string ContentType { get; init; } = "application/json";

    public (string Name, string Value)[] Headers { get; init; } = [];

    public int Bytes => Encoding.UTF8.GetByteCount(Body);
}

/// <param name="Steps">What the request's budget counted.</param>
/// <param name="PatternTime">What its regex rules took, which goes by the clock.</param>
internal sealed record Outcome(
    Request Request,
    int Status,
    string Reply,
    TimeSpan Cpu,
    long Steps,
    TimeSpan PatternTime
);

/// <summary>A server with a 256 MiB heap that takes one request at a time, and tells what each one cost.</summary>
internal sealed partial class MeteredServer(Server server) : IDisposable
{
    private const int MaxReplyKept = 2_000;

    public static async Task<MeteredServer> StartAsync()
    {
        var server = await Server.FormState(
            "DOTNET_GCHeapHardLimit=0x10000000",
            $"DOTNET_STARTUP_HOOKS={typeof(StartupHook).Assembly.Location}",
            "Logging__LogLevel__FormState.Api.Http.RequestBudget=Debug"
        );
        await server.Send("GET", "/readyz");
        return new MeteredServer(server);
    }

    /// <exception cref="HttpRequestException">The server has died, or hung up.</exception>
    public async Task<Outcome> SendAsync(Request request)
    {
        using var message = new HttpRequestMessage(new HttpMethod(request.Method), request.Path)
        {
            Content = new ByteArrayContent(Encoding.UTF8.GetBytes(request.Body))
            {
                Headers = { ContentType = MediaTypeHeaderValue.Parse(request.ContentType) },
            },
        };
        foreach (var (name, value) in request.Headers)
        {
            message.Headers.TryAddWithoutValidation(name, value);
        }

        var before = await AskAsync("cpu");
        using var response = await server.Http.SendAsync(message);
        var reply = await response.Content.ReadAsStringAsync();
        var spent = await ReadUntilAsync(Spent());
        var cpu = TimeSpan.FromTicks(await AskAsync("cpu") - before);
        return new Outcome(
            request,
            (int)response.StatusCode,
            // A draft's id comes first in its reply, and its token last.
            reply.Length <= MaxReplyKept
                ? reply
                : reply[..(MaxReplyKept / 2)] + reply[^(MaxReplyKept / 2)..],
            cpu,
            long.Parse(spent.Groups["steps"].Value, null),
            TimeSpan.FromMilliseconds(long.Parse(spent.Groups["patterns"].Value, null))
        );
    }

    /// <summary>The live heap, after a full collection.</summary>
    public Task<long> HeapBytesAsync() => AskAsync("heap");

    public void Dispose() => server.Dispose();

    [GeneratedRegex(@"took (?<steps>\d+) of .* (?<patterns>\d+) ms")]
    private static partial Regex Spent();

    [GeneratedRegex($@"^{StartupHook.Prefix}(\d+)")]
    private static partial Regex Probed();

    private async Task<long> AskAsync(string question)
    {
        await server.Input.WriteLineAsync(question);
        return long.Parse((await ReadUntilAsync(Probed())).Groups[1].Value, null);
    }

    private async Task<Match> ReadUntilAsync(Regex wanted)
    {
        while (!server.HasExited)
        {
            if (!server.Log.TryDequeue(out var line))
            {
                await Task.Delay(1);
            }
            else if (wanted.Match(line) is { Success: true } match)
            {
                return match;
            }
            else if (line.Contains(" fail: ", StringComparison.Ordinal))
            {
                Console.WriteLine(line[..Math.Min(line.Length, MaxReplyKept)]);
            }
        }

        throw new HttpRequestException("The server has died.");
    }
}
