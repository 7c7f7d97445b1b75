namespace FormState.Api.Tests.Forms;

/// <summary>Calculations, branches, several files and languages, on every way into a stored form.</summary>
public abstract class RealFormTests(Provider provider) : StoredFormTest(provider)
{
    private const string Order =
        """{"email":"ada@example.com","lines":[{"seed":"basil","packets":2,"price":0,"amount":0}],"total":1}""";
    private const string German = "Accept-Language: de";

    private JsonNode draft;

    [Fact]
    public async Task A_total_that_is_sent_is_never_believed()
    {
        await PublishExample("order");
        var post = new StringContent(
            "email=ada@example.com&lines[0][seed]=basil&lines[0][packets]=2&total=1",
            null,
            "application/x-www-form-urlencoded"
        );
        var multipart = Multipart.Of(
            Multipart.Text("email", "ada@example.com"),
            Multipart.Text("lines[0][seed]", "basil"),
            Multipart.Text("lines[0][packets]", "2")
        );
        await Start(Order);

        Answer[] receipts =
        [
            await Server.Post(Submissions, Order),
            await Server.Send("POST", Submissions, post),
            await Server.Send("POST", Submissions, multipart),
            await Call("POST", "/submit"),
        ];

        Assert.Equal(
            "9.75 5.80 €5.80",
            $"{draft.At("values.total")} {draft.At("values.lines.0.amount")} {draft["displays"]["lines.0.amount"]}"
        );
        foreach (var receipt in receipts)
        {
            Assert.Equal(
                """{"email":"ada@example.com","lines":[{"seed":"basil","packets":2,"price":"2.90","amount":5.80}],"delivery":3.95,"total":9.75,"from":null}""",
                (await Stored(receipt)).At("values")
            );
        }
    }

    [Fact]
    public async Task An_admins_edit_is_calculated_again_and_can_be_found_and_exported()
    {
        await PublishExample("order");
        var id = await Submit(Order);

        var edited = await Server.Send(
            "PATCH",
            $"/v1/admin/submissions/{id}",
            """{"values":{"lines.0.packets":10,"total":1,"from":"9:00"}}""",
            Admin
        );
        var found = await Server.Get($"{List}?filter[total]=29&filter[from]=9.00", Admin);
        var export = (await Server.Post($"/v1/admin/forms/{Key}/exports", "{}", Admin)).Data.At("id");
        var csv = await Eventually(
            () => Server.Get($"/v1/admin/exports/{export}/file", Admin),
            answer => answer.Status == 200
        );

        Assert.Equal("29.00", edited.Data.At("values.total"));
        Assert.Equal(id, found.Data.At("*.id"));
        Assert.Contains("note,email,lines,delivery,total,from\r\n", csv.Text);
        Assert.EndsWith(",0.00,29.00,09:00\r\n", csv.Text);
    }

    [Fact]
    public async Task Precognition_and_evaluate_check_a_calculated_value_and_store_nothing()
    {
        await Publish(
            FormOf(
                """{"name":"n","type":"number"},{"name":"twice","type":"number","rules":"max:10","calculate":{"*":[{"var":"n"},2]}}"""
            )
        );
        await Publish(
            FormOf(
                """{"name":"n","type":"number"},{"name":"twice","type":"number","rules":"max:8","calculate":{"*":[{"var":"n"},2]}}"""
            )
        );

        var checking = await Server.Post(Submissions, """{"n":5,"twice":1}""", "Precognition: true");
        var current = await Server.Post($"/v1/forms/{Key}/evaluate", """{"values":{"n":"4,5"},"locale":"de"}""");
        var earlier = await Server.Post($"/v1/forms/{Key}/evaluate", """{"values":{"n":5},"version":1}""");

        checking.FailsValidationAt("twice");
        Assert.Equal(
            "false 9 Geben Sie höchstens 8 ein. -",
            string.Join(' ', "valid values.twice violations.0.hint form?".Split(' ').Select(current.Data.At))
        );
        Assert.Equal("true", earlier.Data.At("valid"));
        Assert.Equal(0, await Count());
    }

    [Fact]
    public async Task A_hidden_step_is_passed_over_in_both_directions_and_not_counted()
    {
        await PublishExample("grant");
        await Start("""{"name":"Ada","applicant":"person"}""");

        var forward = (await Call("POST", "/next")).Data;
        (await Call("POST", "/back", """{"step":"club"}""")).IsInvalidAt("step");
        var back = (await Call("POST", "/back")).Data;
        var branched = (await Call("POST", "/next?locale=de", """{"values":{"applicant":"club"}}""")).Data;

        Assert.Equal(
            "Step 2 of 3: Your garden | 33% | club",
            $"{forward.At("step.text")} | {forward.At("progress.text")} | {forward.At("hiddenSteps.*")}"
        );
        Assert.Equal("you", back.At("step.key"));
        Assert.Equal("Schritt 2 von 4: Ihr Verein", branched.At("step.text"));
    }

