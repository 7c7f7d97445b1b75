namespace FormState.Browser.Tests;

public class ExampleFormTests : PageTest
{
    [Fact]
    public async Task An_order_shows_its_totals_as_it_is_filled_in_and_is_one_page()
    {
        await Open("order");
        await Expect(Page.Locator(".prose strong")).ToHaveTextAsync("free from €25");
        await Button("Submit").ClickAsync();
        await Link("Your e-mail address: Fill in this field.").ClickAsync();
        await Type("ada@example.com");
        await Page.GetByLabel("Seed").SelectOptionAsync("tomato");
        await Expect(Labelled("Total")).ToHaveTextAsync("€8.45");

        await Button("Add a line").ClickAsync();
        await Expect(Page.GetByLabel("Seed")).ToHaveCountAsync(2);
        await Page.GetByLabel("Seed").Last.SelectOptionAsync("basil");
        await Page.GetByLabel("Packets").Last.FillAsync("10");
        await Labelled("Deliver from").FillAsync("09:30");
        await Expect(Labelled("Amount")).ToHaveTextAsync(["€4.50", "€29.00"]);
        await Expect(Labelled("Total")).ToHaveTextAsync("€33.50");
        await Audit("order");
        await Button("Submit").ClickAsync();

        await Expect(Focused).ToHaveTextAsync("Sent");
        Assert.Equal("33.50 09:30", $"{await Stored("total")} {await Stored("from")}");
    }

    [Fact]
    public async Task An_application_branches_and_changes_its_language_without_losing_answers()
    {
        await Open("grant");
        await Expect(Heading("Step 1 of 3")).ToBeVisibleAsync();
        await Page.GetByLabel("Your name").FillAsync("Ada");
        await Labelled("A club").CheckAsync();
        await Expect(Heading("Step 1 of 4")).ToBeVisibleAsync();

        await Link("Deutsch").ClickAsync();
        await Expect(Labelled("Ein Verein")).ToBeCheckedAsync();
        await Audit("grant-german");
        await Button("Weiter").ClickAsync();
        await Page.GetByLabel("Zahl der Mitglieder").FillAsync("2");
        await Labelled("Gründungsmonat").FillAsync("2020-05");
        await Expect(Page.Locator("#club-members-error")).ToHaveTextAsync("Geben Sie mindestens 3 ein.");
        await Page.GetByLabel("Zahl der Mitglieder").FillAsync("12");
        await Button("Weiter").ClickAsync();

        await Page.GetByLabel("Fläche").FillAsync("1.200,5");
        await Expect(Page.Locator("input[type=file]")).ToBeVisibleAsync();
        var photo = await File.ReadAllBytesAsync(
            Repository.PathOf("http-requests/photo.png"),
            TestContext.Current.CancellationToken
        );
        await Page.Locator("input[type=file]")
            .SetInputFilesAsync([
                Png("a.png", photo),
                Png("text.png", "text"u8.ToArray()),
                Png("b.png", photo),
                Png("c.png", photo),
            ]);
        await Expect(Page.Locator("#quotes-error")).ToContainTextAsync("text.png: Wählen Sie einen dieser Dateitypen");
        await Button("b.png entfernen").ClickAsync();
        await Expect(Button("c.png entfernen")).ToBeVisibleAsync();
        await Audit("grant-files");
        await Button("Weiter").ClickAsync();
        await Expect(Page.Locator("dd"))
            .ToHaveTextAsync(["Ada", "Ein Verein", "12", "Mai 2020", "1.200,5 m²", "Keine Angabe", "a.png, c.png"]);
        await Button("Absenden").ClickAsync();

        await Expect(Page.GetByText("Vielen Dank.")).ToBeVisibleAsync();
        Assert.Equal("""{"members":12,"founded":"2020-05"}""", await Stored("club"));
    }

    [Fact]
    public async Task In_Arabic_the_page_runs_right_to_left_and_readonly_fields_cannot_be_changed()
    {
        await Publish(
            """
{"title":"T","steps":[{"key":"a","fields":[{"name":"code","type":"text","readonly":true,"default":"A1"},
  {"name":"plan","type":"radio","options":["x","y"],"readonly":true,"default":"y"},{"name":"side","type":"radio","options":["left"]},
  {"name":"day","type":"date"},{"name":"pairs","type":"keyValue","keyLabel":"Term"}]}]}
"""
        );
        await Page.GotoAsync($"/forms/{Key}?locale=ar");

        await Expect(Labelled("Code")).Not.ToBeEditableAsync();
        await Expect(Labelled("x")).ToBeDisabledAsync();
        await Expect(Labelled("Term")).ToBeVisibleAsync();
        await Button("فتح التقويم").ClickAsync();
        await Expect(Button("الشهر التالي").Locator("svg")).ToHaveCSSAsync("scale", "-1 1");
        await Page.Keyboard.PressAsync("Escape");
        await Labelled("left").CheckAsync();
        await Button("مسح").First.ClickAsync();
        await Expect(Labelled("left")).Not.ToBeCheckedAsync();
        Assert.Equal("ar rtl", await Page.EvaluateAsync<string>("`${document.documentElement.lang} ${document.dir}`"));
        await Audit("form-arabic");
    }

    private static FilePayload Png(string name, byte[] bytes) =>
        new()
        {
            Name = name,
            MimeType = "image/png",
            Buffer = bytes,
        };

    private async Task Open(string example)
    {
        await Publish(await File.ReadAllTextAsync(Repository.PathOf($"examples/{example}.json")));
        await Page.GotoAsync($"/forms/{Key}");
    }

    private async Task<string> Stored(string path) => (await Stored()).Single().At(path);
}
