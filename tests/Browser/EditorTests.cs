using System.Text.RegularExpressions;

namespace FormState.Browser.Tests;

public class EditorTests : PageTest
{
    private ILocator Definition => Labelled("Definition");

    private ILocator Preview => Page.Locator("fs-preview");

    [Fact]
    public async Task A_form_is_made_in_the_editor_and_its_delivery_is_seen()
    {
        await using var receiver = await Receiver.Start(Receiver.Status(503));
        await SignIn(query: "view=forms&new=1");
        await Page.GetByText("Insert a field").ClickAsync();
        await Button("Phone").ClickAsync();
        await Expect(Preview.GetByLabel("Phone")).ToBeVisibleAsync();
        await Button("Check the answers").ClickAsync();
        await Expect(Focused).ToContainTextAsync("These answers would be refused");
        await Audit("admin-editor");
        await Page.GetByLabel("Key").FillAsync(Key);
        await Button("Publish").ClickAsync();

        await Link("Set up its delivery").ClickAsync();
        await Type(Labelled("Webhook URL"), "hooks\n");
        await Expect(Focused).ToContainTextAsync("https://");
        await Type(Labelled("Webhook URL"), $"{receiver.Url}\n");
        await Expect(Labelled("New secret")).ToHaveValueAsync(new Regex("^whsec_"));
        await Type(Labelled("Recipients"), "desk@example.com");
        await Button("Save recipients").ClickAsync();
        await Expect(Focused).ToContainTextAsync("Mail is not set up.");

        var admin = Page;
        await SendMessage(decoy: "");
        Page = admin;
        await RefreshUntil("The receiver answered 503.");
        await Audit("admin-delivery");
        receiver.Answer = null;
        await Button("Retry").Or(Button("Send again")).ClickAsync();
        await RefreshUntil("Send again");
        Assert.Equal("030 1234", receiver.Requests.Last().Json.At("data.values.tel"));

        await Button($"Delete {receiver.Url}").ClickAsync();
        await Button("Delete webhook").ClickAsync();
        await Expect(Page.GetByText("The webhook is deleted.")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task An_editor_that_could_not_be_fetched_says_so_and_can_be_tried_again()
    {
        await Page.RouteAsync("**/editor/screen.js", route => route.AbortAsync(), new() { Times = 1 });
        await SignIn(query: "view=forms&new=1");
        await Expect(Page.GetByText("The editor could not be loaded.")).ToBeVisibleAsync();

        await Button("Try again").ClickAsync();

        await Expect(Definition).ToBeVisibleAsync();
    }

    [Fact]
    public async Task What_a_program_sends_lies_under_spam_until_it_is_released()
    {
        await Publish(
            (await File.ReadAllTextAsync(Repository.PathOf("examples/contact.json"))).Replace(
                "\"fields\": [",
                "\"fields\": [{\"name\":\"tel\",\"type\":\"tel\",\"label\":\"Phone\"},"
            )
        );
        await SendMessage(decoy: "buy now");
        await SignIn();
        await Expect(Heading("No submissions yet")).ToBeVisibleAsync();

        await Labelled("Folder").SelectOptionAsync("Spam");
        await Link("030 1234").ClickAsync();
        await Audit("admin-spam");
        await Button("Not spam").ClickAsync();

        await Expect(Heading("Nothing matches")).ToBeVisibleAsync();
        Assert.Single(await Stored());
    }

    [Fact]
    public async Task Each_fault_leads_to_its_place()
    {
        await SignIn(query: "view=forms&new=1");

        await Definition.FillAsync("{\n  \"title\": \"A\",\n  \"steps\" []\n}");
        await Link("Line 3:").ClickAsync();
        Assert.Equal("\"steps\" []", await Selection());

        await Definition.FillAsync(
            """
            { "title": "A", "steps": [{ "key": "a", "fields": [
              { "name": "a", "type": "text", "rules": ["required", "maks:3"] },
              { "name": "b", "type": "text", "rules": ["between:1"] }
            ] }] }
            """
        );
        await Expect(Heading("The definition has 2 problems")).ToBeVisibleAsync();
        await Link("Line 2:").ClickAsync();
        Assert.Equal("\"maks:3\"", await Selection());
        await Audit("admin-editor-faults");
    }

    [Fact]
    public async Task Every_field_type_can_be_inserted_and_every_example_previews()
    {
        await SignIn(query: "view=forms&new=1");
        await Page.GetByText("Start from an example").ClickAsync();
        await Page.GetByText("Insert a field").ClickAsync();
        var buttons = await Page.Locator("details").Last.GetByRole(AriaRole.Button).AllAsync();
        foreach (var button in buttons)
        {
            await button.ClickAsync();
        }

        await Expect(Preview).ToContainTextAsync("Write Markdown here.");
        var inserted = JsonNode.Parse(await Definition.InputValueAsync()).All("steps.0.fields.*.type");
        var schema = (await Server.Get("/schemas/form-definition.json")).Json;
        Assert.Equal(
            schema
                .All("$defs.FieldDefinition.properties.type.enum.*")
                .Select(type => type.Text())
                .Except(["password"])
                .Order(),
            inserted.Select(type => type.Text()).Distinct().Order()
        );

        await Button("Order").ClickAsync();
        await Button("Drop the edits").ClickAsync();
        foreach (var example in new[] { "Order", "Booking", "Grant", "Contact" })
        {
            await Button(example).ClickAsync();
            var file = await File.ReadAllTextAsync(Repository.PathOf($"examples/{example.ToLowerInvariant()}.json"));
            await Expect(Preview.Locator(".title")).ToHaveTextAsync(JsonNode.Parse(file).At("title"));
        }
    }

    [Fact]
    public async Task It_asks_before_it_drops_edits_or_replaces_a_live_form()
    {
        await Publish();
        await SignIn(query: $"view=forms&form={Key}");
        var edited = (await Definition.InputValueAsync()).Replace("\"Name\"", "\"Full name\"");
        await Definition.FillAsync(edited);

        await Link("Back to the forms").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Drop your edits?");
        await Button("Keep editing").ClickAsync();
        await Expect(Definition).ToHaveValueAsync(edited);

        await Publish(edited.Replace("Full name", "Their name"));
        await Button("Publish").ClickAsync();
        await Button("Replace it").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("Someone has published version 2");
        await Button("Replace it").ClickAsync();
        await Expect(Page.GetByText("Version 3 is published.")).ToBeVisibleAsync();

        await Link("Back to the forms").ClickAsync();
        await Expect(Link("New form")).ToBeVisibleAsync();
    }

    private Task<string> Selection() =>
        Definition.EvaluateAsync<string>("input => input.value.slice(input.selectionStart, input.selectionEnd)");

    private async Task RefreshUntil(string text)
    {
        for (var tries = 0; tries < 100 && await Page.GetByText(text).CountAsync() == 0; tries++)
        {
            await Button("Refresh").ClickAsync();
            await Task.Delay(100);
        }

        await Expect(Page.GetByText(text)).ToBeVisibleAsync();
    }

    private async Task SendMessage(string decoy)
    {
        await OpenTab();
        await Page.GotoAsync($"/forms/{Key}");
        await Page.GetByLabel("Name").FillAsync(Markup);
        await Page.GetByLabel("Email").FillAsync("ada@example.com");
        await Page.GetByRole(AriaRole.Textbox, new() { Name = "Message" }).FillAsync("Hello");
        await Page.GetByLabel("Phone").FillAsync("030 1234");
        await Page.Locator("[name=website]")
            .EvaluateAsync("(input, text) => { input.value = text; input.dispatchEvent(new Event('input')); }", decoy);
        await Button("Submit").ClickAsync();
        await Expect(Page.GetByText("We will write back soon.")).ToBeVisibleAsync();
    }
}
