namespace FormState.Api.Tests.Deliveries;

public abstract class SpamTests(Provider provider) : DeliveryTest(provider)
{
    [Fact]
    public async Task Spam_gets_the_usual_reply_and_is_held_back_until_it_is_released()
    {
        var receiver = Own(await Receiver.Start());
        UseOwnServer(AllowLoopback);
        await Publish(Contact);
        await AddWebhook(receiver.Url);

        var spam = (await Server.Post(Submissions, """{"name":"Bot","website":"x"}""")).Has(201);
        var real = (await Server.Post(Submissions, """{"name":"Ada","website":" "}""")).Has(201);

        const string OwnMembers = """ "id":null,"createdAt":null """;
        Assert.Equal(With(real.Data.Compact(), OwnMembers), With(spam.Data.Compact(), OwnMembers));
        Assert.Equal(real.Data.At("id"), (await DeliveriesWith("status", "delivered")).At("*.submissionId"));
        Assert.Equal(("Ada", "Bot"), (await Listed(""), await Listed("spam=true")));
        Assert.DoesNotContain("Bot", await Exported("{}"));
        Assert.Contains("Bot", await Exported("""{"filter":{"spam":true}}"""));

        foreach (var flag in new[] { "false", "true", "false" })
        {
            var url = $"/v1/admin/submissions/{spam.Data.At("id")}";
            Assert.Equal(flag, (await Server.Send("PATCH", url, $$"""{"spam":{{flag}}}""", Admin)).Data.At("spam"));
            await DeliveriesWith("status", "delivered delivered");
        }

        Assert.Equal("Ada Bot", await Listed(""));
        Assert.Equal("""{"name":"Bot","n":null}""", receiver.Requests.Last().Json.At("data.values"));
        Assert.Equal(2, receiver.Requests.Count);
    }

    [Fact]
    public async Task Released_spam_does_not_go_to_a_webhook_that_was_added_after_it()
    {
        var receiver = Own(await Receiver.Start());
        UseOwnServer(AllowLoopback);
        await Publish(Contact);
        await AddWebhook($"{receiver.Url}/earlier");
        var id = await Submit("""{"website":"x"}""");
        LetTimePass(1);
        await AddWebhook($"{receiver.Url}/later");

        await Server.Send("PATCH", $"/v1/admin/submissions/{id}", """{"spam":false}""", Admin);

        Assert.Equal($"{receiver.Url}/earlier", (await DeliveriesWith("status", "delivered")).At("*.to"));
    }

    [Fact]
    public async Task What_waits_is_dropped_when_it_is_marked_as_spam()
    {
        UseOwnServer(AllowLoopback);
        await Publish(Contact);
        await AddWebhook(Own(await Receiver.Start(Receiver.Status(503))).Url);
        var id = await Submit("{}");
        await DeliveriesWith("attempts", "1");

        await Server.Send("PATCH", $"/v1/admin/submissions/{id}", """{"spam":true}""", Admin);

        Assert.Empty((await Server.Get(Deliveries, Admin)).Data.AsArray());
    }

    [Fact]
    public async Task The_decoy_works_in_a_plain_form_and_in_a_draft()
    {
        await Publish(Contact);
        await Server.Send("POST", Submissions, new FormUrlEncodedContent([new("name", "Posted"), new("website", "x")]));
        var draft = (await Server.Post($"/v1/forms/{Key}/drafts", null)).Data;
        var url = $"/v1/drafts/{draft.At("id")}";
        var token = $"Draft-Token: {draft.At("token")}";
        (await Server.Post($"{url}/next", """{"values":{"name":"Drafted","website":"x"}}""", token)).Has(200);
        (await Server.Post($"{url}/submit", null, token)).Has(201);

        Assert.Equal(("", "Drafted Posted"), (await Listed(""), await Listed("spam=true")));
    }

    private async Task<string> Listed(string query) =>
        (await Server.Get($"{List}?{query}", Admin)).Data.At("*.excerpt");

    private async Task<string> Exported(string body) => (await Download(await StartExport(body))).Text;

    public sealed class OnSqlite() : SpamTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : SpamTests(Provider.Postgres);
}
