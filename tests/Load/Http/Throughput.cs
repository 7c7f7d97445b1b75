using System.Diagnostics;
using System.Text.RegularExpressions;
using FormState.Load.Support;

namespace FormState.Load.Http;

/// <summary>wrk against FormState, the Node peer and the floor, in turns.</summary>
internal static class Throughput
{
    // Many short rounds, so that a shared machine's slow spells fall on all servers alike.
    private const int Rounds = 15;
    private const int RoundSeconds = 1;
    private const int WarmUpSeconds = 10;

    private static readonly (string Name, string Path)[] Requests =
    [
        ("calendar", "/v1/calendars/grid"),
        ("repeater", "/v1/repeaters/mutate"),
        ("validate", "/v1/validate"),
    ];

    public static async Task RunAsync(string[] only)
    {
        using var folder = new TemporaryFolder();
        using var formState = await Server.FormState();
        using var peer = await Server.Start(
            "node",
            port => [Repository.PathOf("tests/Load/peer.mjs"), $"{port}"],
            "NODE_ENV=production"
        );
        var baselineDll = Environment.GetEnvironmentVariable("FORMSTATE_BASELINE_DLL");
        using var baseline = baselineDll is null ? null : await Server.FromDll(baselineDll);
        Console.WriteLine(
            "| Request | FormState | Peer | Floor | Baseline | The peer's CPU time |\n|---|--:|--:|--:|--:|--:|"
        );
        foreach (var (name, path) in Requests.Where(request => only.Length == 0 || only.Contains(request.Name)))
        {
            var body = Repository.PathOf($"tests/Load/requests/{name}.json");
            var reply = Path.Combine(folder.Path, name);
            await File.WriteAllBytesAsync(reply, await formState.Send("POST", path, await File.ReadAllTextAsync(body)));
            using var floor = await Server.Start("dotnet", port =>
                [typeof(Floor).Assembly.Location, "floor", $"{port}", reply]
            );
            Server[] servers = [formState, peer, floor, baseline];
            var rounds = servers.OfType<Server>().ToDictionary(server => server, _ => new List<Round>());

            // The first round only lets the compilers warm up.
            for (var round = 0; round <= Rounds; round++)
            {
                foreach (var (server, samples) in rounds)
                {
                    samples.Add(await MeasureAsync(server, path, body, round == 0 ? WarmUpSeconds : RoundSeconds));
                }
            }

            double Rate(Server server) => Clients.Median(rounds[server].Skip(1).Select(round => round.Rate));
            double Cpu(Server server) => Clients.Median(rounds[server].Skip(1).Select(round => round.CpuMicroseconds));
            var cells = servers.Select(server =>
                server is null ? "" : $"{Cpu(server):F0} µs, {Rate(server):N0} a second"
            );
            Console.WriteLine($"| {name} | {string.Join(" | ", cells)} | {Cpu(peer) / Cpu(formState):F2}x |");
        }

        Console.WriteLine($"FormState's peak resident memory: {formState.PeakMegabytes} MB");
    }

    private static async Task<Round> MeasureAsync(Server server, string path, string body, int seconds)
    {
        var before = server.CpuTime;
        var report = await WrkAsync($"http://127.0.0.1:{server.Port}{path}", body, seconds);
        var spent = server.CpuTime - before;
        var requests = ReadNumber(report, @"(\d+) requests in");

        // wrk may run a tenth of a second over, so only it knows the rate.
        var rate = ReadNumber(report, @"Requests/sec:\s+([\d.]+)");
        return new Round(rate, spent.TotalMicroseconds / requests);
    }

    private static double ReadNumber(string report, string pattern) =>
        double.Parse(Regex.Match(report, pattern).Groups[1].Value, null);

    private static async Task<string> WrkAsync(string url, string body, int seconds)
    {
        using var wrk = Process.Start(
            new ProcessStartInfo(
                "wrk",
                ["-t1", "-c32", $"-d{seconds}s", "-s", Repository.PathOf("tests/Load/post.lua"), url, "--", body]
            )
            {
                RedirectStandardOutput = true,
            }
        );
        var report = await wrk.StandardOutput.ReadToEndAsync();
        if (report.Contains("Non-2xx"))
        {
            throw new InvalidOperationException(report);
        }

        return report;
    }

    private sealed record Round(double Rate, double CpuMicroseconds);
}
