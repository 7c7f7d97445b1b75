using System.Diagnostics;
using FormState.Load.Support;

namespace FormState.Load.Http;

/// <summary>The time from launching the server, with no database yet, to its first grid and to its being ready.</summary>
internal static class Startup
{
    private const int Launches = 9;

    public static async Task RunAsync()
    {
        var grids = new List<double>();
        var readies = new List<double>();
        while (grids.Count < Launches)
        {
            var watch = Stopwatch.StartNew();
            using var server = await Server.FormState();
            grids.Add(watch.Elapsed.TotalSeconds);
            await server.Send("GET", "/readyz");
            readies.Add(watch.Elapsed.TotalSeconds);
        }

        Console.WriteLine($"First grid after {Clients.Median(grids):F2} s; ready after {Clients.Median(readies):F2} s");
    }
}
