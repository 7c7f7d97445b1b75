using System.Globalization;
using FormState.Core.Localization;
using static FormState.Api.Tests.Support.CostlyRequests;

namespace FormState.Load.Hostile;

/// <summary>The CPU time of the costliest known requests on a warm server, and the size of its caches when full.</summary>
internal static class Costly
{
    private const int WarmUpRounds = 3;
    private const int Rounds = 5;

    public static async Task<int> RunAsync(string[] only)
    {
        var worst = await MeasureRequestsAsync(name => only.Length == 0 || only.Contains(name));
        Console.WriteLine($"The costliest request took {worst:P0} of 0.25 s plus 1 s for each MiB.");
        var cached = only.Length == 0 || only.Contains("caches") ? await MeasureCachesAsync() : 0;
        return worst <= 1 && cached < 50_000_000 ? 0 : 1;
    }

    private static double ShareOfAllowed(Outcome outcome) =>
        outcome.Cpu.TotalSeconds / (0.25 + (outcome.Request.Bytes / 1_048_576.0));

    private static async Task<double> MeasureRequestsAsync(Func<string, bool> isWanted)
    {
        using var server = await MeteredServer.StartAsync();
        var outcomes = new List<(string Name, Outcome Outcome)>();
        for (var round = 0; round < WarmUpRounds + Rounds; round++)
        {
            var played = await PlayAllAsync(server, isWanted, round);
            outcomes.AddRange(round < WarmUpRounds ? [] : played);
        }

        Console.WriteLine(
            "| Request | Bytes | Status | Steps | CPU, median | CPU, most | Of the allowance |\n|---|--:|--:|--:|--:|--:|--:|"
        );
        var worst = 0.0;
        foreach (var rounds in outcomes.GroupBy(entry => entry.Name, entry => entry.Outcome))
        {
            var sorted = rounds.OrderBy(outcome => outcome.Cpu).ToList();
            var median = sorted[sorted.Count / 2];
            var status = sorted.Max(outcome => outcome.Status);
            worst = Math.Max(worst, status >= 500 ? double.PositiveInfinity : ShareOfAllowed(median));
            Console.WriteLine(
                $"| {rounds.Key} | {median.Request.Bytes:N0} | {status} | {median.Steps:N0} | {median.Cpu.TotalMilliseconds:F0} ms "
                    + $"| {sorted[^1].Cpu.TotalMilliseconds:F0} ms | {ShareOfAllowed(median):P0} |"
            );
        }

        Console.WriteLine($"The server is alive, with a live heap of {await server.HeapBytesAsync() / 1_000_000} MB.");

        return worst;
    }

    private static async Task<List<(string, Outcome)>> PlayAllAsync(
        MeteredServer server,
        Func<string, bool> isWanted,
        int round
    )
    {
        var played = new List<(string, Outcome)>();
        foreach (var (name, build) in Stateless.Where(entry => isWanted(entry.Key)))
        {
            var (path, body) = build();
            played.Add((name, await server.SendAsync(new Request("POST", path, body))));
        }

        foreach (var (name, build) in Stored.Where(entry => isWanted(entry.Key)))
        {
            var (fields, values) = build();
            var key = $"{name}-{round}";
            await server.SendAsync(new Request("PUT", $"/v1/admin/forms/{key}", Definition(fields)));
            played.Add(
                (
                    $"{name}, submitted",
                    await server.SendAsync(new Request("POST", $"/v1/forms/{key}/submissions", values))
                )
            );
            played.Add(
                (
                    $"{name}, as a draft",
                    await server.SendAsync(
                        new Request("POST", $"/v1/forms/{key}/drafts", $$"""{"values":{{values}}}""")
                    )
                )
            );
        }

        return played;
    }

    /// <summary>Offers each cache several times what it can hold, and gives the growth of the live heap.</summary>
    private static async Task<long> MeasureCachesAsync()
    {
        using var server = await MeteredServer.StartAsync();
        await FillAsync(server, 0, "en");
        var before = await server.HeapBytesAsync();
        foreach (var (index, locale) in CldrCulture.Names.Where(name => name.Length > 0).Index())
        {
            await FillAsync(server, index + 1, locale);
        }

        var growth = await server.HeapBytesAsync() - before;
        Console.WriteLine($"Full, the caches hold {growth / 1e6:F1} MB.");
        return growth;
    }

    private static async Task FillAsync(MeteredServer server, int number, string locale)
    {
        string[] members =
        [
            $$""" "rules":["regex:/^(a|b{{number}})*$/","max:{{number}}"]""",
            $$""" "calculate":{"+":[{{Each(20, index => $"{index}.5")}}]}""",
            $$""" "label":"{{new string('l', 1_000)}}","messages":{"max":"{{number}}"}""",
            "\"required\":true",
        ];
        var definition = Definition(
            Each(60, index => Field($"f{number}_{index}", "text", members[number % members.Length]))
        );
        var rules = Each(40, index =>
            $$""" "f{{index}}":["regex:/^(a|b{{number}})*$/","in:{{Each(20, value => $"{value}")}}"]"""
        );
        var data = Each(40, index => $$""" "f{{index}}":"{{new string('a', 60)}}" """);
        var recurring = Each(5, index =>
            $$"""{"category":"c","rule":"FREQ=DAILY;COUNT={{20_000 + number}}","start":"200{{index}}-01-01"}"""
        );
        var month = (2_000 + (3 * number)).ToString(CultureInfo.InvariantCulture);
        Request[] requests =
        [
            new("PUT", $"/v1/admin/forms/f{number}", definition),
            new("GET", $"/v1/forms/f{number}", ""),
            new("POST", "/v1/evaluate", $$"""{"definition":{{definition}}}"""),
            new("POST", "/v1/validate", $$"""{"locale":"{{locale}}","data":{ {{data}} },"rules":{ {{rules}} } }"""),
            new(
                "POST",
                "/v1/calendars/mutate",
                $$"""{"state":{"locale":"{{locale}}","months":24,"month":"{{month}}-01","holidays":["DE","JP","US"],"recurringDays":[{{recurring}}]},"operations":[{"op":"type","text":"1 x 2020"}]}"""
            ),
        ];
        foreach (var request in requests)
        {
            var outcome = await server.SendAsync(
                request with
                {
                    Headers = [("Accept-Language", $"{locale},{new string('x', 900)}")],
                }
            );
            if (outcome.Status >= 300 && !outcome.Reply.Contains("validation_failed", StringComparison.Ordinal))
            {
                throw new InvalidOperationException(outcome.Reply);
            }
        }
    }
}
