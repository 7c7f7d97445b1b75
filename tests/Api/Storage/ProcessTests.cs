using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FormState.Api.Tests.Storage;

/// <summary>What only real processes can show: races between nodes, crashes and outages.</summary>
public abstract class ProcessTests(Provider provider) : StoredFormTest(provider)
{
    private TestDatabase Database => field ??= Own(new TestDatabase(Provider));

    [Fact]
    public async Task Fifty_concurrent_submits_of_one_key_or_one_draft_store_one_submission()
    {
        var nodes = await Task.WhenAll(Enumerable.Range(0, Provider == Provider.Postgres ? 2 : 1).Select(_ => Start()));
        await Publish(FormOf("""{"name":"name","type":"text"}"""));
        var draft = (await Server.Post($"/v1/forms/{Key}/drafts", null)).Data;
        var url = $"/v1/drafts/{draft.At("id")}";
        var token = $"Draft-Token: {draft.At("token")}";
        await Server.Post($"{url}/next", null, token);

        var keyed = await Task.WhenAll(
            Enumerable
                .Range(0, 50)
                .Select(index =>
                    nodes[index % nodes.Length].Post(Submissions, """{"name":"Ada"}""", "Idempotency-Key: once")
                )
        );
        Assert.Single(keyed.Select(answer => answer.Has(201).Text).Distinct());
        Assert.Equal((49, 1), (keyed.Count(answer => answer.Header("Idempotent-Replayed") == "true"), await Count()));

        var drafted = await Task.WhenAll(
            Enumerable.Range(0, 50).Select(index => nodes[index % nodes.Length].Post($"{url}/submit", null, token))
        );
        Assert.Single(drafted.Select(answer => answer.Has(201).Text).Distinct());
        Assert.Equal(2, await Count());

        var key = (await nodes[0].Post("/v1/admin/keys", """{"name":"Desk","role":"support"}""", Admin)).Data;
        (await nodes[^1].Get(List, $"Authorization: Bearer {key.At("key")}")).Has(200);
        await nodes[0].Send("DELETE", $"/v1/admin/keys/{key.At("id")}", (string)null, Admin);
        (await nodes[^1].Get(List, $"Authorization: Bearer {key.At("key")}")).Has(401);
    }

    [Fact]
    public async Task After_a_kill_every_acknowledged_submission_is_there_and_the_export_finishes_once()
    {
        var server = await Start();
        await Publish();
        (
            await Server.Post(
                Submissions,
                With(
                    Booking,
                    """ "stay":{"start":"2099-05-10","end":"2099-05-11"},"budget":[105,300],"rooms":[{},{},{},{}] """
                )
            )
        ).FailsValidationAt("stay", "budget", "rooms");
        var acknowledged = new ConcurrentDictionary<string, string>();
        var filler = new string('x', 1_900);
        var writers = Task.WhenAll(
            Enumerable
                .Range(0, 8)
                .Select(_ =>
                    Task.Run(async () =>
                    {
                        while (true)
                        {
                            var wish = $"{Guid.NewGuid()}{filler}";
                            acknowledged[await Submit(With(Booking, $"\"wishes\":\"{wish}\""))] = wish;
                        }
                    })
                )
        );
        await Eventually(() => Server.Get("/healthz"), _ => acknowledged.Count >= 600 || writers.IsCompleted);
        var export =
            $"/v1/admin/exports/{(await Server.Post($"/v1/admin/forms/{Key}/exports", "{}", Admin)).Data.At("id")}";
        server.Kill();
        await Assert.ThrowsAnyAsync<HttpRequestException>(() => writers);

        await Start();
        var stored = new Dictionary<string, string>();
        for (var url = $"{List}?paging=cursor&perPage=100&include=values"; url != "-"; )
        {
            var page = (await Server.Get(url, Admin)).Json;
            page.All("data.*").ToList().ForEach(row => stored.Add(row.At("id"), row.At("values.wishes")));
            url = page.At("links.next?");
        }

        Assert.All(acknowledged, receipt => Assert.Equal(receipt.Value, stored[receipt.Key]));
        var ids = (await Eventually(() => Server.Get($"{export}/file", Admin), answer => answer.Status != 409))
            .Text.Split("\r\n")[1..^1]
            .Select(line => line[..36])
            .ToList();
        Assert.InRange(ids.Count, 600, stored.Count);
        Assert.Equal(stored.Keys.Order(StringComparer.Ordinal).Take(ids.Count), ids);
    }

