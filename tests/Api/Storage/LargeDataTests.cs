using FormState.Api.Http;
using FormState.Api.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace FormState.Api.Tests.Storage;

/// <summary>Requests that are large, or that stand for much more than they hold.</summary>
public abstract class LargeDataTests(Provider provider) : StoredFormTest(provider)
{
    private const string Texts =
        """{"name":"name","type":"text"},{"name":"text","type":"textarea"},{"name":"rows","type":"repeater","fields":[{"name":"n","type":"number"}]}""";

    private static readonly string WideRows =
        $$"""{"name":"rows","type":"repeater","fields":[{{string.Join(',', Enumerable.Range(0, 20).Select(column => $$"""{"name":"column{{column}}","type":"text"}"""))}}]}""";

    private static string Ids(int count) =>
        string.Join(',', Enumerable.Range(0, count).Select(_ => $"\"{Guid.NewGuid()}\""));

    [Fact]
    public async Task Tens_of_thousands_of_invented_ids_are_only_ids()
    {
        await Publish(
            FormOf(
                """{"name":"rows","type":"repeater","fields":[{"name":"a","type":"file"},{"name":"b","type":"file"}]}"""
            )
        );
        var rows = string.Join(',', Enumerable.Range(0, 17_000).Select(_ => $$"""{"a":{{Ids(1)}},"b":{{Ids(1)}}}"""));
        var id = await Submit("{}");

        (await Server.Post($"/v1/forms/{Key}/drafts", $$$"""{"values":{"rows":[{{{rows}}}]}}""")).Has(201);
        var bulk = await Server.Post(
            $"{List}/bulk",
            $$"""{"ids":["{{id}}",{{Ids(9_999)}}],"status":"approved","expectedCount":1}""",
            Admin
        );

        Assert.Equal("1", bulk.Data.At("count"));
    }

    [Fact]
    public async Task What_rows_expand_to_counts_against_the_body_limit_and_the_budget()
    {
        var app = UseOwnServer(("Limits:BodyBytes", $"{1 << 20}"));
        await Publish(FormOf(WideRows));
        string Empty(int rows) => $$"""{"rows":[{{JsonNodes.Repeat("{}", rows)}}]}""";

        (await Server.Post(Submissions, Empty(10_000))).Fails(413, "payload_too_large");
        (await Server.Post($"/v1/forms/{Key}/drafts", $$"""{"values":{{Empty(10_000)}}}""")).Fails(
            413,
            "payload_too_large"
        );
        await Submit(Empty(1_000));

        var budget = app.Services.GetRequiredService<MemoryBudget>();
        Assert.True(
            SpinWait.SpinUntil(() => budget.TryHold(new DefaultHttpContext(), budget.MaxHeld), TimeSpan.FromMinutes(1))
        );
        (await Server.Post(Submissions, Empty(1_000))).Fails(503, "unavailable");
        await Submit(Empty(3));
    }

    [Fact]
    public async Task A_default_counts_for_each_row_that_gets_it()
    {
        await Publish(
            FormOf(
                $$"""{"name":"rows","type":"repeater","fields":[{"name":"a","type":"text","default":"{{new string('x', 5_000)}}"}]}"""
            )
        );

        (await Server.Post(Submissions, $$"""{"rows":[{{JsonNodes.Repeat("{}", 2_000)}}]}""")).Fails(
            413,
            "payload_too_large"
        );
    }

