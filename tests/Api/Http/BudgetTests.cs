using Microsoft.EntityFrameworkCore;
using static FormState.Api.Tests.Support.CostlyRequests;

namespace FormState.Api.Tests.Http;

public abstract class BudgetTests(Provider provider) : StoredFormTest(provider)
{
    private static readonly string WideRows = FormOf(
        Field("r", "repeater", $""" "fields":[{Each(50, index => Field($"f{index}", "text"))}]""")
    );

    private static readonly string ManyRows = $$"""{"r":[{{Each(8_000, _ => "{}")}}]}""";

    private string Drafts => $"/v1/forms/{Key}/drafts";

    [Fact]
    public async Task A_request_past_the_budget_names_the_limit_and_stores_nothing()
    {
        UseOwnServer();
        await Publish(WideRows);

        Answer[] answers =
        [
            await Server.Post(Submissions, ManyRows),
            await Server.Post(Drafts, $$"""{"values":{{ManyRows}}}"""),
        ];

        Assert.All(answers, answer => Assert.Contains("(WorkSteps)", answer.Has(422).Json.At("message")));
        Assert.Equal(0, await Count());
        Assert.Equal(0, await Read(db => db.Drafts.CountAsync()));
    }

    [Fact]
    public async Task A_draft_keeps_its_values_when_a_change_is_past_the_budget()
    {
        await Publish(WideRows);
        var draft = (await Server.Post(Drafts, """{"values":{"r":[{"f0":"kept"}]}}""")).Data;
        var url = $"/v1/drafts/{draft.At("id")}";
        var token = $"Draft-Token: {draft.At("token")}";

        (await Server.Send("PATCH", url, $$"""{"values":{{ManyRows}}}""", token)).Has(422);

        Assert.Equal("kept", (await Server.Get(url, token)).Data.At("values.r.*.f0"));
    }

    [Fact]
    public async Task What_is_stored_opens_under_a_lower_limit()
    {
        var database = Own(new TestDatabase(Provider));
        Server = Own(new TestApp(database.Setting));
        await Publish(WideRows);
        var values = $$"""{"r":[{{Each(200, _ => """{"f0":"a"}""")}}]}""";
        var id = await Submit(values);
        var draft = (await Server.Post(Drafts, $$"""{"values":{{values}}}""")).Data;

        Server = Own(new TestApp(database.Setting, ("Limits:WorkSteps", "1000")));

        (await Server.Post(Submissions, values)).Has(422);
        (await Server.Get($"/v1/forms/{Key}")).Has(200);
        (await Server.Get($"/v1/admin/submissions/{id}", Admin)).Has(200);
        (await Server.Get($"/v1/drafts/{draft.At("id")}", $"Draft-Token: {draft.At("token")}")).Has(200);
    }

    [Fact]
    public async Task An_invalid_list_is_displayed_only_in_part()
    {
        await Publish(
            FormOf(Field("a", "select", $$""" "options":[{"value":1,"label":"{{new string('x', 500)}}"}]"""))
        );

        var draft = await Server.Post(Drafts, $$"""{"values":{"a":[{{Each(2_000, _ => "1")}}]} }""");

        Assert.InRange(draft.Has(201).Bytes.Length, 0, 20_000);
    }

    [Fact]
    public async Task A_plain_form_past_the_budget_gets_a_page()
    {
        await Publish(WideRows);

        var answer = await Server.Post(Submissions, ManyRows, "Accept: text/html");

        Assert.Equal("text/html", answer.Has(422).MediaType);
    }

    [Fact]
    public async Task A_form_that_the_cache_cannot_hold_is_not_published()
    {
        UseOwnServer(("Limits:CachedFormBytes", $"{1 << 20}"));
        var options = Each(20_000, index => $"{index}");

        var answer = await Server.Send(
            "PUT",
            $"/v1/admin/forms/{Key}",
            FormOf(Field("a", "select", $"\"options\":[{options}]")),
            Admin
        );

        Assert.Contains("CachedFormBytes", answer.Has(422).Text);
        (await Server.Get($"/v1/forms/{Key}")).Has(404);
    }

    [Fact]
    public async Task A_label_with_a_null_character_does_not_stop_a_submission()
    {
        await Publish(FormOf("""{"name":"a","type":"select","options":[{"value":"x","label":"sea\u0000side"}]}"""));

        var id = await Submit("""{"a":"x"}""");

        Assert.Equal(id, (await Server.Get($"{List}?q=side", Admin)).Data.At("*.id"));
        Assert.Contains(id, (await Download(await StartExport("{}"))).Text);
    }

    public sealed class OnSqlite() : BudgetTests(Provider.Sqlite)
    {
        [Fact]
        public async Task A_server_with_a_small_heap_answers_the_costliest_requests_and_lives()
        {
            Server = Own(await ServerProcess.Start("DOTNET_GCHeapHardLimit=0x10000000"));

            foreach (var (name, build) in CostlyRequests.Stateless)
            {
                var (path, body) = build();
                await AssertAnswered(name, path, body);
            }

            foreach (var (name, build) in CostlyRequests.Stored)
            {
                var (fields, values) = build();
                await Publish(Definition(fields), name);
                await AssertAnswered(name, $"/v1/forms/{name}/submissions", values);
                await AssertAnswered(name, $"/v1/forms/{name}/drafts", $$"""{"values":{{values}}}""");
            }

            (await Server.Get("/readyz")).Has(200);
        }

        // The usual check against the OpenAPI document would take long on replies of this size.
        private async Task AssertAnswered(string name, string path, string body)
        {
            using var response = await Server.Http.PostAsync(path, ApiClient.Json(body));

            Assert.True((int)response.StatusCode is 200 or 201 or 413 or 422, $"{name} got {response.StatusCode}");
        }
    }

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : BudgetTests(Provider.Postgres);
}
