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
            Task Submit(int number) => server.Send("POST", Route, Booking(number));
            var warmUp = await Clients.Run(32, Clients.For(10), Submit);
            var sent = await Clients.Run(32, Clients.For(10), Submit);
            var stored = (int)(await server.Json("GET", "/v1/admin/forms/booking/submissions"))["meta"]["total"];
            Console.WriteLine(
                $"{provider}: {sent / 10} submissions a second from 32 clients ({warmUp / 10} in the first 10 s); {stored} stored of {warmUp + sent} sent"
            );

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
}
