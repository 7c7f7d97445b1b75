using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using Microsoft.Extensions.DependencyInjection;

namespace FormState.Api.Tests.Admin;

public abstract class ListingTests(Provider provider) : StoredFormTest(provider)
{
    private const string Fields = """
        {"name":"n","type":"number"},{"name":"guest.nickname","type":"text"},{"name":"vip","type":"checkbox"},
        {"name":"pets","type":"repeater","fields":[{"name":"kind","type":"text"}]}
        """;

    [Theory]
    [InlineData("q=celeste", "1")]
    [InlineData("q=STRASSE", "5")]
    [InlineData("q=%25", "2")]
    [InlineData("q=0_s", "3")]
    [InlineData("q=%5C", "4")]
    [InlineData("q=%22 OR 1=1 --", "4")]
    [InlineData("q=東京", "5")]
    [InlineData("q=nickname", "")]
    [InlineData("q=true", "")]
    [InlineData("q=cat", "2")]
    [InlineData("filter[guest.nickname]=Céleste", "1")]
    [InlineData("filter[guest.nickname]=Céle", "")]
    [InlineData("filter[vip]=on&filter[pets.*.kind]=dog", "2")]
    [InlineData("filter[n]=3.0", "3")]
    [InlineData("status=approved,rejected", "4 2")]
    [InlineData("status=new&sort=created_at", "1 3 5")]
    [InlineData("sort=status", "4 1 3 5 2")]
    [InlineData("sort=-status&paging=cursor", "2 5 3 1 4")]
    [InlineData("preset=today", "5 4 3 2 1")]
    [InlineData("to=2026-04-15&timeZone=Pacific/Kiritimati", "")]
    [InlineData("from=0001-01-01&to=9999-12-31&perPage=1", "5")]
    public async Task Search_filters_and_sorts(string query, string numbers)
    {
        await Publish(FormOf(Fields));
        string[] rows =
        [
            "\"Céleste\"}",
            "\"100% sure\"},\"vip\":true,\"pets\":[{\"kind\":\"cat\"},{\"kind\":\"dog\"}]",
            "\"100_sure\"},\"vip\":true",
            "\"\\\\ \\\" or 1=1 --\"}",
            "\"Straße 東京\"}",
        ];
        foreach (var (index, row) in rows.Index())
        {
            var id = await Submit($"{{\"n\":{index + 1},\"guest\":{{\"nickname\":{row}}}");
            await Server.Send(
                "PATCH",
                $"/v1/admin/submissions/{id}",
                $$"""{"status":"{{index switch { 1 => "rejected", 3 => "approved", _ => "new" }}}"}""",
                Admin
            );
        }

        Assert.Equal(numbers, (await Server.Get($"{List}?include=values&{query}", Admin)).Data.At("*.values.n"));
    }

    [Fact]
    public async Task A_word_too_common_for_the_index_is_found_in_every_row_that_has_it()
    {
        var app = UseOwnServer();
        await Publish(FormOf(Fields));
        await app
            .Services.GetRequiredService<Database>()
            .WriteAsync(db =>
                db.Submissions.AddRangeAsync(
                    Enumerable
                        .Range(1, 10_100)
                        .Select(number => new SubmissionEntity
                        {
                            Id = Guid.NewGuid(),
                            FormKey = Key,
                            Version = 1,
                            CreatedAt = number,
                            SearchText = number <= 50 ? "seldom" : "often",
                        })
                )
            );

        Assert.Equal("10050", (await app.Get($"{List}?q=Oftén", Admin)).Json.At("meta.total"));
        Assert.Equal("50", (await app.Get($"{List}?q=Seldóm", Admin)).Json.At("meta.total"));
    }

    [Theory]
    [InlineData("sort=name", "sort")]
    [InlineData("status=lost", "status.0")]
    [InlineData("filter[n');DROP TABLE x;--]=1", "filter.n');DROP TABLE x;--")]
    [InlineData("cursor=bm9uc2Vuc2U", "cursor")]
    [InlineData("from=2026-02-01&to=2026-01-01", "to")]
    [InlineData("per_page=101", "perPage")]
    [InlineData("page=0", "page")]
    [InlineData("q=a%00", "q")]
    public async Task Bad_parameters_are_named(string query, string path)
    {
        await Publish(FormOf(Fields));

        (await Server.Get($"{List}?{query}", Admin)).IsInvalidAt(path);
    }

    [Fact]
    public async Task Links_and_meta_keep_the_filters_on_every_kind_of_page()
    {
        await Fill(5);
        var second = await Page("page=2");
        var beyond = await Page("page=2147483647");
        var simple = await Page("paging=simple&page=3");

        Assert.Equal(
            """{"total":5,"page":2,"perPage":2,"lastPage":3,"from":3,"to":4,"filters":{"status":["new"]},"summary":"Showing 3 to 4 of 5 submissions."}""",
            second.At("meta")
        );
        Assert.Equal($"{List}?status=new&perPage=2&page=3", second.At("links.next"));
        Assert.Equal(
            ("[]", second.At("links.last"), "-"),
            (beyond.At("data"), beyond.At("links.prev"), beyond.At("links.next?"))
        );
        Assert.Equal(("-", "-", "5"), (simple.At("meta.total?"), simple.At("links.next?"), simple.At("meta.to")));
        Assert.Equal("No submissions match these filters.", (await Page("q=nobody")).At("meta.summary"));

        var first = await Page("paging=cursor");
        var back = await Server.Get((await Server.Get(first.At("links.next"), Admin)).Json.At("links.prev"), Admin);
        Assert.Equal(first.At("data"), back.Json.At("data"));
        (await Server.Get($"{first.At("links.next")}&sort=status", Admin)).IsInvalidAt("cursor");

        async Task<JsonNode> Page(string query) =>
            (await Server.Get($"{List}?status=new&perPage=2&{query}", Admin)).Has(200).Json;
    }

    [Theory]
    [InlineData("createdAt")]
    [InlineData("-createdAt")]
    [InlineData("status")]
    public async Task A_cursor_walk_under_concurrent_inserts_skips_and_repeats_nothing(string sort)
    {
        await Fill(20);
        var inserting = Task.WhenAll(
            Enumerable
                .Range(0, 6)
                .Select(_ =>
                    Task.Run(async () =>
                    {
                        for (var count = 0; count < 12; count++)
                        {
                            await Submit("{}");
                        }
                    })
                )
        );
        var walked = new List<string>();
        for (var url = $"{List}?paging=cursor&perPage=3&sort={sort}"; url != "-"; )
        {
            var page = (await Server.Get(url, Admin)).Json;
            walked.AddRange(page.All("data.*.id").Select(id => id.Text()));
            url = page.At("links.next?");
        }

        await inserting;
        var oldestFirst = (await Server.Get($"{List}?perPage=100&sort=createdAt", Admin)).Data.At("*.id").Split(' ');
        Assert.True(walked.Count >= 20);
        Assert.Equal(oldestFirst[..walked.Count], sort[0] == '-' ? walked.AsEnumerable().Reverse() : walked);
        Assert.Equal(oldestFirst.Order(StringComparer.Ordinal), oldestFirst);
    }

    private async Task Fill(int count)
    {
        await Publish(FormOf(Fields));
        await Task.WhenAll(Enumerable.Range(0, count).Select(_ => Submit("{}")));
    }

    public sealed class OnSqlite() : ListingTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : ListingTests(Provider.Postgres);
}
