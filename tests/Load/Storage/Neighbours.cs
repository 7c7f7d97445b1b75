using System.Collections.Concurrent;
using System.Diagnostics;
using FormState.Load.Support;

namespace FormState.Load.Storage;

/// <summary>How long an ordinary client's submissions take while another client does its worst.</summary>
internal sealed class Neighbours(Server server)
{
    private const string Heap = "DOTNET_GCHeapHardLimit=0x20000000";
    private const string Text = """{"name":"name","type":"text"},{"name":"text","type":"textarea"}""";

    private readonly ConcurrentBag<int> statuses = [];

    public static async Task RunAsync()
    {
        foreach (var provider in Submissions.Providers)
        {
            using var database = new TestDatabase(provider);
            using var server = await Server.FormState(database.Variable, Heap);
            await server.Send("PUT", "/v1/admin/forms/booking", Submissions.Example);
            await Clients.Run(8, Clients.For(5), number =>
                server.Send("POST", Submissions.Route, Submissions.Booking(number))
            );
            Console.WriteLine(
                $"| {provider} | Seconds | Its replies | Slowest other submission, ms |\n|---|--:|---|--:|"
            );
            await new Neighbours(server).RunAllAsync();
        }
    }

    private static string Join(int count, Func<int, string> entry) =>
        string.Join(',', Enumerable.Range(0, count).Select(entry));

    private static string RandomText(int length) =>
        Random.Shared.GetString("abcdefghijklmnopqrstuvwxyz0123456789 ", length);

    private async Task RunAllAsync()
    {
        await Publish(
            "files",
            """{"name":"rows","type":"repeater","fields":[{"name":"a","type":"file"},{"name":"b","type":"file"}]},{"name":"file","type":"file"}"""
        );
        var ids = Join(17_000, _ => $$"""{"a":"{{Guid.NewGuid()}}","b":"{{Guid.NewGuid()}}"}""");
        await Measure("A draft with 34,000 invented file ids", () =>
            Send("POST", "/v1/forms/files/drafts", $$$"""{"values":{"rows":[{{{ids}}}]}}""")
        );

        var bulk = $$"""{"status":"approved","ids":[{{Join(10_000, _ => $"\"{Guid.NewGuid()}\"")}}]}""";
        await Measure("A bulk action on 10,000 ids", () =>
            Send("POST", "/v1/admin/forms/booking/submissions/bulk", bulk)
        );
        await Measure("A bulk action on all rows", () =>
            Send("POST", "/v1/admin/forms/booking/submissions/bulk", """{"status":"approved","filter":{}}""")
        );

        await Publish(
            "depends",
            """{"name":"tags","type":"multiselect","options":[{"value":"a"}]},{"name":"rows","type":"repeater","fields":[{"name":"x","type":"text","visibleWhen":{"field":"tags","in":["a"]}}]}"""
        );
        var dependent =
            $$$"""{"values":{"tags":[{{{Join(8_000, number => $"\"t{number}\"")}}}],"rows":[{{{Join(8_000, _ => "{}")}}}]}}""";
        await Measure("8,000 rows that depend on 8,000 entries", () =>
            Send("POST", "/v1/forms/depends/drafts", dependent)
        );

        await Publish(
            "wide",
            $$"""{"name":"rows","type":"repeater","fields":[{{Join(20, column => $$"""{"name":"a_long_column{{column}}","type":"text"}""")}}]}"""
        );
        var empty = $$"""{"rows":[{{Join(10_000, _ => "{}")}}]}""";
        await Measure("24 bodies of 10,000 empty rows at once", () =>
            AtOnce(24, () => Send("POST", "/v1/forms/wide/submissions", empty))
        );
        await Measure("The same as drafts", () =>
            AtOnce(24, () => Send("POST", "/v1/forms/wide/drafts", $$"""{"values":{{empty}}}"""))
        );

        await RunLargeTextsAsync();
        var bytes = new byte[25 << 20];
        await Measure("Four uploads of 25 MiB at once", () =>
            AtOnce(4, () =>
                Send(
                    "POST",
                    "/v1/forms/files/files?field=file",
                    new MultipartFormDataContent { { new ByteArrayContent(bytes), "file", "a" } }
                )
            )
        );
    }

    private async Task RunLargeTextsAsync()
    {
        await Publish("texts", Text);
        var large = $$"""{"text":"{{RandomText(3 << 20)}}"}""";
        await Measure("100 submissions of 3 MiB", () =>
            InTurn(100, _ => Send("POST", "/v1/forms/texts/submissions", large))
        );
        await Measure("Listing them with their values", () =>
            Send("GET", "/v1/admin/forms/texts/submissions?include=values&perPage=100")
        );

        var url =
            $"/v1/admin/submissions/{(await server.Json("GET", "/v1/admin/forms/texts/submissions"))["data"][0]["id"]}";
        await Measure("20 edits of one, the audit log, and deleting it", async () =>
        {
            await InTurn(20, number => Send("PATCH", url, $$$"""{"values":{"name":"{{{number}}}"}}"""));
            await Send("GET", "/v1/admin/audit-logs?perPage=100");
            await Send("DELETE", url);
        });

        var values = $$$"""{"values":{"text":"{{{RandomText(7 << 20)}}}"}}""";
        await Measure("Eight drafts of 7 MiB, and deleting them", () => InTurn(8, async _ =>
            {
                var draft = (await server.Json("POST", "/v1/forms/texts/drafts", values))["data"];
                await Send("DELETE", $"/v1/drafts/{draft["id"]}", content: null, (string)draft["token"]);
            }));
    }

    private static Task AtOnce(int count, Func<Task> call) =>
        Task.WhenAll(Enumerable.Range(0, count).Select(_ => call()));

    private static async Task InTurn(int count, Func<int, Task> call)
    {
        for (var number = 0; number < count; number++)
        {
            await call(number);
        }
    }

    private async Task Measure(string name, Func<Task> trouble)
    {
        statuses.Clear();
        var watch = Stopwatch.StartNew();
        var running = Task.Run(trouble);
        var slowest = 0.0;
        while (!running.IsCompleted)
        {
            var started = Stopwatch.GetTimestamp();
            await server.Send("POST", Submissions.Route, Submissions.Booking(1));
            slowest = Math.Max(slowest, Stopwatch.GetElapsedTime(started).TotalMilliseconds);
            await Task.Delay(10);
        }

        await running;
        var replies = statuses
            .CountBy(status => status)
            .OrderBy(count => count.Key)
            .Select(count => $"{count.Value} × {count.Key}");
        Console.WriteLine(
            $"| {name} | {watch.Elapsed.TotalSeconds:F1} | {string.Join(", ", replies)} | {slowest:F0} |"
        );
    }

    private Task<byte[]> Publish(string key, string fields) =>
        server.Send(
            "PUT",
            $"/v1/admin/forms/{key}",
            $$"""{"title":"Test","steps":[{"key":"only","fields":[{{fields}}]}]}"""
        );

    private Task Send(string method, string path, string json) => Send(method, path, new StringContent(json));

    private async Task Send(string method, string path, HttpContent content = null, string draftToken = "")
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path) { Content = content };
        request.Headers.TryAddWithoutValidation("Draft-Token", draftToken);
        using var response = await server.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        await response.Content.CopyToAsync(Stream.Null);
        statuses.Add((int)response.StatusCode);
    }
}
