using System.Diagnostics;
using FormState.Api.Admin.Listing;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using FormState.Api.Storage.Postgres;
using FormState.Api.Storage.Sqlite;
using FormState.Contracts.Forms;
using FormState.Contracts.Json;
using FormState.Core;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using FormState.Core.Validation.Values;
using FormState.Load.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging.Abstractions;
using MiniExcelLibs;

namespace FormState.Load.Storage;

/// <summary>Paging, search and export at 20,000 and 200,000 submissions.</summary>
internal static class Lists
{
    private const string Route = "/v1/admin/forms/booking/submissions";
    private const long FirstTime = 1_700_000_000_000_000;

    private static readonly string[] BackgroundTables = ["\"Exports\"", "\"Receivers\""];

    public static async Task RunAsync()
    {
        foreach (var provider in Submissions.Providers)
        {
            using var database = new TestDatabase(provider);
            using (var server = await Server.FormState(database.Variable, Submissions.SmallHeap))
            {
                await server.Send("PUT", "/v1/admin/forms/booking", Submissions.Example);
                await Clients.Run(1, Clients.For(20), _ => server.Send("GET", $"{Route}?paging=cursor"));
                foreach (var (from, size) in new[] { (0, 20_000), (20_000, 200_000) })
                {
                    await SeedAsync(database, from, size);
                    string Deep(string sort, long key) =>
                        $"sort={sort}&cursor={new Cursor(key, false).ToText(Sort.Parse(sort))}";
                    var lastNew =
                        Api.Storage.Entities.SubmissionEntity.OrderOf(SubmissionStatus.New) + FirstTime + size - 100;
                    Console.WriteLine(
                        $"{provider}, {size:N0}: cursor first {await Time(server, "paging=cursor")}, last {await Time(server, Deep("-createdAt", FirstTime + 100))}, "
                            + $"last by status {await Time(server, Deep("status", lastNew))}; numbered {await Time(server, "")}; rare word {await Time(server, "q=xylophone")}; "
                            + $"common word {await Time(server, "q=quiet", 3)}; rare value {await Time(server, "filter[guest.email]=guest77@example.com")}; "
                            + $"common value {await Time(server, "filter[rooms.*.view]=sea", 3)}; by a field {await Time(server, "sort=values.guest.name&paging=cursor", 3)}"
                    );
                }

                await ExportAsync(server, provider, "xlsx");
                await ExportAsync(server, provider, "csv");
            }

            await CountQueriesAsync(database);
        }
    }

    private static async Task<string> Time(Server server, string query, int times = 41)
    {
        var samples = new List<double>();
        while (samples.Count < times)
        {
            var watch = Stopwatch.StartNew();
            var page = await server.Json("GET", $"{Route}?{query}");
            samples.Add(
                page["data"].AsArray().Count > 0
                    ? watch.Elapsed.TotalMilliseconds
                    : throw new InvalidOperationException($"{query} found nothing.")
            );
        }

        return $"{Clients.Median(samples):F1} ms";
    }

    /// <summary>Writes the rows as the server would, but many to a transaction.</summary>
    private static async Task SeedAsync(TestDatabase target, int from, int to)
    {
        Database database =
            target.Provider == Provider.Sqlite
                ? new SqliteDatabase(target.Setting.Value, NullLoggerFactory.Instance)
                : new PostgresDatabase(target.Setting.Value, NullLoggerFactory.Instance);
        await using var closing = (IAsyncDisposable)database;
        var limits = new Limits();
        var form = await new FormCatalog(database, new FormState.Api.Http.ServerLimits()).GetVersionAsync(
            "booking",
            1,
            default
        );
        foreach (var numbers in Enumerable.Range(from, to - from).Chunk(2_000))
        {
            await database.WriteAsync(db =>
                db.Submissions.AddRangeAsync(
                    numbers.Select(number =>
                    {
                        var reading = FormReading
                            .Read(
                                form,
                                JsonMap.Parse(
                                    number == 5
                                        ? Submissions.Booking(number, "Room for a Xylophoné")
                                        : Submissions.Booking(number)
                                ),
                                limits,
                                new ReadOptions(NumberReader.Invariant, default)
                            )
                            .Value;
                        var row = SubmissionIndex.NewEntity(
                            new CheckedValues(form, reading.ToStored(), new Dictionary<string, FileFacts>())
                        );
                        row.CreatedAt = FirstTime + number;
                        row.Id = SubmissionStore.IdAt(row.CreatedAt);
                        row.SetStatus(SubmissionStatus.New);
                        return row;
                    })
                )
            );
        }

        // What autovacuum would do within a minute.
        await (
            target.Provider == Provider.Postgres
                ? database.ReadAsync(db => db.Database.ExecuteSqlRawAsync("VACUUM ANALYZE"), default)
                : Task.CompletedTask
        );
    }

    private static async Task ExportAsync(Server server, Provider provider, string format)
    {
        var watch = Stopwatch.StartNew();
        var request = $$$"""{"format":"{{{format}}}","filter":{"to":"2024-01-01"}}""";
        var url =
            $"/v1/admin/exports/{(await server.Json("POST", "/v1/admin/forms/booking/exports", request))["data"]["id"]}";
        var done = false;
        var submitting = Clients.Run(
            4,
            () => !done,
            number => server.Send("POST", Submissions.Route, Submissions.Booking(number))
        );
        while (!done)
        {
            await Task.Delay(250);
            done = (string)(await server.Json("GET", url))["data"]["status"] is "done" or "failed";
        }

        var seconds = watch.Elapsed.TotalSeconds;
        var accepted = await submitting;
        watch.Restart();
        var file = await server.Send("GET", $"{url}/file");
        var download = watch.Elapsed.TotalSeconds;
        var rows = format == "csv" ? file.AsSpan().Count("\r\n"u8) : new MemoryStream(file).Query().Count();
        Console.WriteLine(
            $"{provider}: exported {rows - 1:N0} rows as {format} ({file.Length >> 20} MiB) in {seconds:F1} s and downloaded them in {download:F1} s "
                + $"under a 256 MiB heap, while {accepted:N0} submissions were accepted"
        );
    }

    private static async Task CountQueriesAsync(TestDatabase database)
    {
        using var server = await Server.FormState(
            database.Variable,
            "Logging__LogLevel__Microsoft.EntityFrameworkCore.Database.Command=Information"
        );
        await server.Send("GET", Route);
        foreach (var perPage in new[] { 1, 100 })
        {
            await Task.Delay(500);
            server.Log.Clear();
            await server.Send("GET", $"{Route}?include=values&perPage={perPage}");
            await Task.Delay(500);
            var queries = server.Log.Count(line =>
                line.Contains("Executed DbCommand") && !BackgroundTables.Any(line.Contains)
            );
            Console.WriteLine($"{database.Provider}: {queries} queries for a page of {perPage}");
        }
    }
}