    [Fact]
    public async Task While_storage_fails_forms_answer_503_widgets_work_and_both_recover()
    {
        var prlimit = Provider == Provider.Sqlite ? Programs.Require("prlimit") : null;
        var server = await Start();
        await Publish();
        await Submit(Booking);

        await SetWorking(false);
        Assert.Equal("5", (await Server.Post(Submissions, Booking)).Fails(503, "unavailable").Header("Retry-After"));
        Assert.Contains(
            "ada@example.com",
            (await Server.Post(Submissions, Booking, "Accept: text/html")).Has(503).Text
        );
        (await Server.Get("/readyz")).Has(Provider == Provider.Postgres ? 503 : 200);
        (await Server.Get("/v1/calendars/grid", Admin)).Has(200);

        await SetWorking(true);
        await Eventually(() => Server.Post(Submissions, Booking), answer => answer.Status == 201);
        Assert.Equal(2, await Count());
        Assert.DoesNotContain("ada@example.com", server.Output);

        // A limit on file size fails SQLite's writes as a full disk does, and needs no root.
        Task SetWorking(bool working) =>
            prlimit is not null
                ? Process
                    .Start(prlimit, ["--pid", $"{server.Process.Id}", working ? "--fsize=unlimited:" : "--fsize=1:"])
                    .WaitForExitAsync()
                : Task.Run(() => SetReachable(working));
    }

    [Fact]
    public async Task The_first_start_prints_a_key_once_and_a_configured_key_gets_back_in()
    {
        var first = await Start("FormState__AdminKey=");
        // The key is printed a moment after the address.
        await Eventually(
            () => first.Get("/v1/admin/keys", $"Authorization: Bearer {Regex.Match(first.Output, @"fs_\S+")}"),
            answer => answer.Status == 200
        );
        first.Kill();

        var second = await Start("FormState__AdminKey=");
        (await second.Get("/v1/admin/keys", Admin)).Has(401);
        second.Kill();
        Assert.DoesNotContain("fs_", second.Output);
        Assert.Equal(2, (await (await Start()).Get("/v1/admin/keys", Admin)).Data.AsArray().Count);
    }

    protected async Task<ServerProcess> Start(params string[] variables) =>
        (ServerProcess)(Server = Own(await ServerProcess.Start([Database.Variable, .. variables])));

    protected void SetReachable(bool reachable)
    {
        TestDatabase.Administer($"ALTER DATABASE {Database.Name} ALLOW_CONNECTIONS {reachable}");
        TestDatabase.Administer(
            $"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{Database.Name}' AND NOT {reachable}"
        );
    }

    public sealed class OnSqlite() : ProcessTests(Provider.Sqlite)
    {
        [Fact]
        public async Task Forwarded_addresses_count_only_from_configured_proxies()
        {
            await Start("FormState__RateLimit__PerMinute=1", "FormState__Proxies__0=127.0.0.0/8");
            await Publish();

            (await Server.Post(Submissions, Booking, "X-Forwarded-For: 203.0.113.1")).Has(201);
            (await Server.Post(Submissions, Booking, "X-Forwarded-For: 203.0.113.2")).Has(201);
            (await Server.Post(Submissions, Booking, "X-Forwarded-For: 203.0.113.3, 203.0.113.1")).Has(429);
        }
    }

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : ProcessTests(Provider.Postgres)
    {
        [Fact]
        public async Task A_node_starts_without_its_database_and_migrates_when_it_comes()
        {
            SetReachable(false);
            await Start();
            (await Server.Get("/readyz")).Has(503);

            SetReachable(true);
            (await Publish()).Has(201);
        }
    }
}