    [Fact]
    public async Task Without_confirming_the_last_step_that_is_shown_submits()
    {
        await Publish(
            """
{"title":"T","confirm":false,"steps":[{"key":"never","visibleWhen":{"logic":false},"fields":[{"name":"a","type":"text"}]},
  {"key":"first","fields":[{"name":"more","type":"checkbox"}]},
  {"key":"second","visibleWhen":{"logic":{"var":"more"}},"fields":[{"name":"b","type":"text","required":true}]}]}
"""
        );
        await Start("""{"more":true}""");

        (await Call("POST", "/submit")).Fails(409, "conflict");
        (await Call("POST", "/back")).Fails(409, "conflict");
        Assert.Equal("editing", (await Call("POST", "/next")).Data.At("status"));
        (await Call("POST", "/submit")).FailsValidationAt("b");
        Assert.Equal(
            "Step 1 of 1: first",
            (await Call("PATCH", "", """{"values":{"more":false}}""")).Data.At("step.text")
        );
        (await Call("POST", "/next")).Fails(409, "conflict");
        Assert.Equal("""{"more":false}""", (await Stored(await Call("POST", "/submit"))).At("values"));
    }

    [Fact]
    public async Task Each_of_several_files_is_checked_stored_and_found_by_name()
    {
        await Publish(
            FormOf(
                """{"name":"rows","type":"repeater","fields":[{"name":"scans","type":"files","maxFiles":2,"rules":"required|image"}]}"""
            )
        );
        var uploaded = (await Upload(Multipart.Png, "first.png", "rows[0][scans][]")).Data.At("id");
        Task<Answer> Send(params (string, string, byte[])[] files) =>
            Server.Send("POST", Submissions, Multipart.Of([Multipart.Text("rows[0][scans][]", uploaded), .. files]));
        var second = ("rows[0][scans][]", "second.png", Multipart.Png);

        (await Upload("text"u8.ToArray(), field: "rows.*.scans")).Has(422);
        (await Send(("rows[0][scans][]", "a.png", "text"u8.ToArray()))).FailsValidationAt("rows.0.scans.1");
        (await Send(second, second)).FailsValidationAt("rows.0.scans");
        (
            await Server.Post(
                Submissions,
                """{"rows":[{"scans":["unknown"]}]}""",
                "Precognition: true",
                "Precognition-Validate-Only: rows.0.scans"
            )
        ).FailsValidationAt("rows.0.scans.0");
        var stored = await Stored(await Send(second));

        Assert.Equal("first.png second.png", stored.At("files.*.name"));
        Assert.Equal("Scans: first.png, second.png", stored.At("summary.0.display"));
        Assert.Equal(stored.At("id"), (await Server.Get($"{List}?q=second", Admin)).Data.At("*.id"));
        (await Send()).FailsValidationAt("rows.0.scans.0");
    }

    [Fact]
    public async Task The_view_and_the_receipt_follow_the_language()
    {
        await PublishExample("grant");
        var english = await Server.Get($"/v1/forms/{Key}");

        var german = await Server.Get($"/v1/forms/{Key}", German, $"If-None-Match: {english.Header("ETag")}");
        var named = await Server.Get($"/v1/forms/{Key}?locale=en", German);
        var refused = await Server.Post(Submissions, """{"_locale":"de","name":"Ada","area":1}""");
        var receipt = await Server.Post(Submissions, """{"name":"Ada","applicant":"person","area":1}""", German);

        Assert.Equal("Gartenzuschuss beantragen", german.Data.At("title"));
        Assert.Equal("en", named.Data.At("language"));
        Assert.Equal("Wer stellt den Antrag? Treffen Sie eine Auswahl.", refused.Json.At("violations.*.message"));
        Assert.StartsWith("Vielen Dank.", receipt.Data.At("message"));
    }

    [Fact]
    public async Task The_error_page_is_translated_and_shows_the_servers_total()
    {
        await Publish(
            FormOf(
                """
{"type":"content","markdown":"**Mind** <b>"},{"name":"n","type":"number","rules":"max:1"},{"name":"side","type":"radio","options":["<i>"]},
{"name":"scans","type":"files"},{"name":"half","type":"number","calculate":{"/":[{"var":"n"},2]}}
""",
                ""","translations":{"de":{"Half":"<Hälfte>"}}"""
            )
        );
        var post = new StringContent("n=3&half=99&side=<i>", null, "application/x-www-form-urlencoded");

        var page = (await Server.Send("POST", Submissions, post, "Accept: text/html", German)).Has(422).Text;

        string[] parts =
        [
            "lang=\"de\"",
            "Es gibt ein Problem",
            "Erneut senden",
            "<strong>Mind</strong> &lt;b&gt;",
            ">Geben Sie höchstens 1 ein.<",
            "&lt;Hälfte&gt;",
            """readonly="" type="text" value="1,5">""",
            """type="radio" name="side" value="&lt;i&gt;" checked""",
            """name="scans[]" aria-label="Scans" multiple""",
        ];
        Assert.All(parts, part => Assert.Contains(part, page));
    }

    [Fact]
    public async Task A_definition_with_shorthands_keeps_its_version_when_it_is_published_again()
    {
        await PublishExample("grant");
        var stored = (await Server.Get($"/v1/admin/forms/{Key}", Admin)).Data;

        Assert.Equal("1", (await Publish(stored.ToJsonString())).Data.At("version"));
        Assert.Equal("1", (await PublishExample("grant")).Data.At("version"));
    }

    private Task<Answer> PublishExample(string name) =>
        Publish(File.ReadAllText(Repository.PathOf($"examples/{name}.json")));

    private async Task Start(string values) =>
        draft = (await Server.Post($"/v1/forms/{Key}/drafts", $$"""{"values":{{values}}}""")).Data;

    private Task<Answer> Call(string method, string suffix, string body = null) =>
        Server.Send(method, $"/v1/drafts/{draft.At("id")}{suffix}", body, $"Draft-Token: {draft.At("token")}");

    public sealed class OnSqlite() : RealFormTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : RealFormTests(Provider.Postgres);
}