    [Fact]
    public async Task A_page_larger_than_the_budget_is_streamed_searched_and_exported()
    {
        UseOwnServer(("Limits:BodyBytes", $"{256 << 10}"), ("Limits:InFlightBytes", $"{2 << 20}"));
        await Publish(FormOf(Texts));
        var text = new string('x', 200_000);
        for (var number = 0; number < 15; number++)
        {
            await Submit($$"""{"name":"guest {{number}}.","text":"{{(number == 7 ? "short" : text)}}"}""");
        }

        var page = (await Server.Get($"{List}?include=values&sort=createdAt&perPage=14", Admin)).Has(200).Json;
        var export = await Server.Post($"/v1/admin/forms/{Key}/exports", "{}", Admin);
        var file = await Eventually(
            () => Server.Get($"/v1/admin/exports/{export.Data.At("id")}/file", Admin),
            answer => answer.Status == 200
        );

        Assert.Equal(
            Enumerable.Range(0, 14).Select(number => $"guest {number}."),
            page.All("data.*.values.name").Select(JsonNodes.Text)
        );
        Assert.Equal(text, page.At("data.13.values.text"));
        Assert.Equal("15", page.At("meta.total"));
        Assert.Equal("1", (await Server.Get($"{List}?q=guest 12.", Admin)).Json.At("meta.total"));
        Assert.Equal("15", (await Server.Get($"{List}?q=gu", Admin)).Json.At("meta.total"));
        Assert.Equal(17, file.Text.Split("\r\n").Length);
    }

    [Fact]
    public async Task The_log_holds_only_what_changed_in_a_large_submission()
    {
        await Publish(FormOf(Texts));
        var text = new string('x', 50_000);
        var id = await Submit(
            $$"""{"name":"Ann","text":"{{text}}","rows":[{{string.Join(',', Enumerable.Range(0, 2_000).Select(n => $"{{\"n\":{n}}}"))}}]}"""
        );
        foreach (var change in new[] { """ "name":"Bo","rows.5.n":-5 """, """ "rows.9":null """, """ "text":"cut" """ })
        {
            (await Server.Send("PATCH", $"/v1/admin/submissions/{id}", $"{{\"values\":{{{change}}}}}", Admin)).Has(200);
        }

        var log = (await Server.Get($"/v1/admin/audit-logs?targetId={id}&sort=createdAt", Admin)).Data;

        Assert.Equal("""{"name":"Ann","rows":{"5":{"n":5}}}""", log.At("0.before.values"));
        Assert.Equal("""{"name":"Bo","rows":{"5":{"n":-5}}}""", log.At("0.after.values"));
        Assert.Equal("""{"rows":{"9":{"n":9}}}""", log.At("1.before.values"));
        Assert.Equal(text, log.At("2.before.values.text"));
    }

    [Fact]
    public async Task Edits_of_one_submission_at_once_all_survive()
    {
        await Publish(FormOf(Texts));
        var url = $"/v1/admin/submissions/{await Submit($$"""{"rows":[{{JsonNodes.Repeat("{}", 8)}}]}""")}";

        var answers = await Task.WhenAll(
            Enumerable
                .Range(0, 8)
                .Select(row => Server.Send("PATCH", url, $$$"""{"values":{"rows.{{{row}}}.n":{{{row}}}}}""", Admin))
        );

        Assert.All(answers, answer => answer.Has(200));
        Assert.Equal("0 1 2 3 4 5 6 7", (await Server.Get(url, Admin)).Data.At("values.rows.*.n"));
    }

    [Fact]
    public async Task A_write_that_the_database_refuses_fails_alone()
    {
        var app = UseOwnServer();
        await Publish(FormOf(Texts));
        await Read(db => db.Database.ExecuteSqlRawAsync("""CREATE UNIQUE INDEX once ON "Submissions" ("Excerpt")"""));
        await Submit("""{"name":"taken"}""");

        var broken = app
            .Services.GetRequiredService<Database>()
            .WriteAsync(db => db.Database.ExecuteSqlRawAsync("no SQL"));
        var answers = await Task.WhenAll(
            Enumerable
                .Range(0, 30)
                .Select(number => Server.Post(Submissions, $$"""{"name":"{{(number == 15 ? "taken" : number)}}"}"""))
        );

        await Assert.ThrowsAnyAsync<System.Data.Common.DbException>(() => broken);
        Assert.Equal(
            Enumerable.Range(0, 30).Select(number => number == 15 ? 500 : 201),
            answers.Select(answer => answer.Status)
        );
        Assert.Equal(30, await Count());
    }

    public sealed class OnSqlite() : LargeDataTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : LargeDataTests(Provider.Postgres);
}
