using System.Diagnostics;
using FormState.Load.Support;

namespace FormState.Load.Storage;

/// <summary>What one webhook costs the submissions. A form with one and a form without take turns.</summary>
internal static class Webhooks
{
    private const int Seconds = 5;

    public static async Task RunAsync()
    {
        foreach (var provider in Submissions.Providers)
        {
            using var database = new TestDatabase(provider);
            await using var receiver = await Receiver.Start();
            using var server = await Server.FormState(
                database.Variable,
                "FormState__Webhooks__AllowedNetworks__0=127.0.0.1"
            );
            await server.Send("PUT", "/v1/admin/forms/plain", Submissions.Example);
            await server.Send("PUT", "/v1/admin/forms/hooked", Submissions.Example);
            await server.Send("POST", "/v1/admin/forms/hooked/webhooks", $$"""{"url":"{{receiver.Url}}"}""");

            var rounds = new List<(double Plain, double Hooked, double Lag)>();
            while (rounds.Count < 7)
            {
                rounds.Add(await MeasureRoundAsync(server, receiver));
            }

            var warm = rounds[2..];
            Console.WriteLine(
                $"{provider}: {Clients.Median(warm.Select(round => round.Plain)):F0} submissions a second without a webhook and "
                    + $"{Clients.Median(warm.Select(round => round.Hooked)):F0} with one; the last arrived after {Clients.Median(warm.Select(round => round.Lag)):F1} s"
            );
        }
    }

    private static async Task<(double Plain, double Hooked, double Lag)> MeasureRoundAsync(
        Server server,
        Receiver receiver
    )
    {
        Task<int> Submit(string key) =>
            Clients.Run(32, Clients.For(Seconds), number =>
                server.Send("POST", $"/v1/forms/{key}/submissions", Submissions.Booking(number))
            );

        var plain = await Submit("plain");
        receiver.Requests.Clear();
        var hooked = await Submit("hooked");
        var lag = Stopwatch.StartNew();
        while (receiver.Requests.Count < hooked)
        {
            await Task.Delay(20);
        }

        return (plain / Seconds, hooked / Seconds, lag.Elapsed.TotalSeconds);
    }
}
