namespace FormState.Api.Tests.Forms;

public abstract class AnonymousLimitTests(Provider provider) : StoredFormTest(provider)
{
    private const string Fields = """{"name":"text","type":"textarea"},{"name":"photo","type":"file"}""";

    private string Drafts => $"/v1/forms/{Key}/drafts";

    [Fact]
    public async Task A_client_may_store_only_so_much_an_hour()
    {
        UseOwnServer(("RateLimit:PerMinute", "600"), ("RateLimit:BytesPerHour", "100000"));
        await Publish(FormOf(Fields));
        await Submit(Text(30_000));
        (await Upload(new byte[30_000])).Has(201);
        var draft = await Server.Post(Drafts, Values(30_000));

        // Saving a draft again counts only what it grows by.
        (await Call(draft, "PATCH", Values(30_001))).Has(200);

        Answer[] refused =
        [
            await Server.Post(Submissions, Text(20_000)),
            await Server.Send("POST", Submissions, Multipart.Of(("photo", "a", new byte[20_000]))),
            await Upload(new byte[20_000]),
            await Server.Post(Drafts, Values(20_000)),
            await Call(draft, "PATCH", Values(50_000)),
        ];
        Assert.All(refused, answer =>
            Assert.Contains("FormState__RateLimit__BytesPerHour", answer.Fails(429, "rate_limited").Text)
        );
        await Submit(Text(10));
    }

    [Fact]
    public async Task A_search_text_that_is_longer_than_its_value_counts_in_its_place()
    {
        UseOwnServer(("RateLimit:PerMinute", "600"), ("RateLimit:BytesPerHour", "100000"));
        await Publish(FormOf(Fields));

        // Each of these 3 bytes is folded into 33.
        var answer = await Server.Post(Submissions, $$"""{"text":"{{new string('ﷺ', 5_000)}}"}""");

        answer.Fails(429, "rate_limited");
    }

    [Fact]
    public async Task Without_a_rate_limit_bytes_are_not_counted()
    {
        UseOwnServer(("RateLimit:BytesPerHour", "10"));
        await Publish(FormOf(Fields));

        await Submit(Text(1_000));

        Assert.Equal(1, await Count());
    }

    [Fact]
    public async Task When_unsubmitted_data_fills_its_room_new_drafts_and_files_wait_and_submissions_go_on()
    {
        UseOwnServer(("Limits:UnsubmittedBytes", "100000"));
        await Publish(FormOf(Fields));
        var small = await Server.Post(Drafts, Values(10));
        var large = await Server.Post(Drafts, Values(50_000));
        (await Upload(new byte[45_000])).Has(201);

        Answer[] refused =
        [
            await Server.Post(Drafts, Values(10_000)),
            await Upload(new byte[10_000]),
            await Call(large, "PATCH", Values(60_000)),
        ];

        Assert.All(refused, answer =>
            Assert.Contains("FormState__Limits__UnsubmittedBytes", answer.Fails(503, "unavailable").Text)
        );
        (await Server.Send("POST", Submissions, Multipart.Of(("photo", "a", new byte[60_000])))).Has(201);
        (await Call(small, "PATCH", Values(6_000))).Has(200);
        (await Call(large, "DELETE", null)).Has(204);
        (await Server.Post(Drafts, Values(10_000))).Has(201);
    }

    [Fact]
    public async Task A_burst_does_not_overfill_the_room()
    {
        UseOwnServer(("Limits:UnsubmittedBytes", "100000"));
        await Publish(FormOf(Fields));

        var answers = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Server.Post(Drafts, Values(30_000))));

        Assert.InRange(answers.Count(answer => answer.Status == 201), 1, 3);
    }

    private static string Text(int length) => $$"""{"text":"{{new string('x', length)}}"}""";

    private static string Values(int length) => $$"""{"values":{{Text(length)}}}""";

    private Task<Answer> Call(Answer draft, string method, string body) =>
        Server.Send(method, $"/v1/drafts/{draft.Data.At("id")}", body, $"Draft-Token: {draft.Data.At("token")}");

    public sealed class OnSqlite() : AnonymousLimitTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : AnonymousLimitTests(Provider.Postgres);
}
