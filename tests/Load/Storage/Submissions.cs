using System.Diagnostics;
using FormState.Load.Support;

namespace FormState.Load.Storage;

/// <summary>Durable submissions a second, and large uploads under a small heap.</summary>
internal static class Submissions
{
    public const string SmallHeap = "DOTNET_GCHeapHardLimit=0x10000000";
    public const string Route = "/v1/forms/booking/submissions";

    public static IEnumerable<Provider> Providers =>
        TestDatabase.PostgresServer is null ? [Provider.Sqlite] : [Provider.Sqlite, Provider.Postgres];

    public static string Example => File.ReadAllText(Repository.PathOf("examples/booking.json"));

    public static string Booking(int number, string wish = "A quiet room away from the lift, please.") =>
        $$"""
            {"guest":{"name":"Guest {{number}}","email":"guest{{number}}@example.com"},"stay":{"start":"2099-05-01","end":"2099-05-03"},"budget":[100,300],"rooms":[{"beds":2,"view":"sea"}],"wishes":"{{wish}}"}
            """;

    public static async Task RunAsync()
    {
        foreach (var provider in Providers)
        {
            using var database = new TestDatabase(provider);
            using var server = await Server.FormState(database.Variable, SmallHeap);
            await server.Send("PUT", "/v1/admin/forms/booking", Example);
            await MeasureRateAsync($"{provider}", server);
            if (provider == Provider.Postgres)
            {
                using var second = await Server.FormState(database.Variable, SmallHeap);
                await MeasureRateAsync($"{provider}, two nodes", server, second);
            }

            await server.Send(
                "PUT",
                "/v1/admin/forms/files",
                """{"title":"Files","steps":[{"key":"a","fields":[{"name":"file","type":"file"}]}]}"""
            );
            var bytes = new byte[25 << 20];
            Random.Shared.NextBytes(bytes);
            var watch = Stopwatch.StartNew();
            var replies = await Task.WhenAll(
                Enumerable
                    .Range(0, 10)
                    .Select(_ =>
                        server.Http.PostAsync(
                            "/v1/forms/files/files?field=file",
                            new MultipartFormDataContent { { new ByteArrayContent(bytes), "file", "large.bin" } }
                        )
                    )
            );
            Console.WriteLine(
                $"{provider}: {replies.Count(reply => reply.IsSuccessStatusCode)} of 10 concurrent 25 MiB uploads stored in {watch.Elapsed.TotalSeconds:F1} s under a 256 MiB heap"
            );
        }
    }

    private static async Task MeasureRateAsync(string name, params Server[] nodes)
    {
        Task Submit(int number) => nodes[number % nodes.Length].Send("POST", Route, Booking(number));
        async Task<int> Count() =>
            (int)(await nodes[0].Json("GET", "/v1/admin/forms/booking/submissions"))["meta"]["total"];

        var before = await Count();
        var warmUp = await Clients.Run(32, Clients.For(10 * nodes.Length), Submit);
        var sent = await Clients.Run(32, Clients.For(10), Submit);
        Console.WriteLine(
            $"{name}: {sent / 10} submissions a second from 32 clients; {await Count() - before} stored of {warmUp + sent} sent"
        );
    }
}
