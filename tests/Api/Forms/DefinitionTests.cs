namespace FormState.Api.Tests.Forms;

public abstract class DefinitionTests(Provider provider) : StoredFormTest(provider)
{
    private const string FullBooking = """
        {"guest":{"name":"A","email":"a@b.c","birthday":"2000-01-01"},"business":true,"company":"C",
         "stay":{"start":"2099-01-01","end":"2099-01-03"},"budget":[0,50],"rooms":[{"beds":1,"view":"sea"}],
         "services":["spa"],"spaDays":["2099-01-02"],"memberships":[{"key":"k","value":"v"}],"photo":null}
        """;

    [Fact]
    public async Task Only_a_changed_definition_gets_a_new_version()
    {
        Assert.Equal("1", (await Publish()).Has(201).Data.At("version"));
        Assert.Equal(
            "1",
            (await Publish((await Server.Get($"/v1/admin/forms/{Key}", Admin)).Data.Compact()))
                .Has(200)
                .Data.At("version")
        );
        Assert.Equal("2", (await Publish(With(Example, """ "title":"Other \u0000" """))).Has(200).Data.At("version"));
        Assert.Equal("Book a room", (await Server.Get($"/v1/forms/{Key}?version=1")).Data.At("title"));
    }

    [Fact]
    public async Task The_examples_states_are_ready_for_the_widget_routes()
    {
        await Publish();
        var fields = (await Server.Get($"/v1/forms/{Key}"))
            .Data.All("steps.*.fields.*")
            .ToDictionary(field => field.At("name"));

        Assert.Equal(
            "guest-email guest[email] true guest-email-help guest-email-error email",
            string.Join(
                ' ',
                "inputId htmlName required helpId errorId inputMode".Split(' ').Select(fields["guest.email"].At)
            )
        );
        Assert.Equal(
            ("image/jpeg image/png", "2097152", "2026-04-15"),
            (fields["photo"].At("accept.*"), fields["photo"].At("maxBytes"), fields["stay"].At("state.min"))
        );
        foreach (
            var (name, widget) in new[]
            {
                ("stay", "calendars"),
                ("spaDays", "calendars"),
                ("budget", "sliders"),
                ("rooms", "repeaters"),
                ("memberships", "repeaters"),
            }
        )
        {
            (await Server.Post($"/v1/{widget}/mutate", $$"""{"state":{{fields[name].At("state")}}}""")).Has(200);
        }
    }

    [Fact]
    public async Task The_etag_holds_until_the_day_changes()
    {
        var app = UseOwnServer();
        await Publish();
        var known = $"If-None-Match: {(await app.Get($"/v1/forms/{Key}")).Header("ETag")}";

        (await app.Get($"/v1/forms/{Key}", known)).Has(304);
        app.Clock.AdvanceDays(1);
        (await app.Get($"/v1/forms/{Key}", known)).Has(200);
    }

    [Theory]
    [InlineData("""{"name":"a","type":"text","rules":["requird"]}""", "0.rules.0")]
    [InlineData("""{"name":"a","type":"text","rules":"same:b"}""", "0.rules")]
    [InlineData("""{"name":"a","type":"text","rules":["confirmed"]}""", "0.rules.0")]
    [InlineData("""{"name":"a","type":"text","rules":["image"]}""", "0.rules.0")]
    [InlineData("""{"name":"a","type":"text"},{"name":"a.b","type":"text"}""", "1.name")]
    [InlineData("""{"name":"a[]","type":"text"}""", "0.name")]
    [InlineData("""{"name":"a","type":"select"}""", "0.options")]
    [InlineData("""{"name":"a","type":"select","options":[{"value":1},{"value":"1"}]}""", "0.options.1.value")]
    [InlineData("""{"name":"a","type":"text","calendar":{}}""", "0.calendar")]
    [InlineData("""{"name":"a","type":"date","calendar":{"minRange":3,"maxRange":2}}""", "0.calendar.maxRange")]
    [InlineData("""{"name":"a","type":"slider","slider":{"values":[0,1],"margin":200}}""", "0.slider.margin")]
    [InlineData(
        """{"name":"a","type":"repeater","repeater":{"minItems":3,"maxItems":2},"fields":[{"name":"b","type":"text"}]}""",
        "0.repeater.maxItems"
    )]
    [InlineData("""{"name":"a","type":"text","visibleWhen":{"field":"b","in":[1]}}""", "0.visibleWhen.field")]
    [InlineData("""{"name":"a","type":"text","visibleWhen":{"field":"a","in":[1]}}""", "0.visibleWhen.field")]
    public async Task A_definition_that_cannot_work_is_refused(string fields, string path)
    {
        (await Server.Send("PUT", $"/v1/admin/forms/{Key}", FormOf(fields), Admin)).IsInvalidAt(
            $"steps.0.fields.{path}"
        );
        (await Server.Get($"/v1/forms/{Key}")).Has(404);
    }

    [Fact]
    public async Task No_change_to_the_examples_data_causes_a_server_error()
    {
        await Publish();
        var draft = (await Server.Post($"/v1/forms/{Key}/drafts", "")).Data;
        var requests = Gen.Select(ArbitraryJson.Variant(JsonNode.Parse(FullBooking)), Gen.OneOf("text/html", "*/*"));

        await Property.HoldsAsync(
            requests,
            async request =>
            {
                var (data, accept) = request;
                var submitted = await Server.Post(Submissions, data, $"Accept: {accept}");
                var saved = await Server.Send(
                    "PATCH",
                    $"/v1/drafts/{draft.At("id")}",
                    $$"""{"values":{{data}}}""",
                    $"Draft-Token: {draft.At("token")}"
                );

                Assert.True(submitted.Status is 201 or 303 or 422, submitted.Text);

                // A draft keeps invalid values. It refuses only names that it could not keep.
                Assert.True(saved.Status == 200 || saved.Json.At("violations.0.rule") is "group" or "row", saved.Text);
            },
            count: 120
        );
    }

    [Fact]
    public Task A_changed_example_is_refused_or_else_works() =>
        Property.HoldsAsync(
            ArbitraryJson.Variant(JsonNode.Parse(Example)),
            async definition =>
            {
                var published = await Server.Send("PUT", $"/v1/admin/forms/{Key}", definition, Admin);
                if (published.Status == 422)
                {
                    return;
                }

                Assert.InRange(published.Status, 200, 201);
                (await Server.Get($"/v1/forms/{Key}")).Has(200);
                Assert.InRange((await Server.Post(Submissions, FullBooking)).Status, 200, 499);
            },
            count: 120
        );

    public sealed class OnSqlite() : DefinitionTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : DefinitionTests(Provider.Postgres);
}
