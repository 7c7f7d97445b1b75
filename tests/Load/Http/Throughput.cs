using System.Diagnostics;
using System.Text.RegularExpressions;
using FormState.Load.Support;

namespace FormState.Load.Http;

/// <summary>wrk against FormState, the Node peer and the floor, in turns.</summary>
internal static class Throughput
{
    private const int Rounds = 3;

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
        Console.WriteLine(
            "| Request | FormState | Peer | Floor | Against the peer | Against the floor |\n|---|--:|--:|--:|--:|--:|"
        );
        foreach (var (name, path) in Requests.Where(request => only.Length == 0 || only.Contains(request.Name)))
        {
            var body = Repository.PathOf($"tests/Load/requests/{name}.json");
            var reply = Path.Combine(folder.Path, name);
            await File.WriteAllBytesAsync(reply, await formState.Send("POST", path, await File.ReadAllTextAsync(body)));
            using var floor = await Server.Start("dotnet", port =>
                [typeof(Floor).Assembly.Location, "floor", $"{port}", reply]
            );
            var rates = new[] { formState, peer, floor }.ToDictionary(server => server, _ => new List<double>());
            // The first round only lets the compilers warm up.
            for (var round = 0; round <= Rounds; round++)
            {
                foreach (var (server, samples) in rates)
                {
                    samples.Add(await WrkAsync($"http://127.0.0.1:{server.Port}{path}", body, round == 0 ? 10 : 5));
                }
            }

            double Rate(Server server) => Clients.Median(rates[server].Skip(1));
            Console.WriteLine(
                $"| {name} | {Rate(formState):N0} | {Rate(peer):N0} | {Rate(floor):N0} | {Rate(formState) / Rate(peer):F1}x | {Rate(formState) / Rate(floor):P0} |"
            );
        }

        Console.WriteLine($"FormState's peak resident memory: {formState.PeakMegabytes} MB");
    }

    private static async Task<double> WrkAsync(string url, string body, int seconds)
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
        return report.Contains("Non-2xx")
            ? throw new InvalidOperationException(report)
            : double.Parse(Regex.Match(report, @"Requests/sec:\s*(\S+)").Groups[1].Value, null);
    }
}
