using FormState.Api.Forms;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace FormState.Api.Tests.Forms;

public abstract class DraftTests(Provider provider) : StoredFormTest(provider)
{
    private JsonNode draft;

    [Theory]
    [InlineData("stay,extras", "", "confirm")]
    [InlineData("stay", "", "extras")]
    [InlineData("extras", "", "stay")]
    [InlineData("stay,extras", """ "rooms":[{"beds":9}],"guest.birthday":"never" """, "stay")]
    [InlineData("stay,extras", """ "guest.birthday":"never" """, "extras")]
    public async Task Next_goes_past_the_named_steps_while_they_are_valid(string pass, string values, string reached)
    {
        await Start();

        var moved = await Call("POST", $"/next?pass={pass}", $$"""{"values":{{With(Booking, values)}}}""");

        Assert.Equal(reached, moved.Data.At("step.key"));
        (await Call("POST", "/next?pass=stya")).IsInvalidAt("pass");
    }

    [Fact]
    public async Task A_draft_goes_through_its_steps_on_the_version_it_began_with()
    {
        await Start();
        await Publish(FormOf("""{"name":"other","type":"text","rules":"required"}"""));

        (await Call("POST", "/next", """{"values":{"guest":{"name":"Ada","email":"no"}}}""")).FailsValidationAt(
            "guest.email"
        );
        (await Call("POST", "/submit")).Fails(409, "conflict");
        Assert.Equal("no", (await Call("GET")).Data.At("values.guest.email"));
        Assert.Equal(
            "Step 2 of 4: Stay",
            (await Call("POST", "/next", $$"""{"values":{{Booking}}}""")).Data.At("step.text")
        );
        await Call("POST", "/next");
        var confirming = (
            await Call("POST", "/next?locale=de", """{"values":{"guest.birthday":"2001-02-03","budget":[100,200]}}""")
        ).Data;
        var shown = confirming.All("summary.*").ToDictionary(entry => entry.At("name"), entry => entry.At("display"));

        Assert.Equal(
            ("confirming", "75", "company website spaDays"),
            (confirming.At("status"), confirming.At("progress.percent"), confirming.At("hiddenFields.*"))
        );
        Assert.Equal(
            ("03.02.2001", "Nein", "€100 – €200", "Beds: 2"),
            (shown["guest.birthday"], shown["business"], shown["budget"], shown["rooms"])
        );
        var receipt = (await Call("POST", "/submit")).Has(201);
        Assert.Equal(receipt.Text, (await Call("POST", "/submit")).Has(201).Text);
        Assert.Equal(("1", 1), ((await Stored(receipt)).At("version"), await Count()));
        (await Call("PATCH", "", """{"values":{"wishes":"late"}}""")).Fails(409, "conflict");
    }

    [Fact]
    public async Task Going_back_keeps_every_value_and_submit_checks_everything_again()
    {
        await Start();
        for (var step = 0; step < 3; step++)
        {
            (await Call("POST", "/next", $$"""{"values":{{Booking}}}""")).Has(200);
        }

        await Call("PATCH", "", """{"values":{"guest":{"name":null}}}""");
        (await Call("POST", "/submit")).FailsValidationAt("guest.name");
        Assert.Equal("extras", (await Call("POST", "/back")).Data.At("step.key"));
        Assert.Equal("2", (await Call("POST", "/back", """{"step":"guest"}""")).Data.At("values.rooms.0.beds"));
        (await Call("POST", "/back", """{"step":"stay"}""")).IsInvalidAt("step");
    }

    [Fact]
    public async Task Patches_keep_invalid_input_and_honour_if_match()
    {
        await Start();
        var stale = $"If-Match: {(await Call("GET")).Header("ETag")}";
        var patched = await Call(
            "PATCH",
            "",
            """{"values":{"wishes":" a\u0000 ","budget":"lots","company":"kept","unknown":1}}""",
            stale
        );

        Assert.Equal(
            """{"company":"kept","source":"website","budget":"lots","wishes":" a\u0000 "}""",
            patched.Data.At("values")
        );
        (await Call("PATCH", "", """{"values":{"wishes":"b"}}""", stale)).Fails(412, "precondition_failed");
    }

    [Fact]
    public async Task Concurrent_patches_to_different_fields_all_survive()
    {
        await Start(
            FormOf(
                string.Join(',', Enumerable.Range(0, 20).Select(index => $$"""{"name":"f{{index}}","type":"text"}"""))
            )
        );
        await Task.WhenAll(
            Enumerable.Range(0, 20).Select(index => Call("PATCH", "", $$$"""{"values":{"f{{{index}}}":"x"}}"""))
        );

        Assert.Equal(20, (await Call("GET")).Data["values"].AsObject().Count);
    }

    [Fact]
    public async Task Without_its_token_a_draft_does_not_exist()
    {
        await Start();

        (await Server.Get($"/v1/drafts/{draft.At("id")}")).Fails(404, "not_found");
        (await Server.Get($"/v1/drafts/{draft.At("id")}", "Draft-Token: guess")).Fails(404, "not_found");
        Assert.Equal("-", (await Call("GET")).Data.At("token?"));
        (await Call("DELETE")).Has(204);
        (await Call("GET")).Has(404);
    }

    [Fact]
    public async Task Drafts_expire_and_files_live_as_long_as_something_refers_to_them()
    {
        var app = UseOwnServer();
        await Start();
        var drafted = (await Upload(Multipart.Png)).Data.At("id");
        var submitted = (await Upload(Multipart.Png)).Data.At("id");
        await Upload(Multipart.Png);
        await Call("PATCH", "", $$$"""{"values":{"photo":"{{{drafted}}}"}}""");
        await Submit(With(Booking, $"\"photo\":\"{submitted}\""));

        Assert.Equal(new[] { drafted, submitted }.Order(), await FilesAfter(29));
        (await Call("GET")).Has(200);
        Assert.Equal([submitted], await FilesAfter(1));
        (await Call("GET")).Fails(410, "gone");
        Assert.Equal(
            ("{}", 1),
            (
                await Read(db => db.Drafts.Select(row => row.Values).SingleAsync()),
                await Read(db => db.FileChunks.CountAsync())
            )
        );

        async Task<IEnumerable<string>> FilesAfter(int days)
        {
            app.Clock.AdvanceDays(days);
            await app.Services.GetRequiredService<Sweeper>().RunOnceAsync(default);
            return (await Read(db => db.Files.Select(file => file.Id).ToListAsync()))
                .Select(id => id.ToString())
                .Order();
        }
    }

    private async Task Start(string definition = null)
    {
        await Publish(definition);
        draft = (await Server.Post($"/v1/forms/{Key}/drafts", null)).Has(201).Data;
    }

    private Task<Answer> Call(string method, string suffix = "", string body = null, params string[] headers) =>
        Server.Send(
            method,
            $"/v1/drafts/{draft.At("id")}{suffix}",
            body,
            [$"Draft-Token: {draft.At("token")}", .. headers]
        );

    public sealed class OnSqlite() : DraftTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : DraftTests(Provider.Postgres);
}
