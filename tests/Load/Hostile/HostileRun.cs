namespace FormState.Load.Hostile;

/// <summary>
/// Plays one seed after another against a server with a 256 MiB heap. It fails on a 5xx, on a crash, and on CPU time
/// that the request's budget did not count.
/// </summary>
internal static class HostileRun
{
    // A request that looks costly is played again, since the compiler, the collector or a neighbour may have been at work.
    private const int Tries = 6;

    /// <param name="goOn">Whether to play one more seed, given how many were played.</param>
    public static async Task<int> RunAsync(int firstSeed, Func<int, bool> goOn)
    {
        using var server = await MeteredServer.StartAsync();
        var statuses = new SortedDictionary<int, int>();
        var failures = 0;
        var seed = firstSeed;
        for (; goOn(seed - firstSeed); seed++)
        {
            try
            {
                var outcomes = await Scenario.PlayAsync(server, seed, salt: 0);
                outcomes.ForEach(outcome => statuses[outcome.Status] = statuses.GetValueOrDefault(outcome.Status) + 1);
                if (await FindFaultAsync(server, seed, outcomes) is { } fault)
                {
                    failures++;
                    await ReportAsync(seed, fault);
                }
            }
            catch (Exception lost) when (lost is HttpRequestException or TaskCanceledException or IOException)
            {
                Console.WriteLine($"Seed {seed}: the server died or stalled. {lost.Message}");
                return 1;
            }
        }

        var tally = string.Join(", ", statuses.Select(status => $"{status.Value} × {status.Key}"));
        Console.WriteLine(
            $"Seeds {firstSeed} to {seed - 1}: {tally}; {failures} failed. Live heap: {await server.HeapBytesAsync() >> 20} MiB"
        );
        return failures == 0 ? 0 : 1;
    }

    /// <summary>A step stands for 50 ns. The margin is for slower machines, and for reading and writing bytes.</summary>
    private static bool IsUncounted(Outcome outcome)
    {
        var counted = TimeSpan.FromMicroseconds((outcome.Steps * 0.15) + (outcome.Request.Bytes * 0.3));
        return outcome.Cpu > TimeSpan.FromMilliseconds(50) + counted + (2 * outcome.PatternTime);
    }

    private static async Task<Outcome> FindFaultAsync(MeteredServer server, int seed, List<Outcome> outcomes)
    {
        var suspects = Enumerable.Range(0, outcomes.Count).ToList();
        for (var salt = 1; ; salt++)
        {
            if (outcomes.Find(outcome => outcome.Status >= 500) is { } failed)
            {
                return failed;
            }

            suspects.RemoveAll(index => index >= outcomes.Count || !IsUncounted(outcomes[index]));
            if (suspects.Count == 0 || salt == Tries)
            {
                return suspects.Count == 0 ? null : outcomes[suspects[0]];
            }

            // The runtime optimizes hot code in the background, and only while the server is quiet.
            await Task.Delay(TimeSpan.FromSeconds(salt - 1));
            outcomes = await Scenario.PlayAsync(server, seed, salt);
        }
    }

    private static async Task ReportAsync(int seed, Outcome outcome)
    {
        var request = outcome.Request;
        var file = Path.Combine(
            Directory.CreateDirectory(Repository.PathOf("artifacts/hostile")).FullName,
            $"{seed}.txt"
        );
        await File.WriteAllTextAsync(file, request.Body);
        Console.WriteLine(
            $"Seed {seed}: {request.Method} {request.Path} with {request.Bytes:N0} bytes got {outcome.Status} after "
                + $"{outcome.Cpu.TotalMilliseconds:F0} ms of CPU, with {outcome.Steps:N0} steps counted. Its body is in {file}"
        );
    }
}
