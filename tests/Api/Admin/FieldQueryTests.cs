using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using FormState.Contracts.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace FormState.Api.Tests.Admin;

/// <summary>Filters and sorts that name a field, and the search by words.</summary>
public abstract class FieldQueryTests(Provider provider) : StoredFormTest(provider)
{
    private const string Fields = """
        {"name":"tag","type":"text"},{"name":"guest.name","type":"text"},{"name":"price","type":"number"},
        {"name":"stay","type":"dateRange"},{"name":"rows","type":"repeater","fields":[{"name":"a","type":"text"}]},
        {"name":"topic","type":"select","label":"Topic","options":[{"value":"x1","label":"Billing"},{"value":"x2","label":"Press"}]}
        """;

    private static readonly string[] Rows =
    [
        """{"tag":"a","guest":{"name":"Zoe Adler"},"price":10,"topic":"x1"}""",
        """{"tag":"b","guest":{"name":"émile"},"price":9.5,"stay":{"start":"2026-06-01","end":"2026-06-02"}}""",
        """{"tag":"c"}""",
        """{"tag":"d","guest":{"name":"Ada"},"price":-20,"topic":"x2","stay":{"start":"2026-05-01","end":"2026-07-01"}}""",
        """{"tag":"e","guest":{"name":"Ada Zorn"},"price":-3,"topic":"x1"}""",
        """{"tag":"f","guest":{"name":"東京"},"price":10.0}""",
    ];

    [Theory]
    [InlineData("sort=values.price", "d e b a f c")]
    [InlineData("sort=-values.price", "f a b e d c")]
    [InlineData("sort=values.guest.name", "d e b a f c")]
    [InlineData("sort=-values.guest.name", "f a b e d c")]
    [InlineData("sort=values.stay", "d b a c e f")]
    [InlineData("sort=values.stay.end", "b d a c e f")]
    [InlineData("sort=-values.price&filter[topic][]=x1&filter[topic][]=x2", "a e d")]
    [InlineData("filter[topic][]=x1&filter[topic][]=x2&filter[price][]=10&filter[price][]=-3", "e a")]
    [InlineData("filter[topic]=x1&q=zorn", "e")]
    [InlineData("q=zorn ada", "")]
    [InlineData("q=zorn ada&match=words", "e")]
    [InlineData("q=billing zo&match=words", "e a")]
    [InlineData("q=press", "d")]
    public async Task Every_kind_of_paging_gives_the_same_order(string query, string tags)
    {
        await Fill();

        foreach (var paging in new[] { "page", "simple", "cursor" })
        {
            Assert.Equal(tags, await Walk($"{List}?include=values&perPage=2&paging={paging}&{query}"));
        }
    }

    [Fact]
    public async Task A_cursor_leads_back_and_is_bound_to_its_sort()
    {
        await Fill();
        var first = (await Server.Get($"{List}?perPage=2&paging=cursor&sort=values.price", Admin)).Json;
        var second = (await Server.Get(first.At("links.next"), Admin)).Json;

        Assert.Equal(first.At("data"), (await Server.Get(second.At("links.prev"), Admin)).Json.At("data"));
        (await Server.Get(first.At("links.next").Replace("values.price", "values.tag"), Admin)).IsInvalidAt("cursor");
    }

    [Theory]
    [InlineData("values.prise")]
    [InlineData("values.rows")]
    [InlineData("values.rows.*.a")]
    [InlineData("values.")]
    public async Task A_sort_needs_a_field_with_one_value(string sort)
    {
        await Publish(FormOf(Fields));

        (await Server.Get($"{List}?sort={sort}", Admin)).IsInvalidAt("sort");
    }

    [Fact]
    public async Task Labels_are_shown_in_place_of_option_values()
    {
        await Fill();

        var row = (await Server.Get($"{List}?filter[tag]=a&include=displays", Admin)).Data[0];

        Assert.Equal(("a · Zoe Adler · 10 · Billing", "Billing"), (row.At("excerpt"), row.At("displays.topic")));
    }

    [Fact]
    public async Task Older_rows_are_filtered_at_once_and_sorted_once_they_are_indexed()
    {
        var app = UseOwnServer();
        await Fill();
        await app
            .Services.GetRequiredService<Database>()
            .WriteAsync(db =>
                db.Submissions.ExecuteUpdateAsync(set =>
                    set.SetProperty(row => row.SortKeys, "").SetProperty(row => row.IndexVersion, 1)
                )
            );
        Assert.Equal("e a", await Walk($"{List}?include=values&filter[topic]=x1"));

        await app.Services.GetRequiredService<Reindexer>().RunOnceAsync(default);

        Assert.Equal("e a", await Walk($"{List}?include=values&filter[topic]=x1"));
        Assert.Equal("d e b a f c", await Walk($"{List}?include=values&sort=values.price"));
    }

    [Fact]
    public async Task Filters_and_sorts_follow_an_edit()
    {
        await Fill();
        var id = (await Server.Get($"{List}?filter[tag]=a", Admin)).Data.At("0.id");

        (
            await Server.Send(
                "PATCH",
                $"/v1/admin/submissions/{id}",
                """{"values":{"topic":"x2","price":-99}}""",
                Admin
            )
        ).Has(200);

        Assert.Equal("e", await Walk($"{List}?include=values&filter[topic]=x1"));
        Assert.Equal("a d", await Walk($"{List}?include=values&filter[topic]=x2&sort=values.price"));
    }

    [Fact]
    public async Task A_row_with_too_many_values_for_the_index_is_found_too()
    {
        await Publish(FormOf(Fields));
        var rows = string.Join(',', Enumerable.Range(0, 1_200).Select(number => $$"""{"a":"v{{number}}"}"""));
        await Submit($$"""{"tag":"large","rows":[{{rows}}]}""");
        await Submit("""{"tag":"small","rows":[{"a":"v1199"}]}""");

        Assert.Equal("small large", await Walk($"{List}?include=values&filter[rows.*.a]=v1199"));
    }

    private async Task Fill()
    {
        await Publish(FormOf(Fields));
        foreach (var row in Rows)
        {
            await Submit(row);
        }
    }

    private async Task<string> Walk(string url)
    {
        var tags = new List<string>();
        while (url != "-")
        {
            var page = (await Server.Get(url, Admin)).Has(200).Json;
            tags.AddRange(page.All("data.*.values.tag").Select(tag => tag.Text()));
            url = page.At("links.next?");
        }

        return string.Join(' ', tags);
    }

    public sealed class OnSqlite() : FieldQueryTests(Provider.Sqlite)
    {
        [Fact]
        public void The_keys_of_numbers_sort_as_the_numbers_do()
        {
            var number = Gen.Select(
                Gen.OneOf(Gen.Long[-120, 120], Gen.Long[long.MinValue, long.MaxValue]),
                Gen.OneOf(1m, 0.1m, 0.001m, 1e-28m, 1e9m),
                (digits, scale) => digits * scale
            );

            Property.Holds(
                Gen.Select(number, number),
                pair =>
                    Assert.Equal(
                        pair.Item1.CompareTo(pair.Item2),
                        Math.Sign(string.CompareOrdinal(KeyOf(pair.Item1), KeyOf(pair.Item2)))
                    ),
                count: 3_000
            );
        }

        private static string KeyOf(decimal number) =>
            SortKeys.For(JsonData.Of(number), JsonData.Of(number).ToString());
    }

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : FieldQueryTests(Provider.Postgres);
}
