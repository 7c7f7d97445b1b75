namespace FormState.Browser.Tests;

public class HostedFormTests : PageTest
{
    [Fact]
    public async Task The_example_form_is_completed_by_keyboard()
    {
        await Publish();
        await Page.GotoAsync($"/forms/{Key}");
        await TabTo(Button("Continue"), "Enter");
        await Expect(Focused).ToContainTextAsync("There is a problem");
        await Audit("form-errors");

        await TabTo(Link("Name: Fill in this field."), "Enter");
        await Expect(Focused).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Focused).ToHaveAccessibleDescriptionAsync("Fill in this field.");
        await Type("Ada\tada@\t");
        await Expect(Page.Locator("#guest-email-error")).ToContainTextAsync("name@example.com");
        await Expect(Page.Locator("#guest-name-error")).ToBeHiddenAsync();
        await Type(Page.Locator("#guest-email"), "ada@example.com");
        await TabTo(Labelled("Business trip"), "Space");
        await Expect(Page.Locator("#company")).ToBeVisibleAsync();
        await Type(Page.Locator("#company"), "Analytical Engines");

        await Page.ReloadAsync();
        await Expect(Page.Locator("#company")).ToHaveValueAsync("Analytical Engines");
        await Continue("Step 2 of 4: Stay");
        await TabTo(Button("Continue"), "Enter");
        await TabTo(Link("Dates: Fill in this field."), "Enter");
        await Type("May 1, 2099\n");
        await Expect(Focused).ToHaveValueAsync("05/01/2099");
        await TabTo(Button("Open the calendar"), "Enter");
        await Expect(Day("2099-05-01")).ToBeFocusedAsync();
        await TabTo(Day("2099-05-01"), "ArrowRight", "ArrowRight", "Enter");
        await TabTo(Labelled("Budget per night, to"), "ArrowRight");
        await TabTo(Button("Add row"), "Enter");
        await Expect(Page.Locator("input:focus")).ToHaveValueAsync("1");
        await Type(Page.GetByLabel("Beds").Last, "3\tS");
        await Audit("form-widgets");
        await Continue("Step 3 of 4: Extras");

        await TabTo(Labelled("Breakfast"), "Space");
        await Type(Labelled("Key"), "Air\t42");
        await TabTo(Page.Locator("input[type=file]"));
        await (await Page.RunAndWaitForFileChooserAsync(() => Page.Keyboard.PressAsync("Space"))).SetFilesAsync(
            Repository.PathOf("http-requests/photo.png")
        );
        await Expect(Page.GetByAltText("Preview of photo.png")).ToBeVisibleAsync();
        await Audit("form-upload");
        await Continue("Step 4 of 4: Confirm");
        await Audit("form-confirm");
        await TabTo(Button("Submit"), "Enter", "Enter");
        await Expect(Focused).ToHaveTextAsync("Sent");
        await Audit("form-sent");

        var values = (await Stored()).Single();
        Assert.Equal(
            """Analytical Engines | 2099-05-03 | [100,310] | [{"beds":1,"view":null},{"beds":3,"view":"sea"}] | ["breakfast"] | {"Air":"42"}""",
            string.Join(" | ", "company stay.end budget rooms services memberships".Split(' ').Select(values.At))
        );
        Assert.True(Guid.TryParse(values.At("photo"), out _));
    }

    [Fact]
    public async Task Without_the_server_the_page_says_so_keeps_what_was_typed_and_retries()
    {
        await Publish("""{"title":"טופס","steps":[{"key":"a","fields":[{"name":"name","type":"text"}]}]}""");
        await Page.GotoAsync($"/forms/{Key}");
        await Expect(Labelled("Name")).ToBeVisibleAsync();
        await Page.RouteAsync("**/v1/**", route => route.AbortAsync());
        await Type(Labelled("Name"), "Ada\n");

        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("can't be reached");
        Assert.Equal("rtl", await Page.EvaluateAsync<string>("document.dir"));
        await Audit("form-offline");
        await Page.UnrouteAllAsync();
        await Page.EvaluateAsync("dispatchEvent(new Event('online'))");
        await Button("Submit").DblClickAsync();
        await Expect(Heading("Sent")).ToBeVisibleAsync();
        Assert.Equal("Ada", (await Stored()).Single().At("name"));
    }

    [Fact]
    public async Task Text_is_never_markup_and_nested_rows_work()
    {
        await Publish(
            $$$"""
            {"title":"{{{Markup}}}","successMessage":"{{{Markup}}}","steps":[{"key":"a","title":"{{{Markup}}}","fields":[
              {"name":"day","type":"date","label":"{{{Markup}}}","help":"{{{Markup}}}","calendar":{"month":"2030-01","specialDays":{"x":["2030-01-15"]},"specialTooltips":{"x":"{{{Markup}}}"} }},
              {"name":"level","type":"slider","slider":{"values":[1],"format":{"prefix":"<b>"} }},{"name":"scan","type":"file"},
              {"name":"teams","type":"repeater","fields":[{"name":"members","type":"repeater","fields":[{"name":"nickname","type":"text","rules":"required"}]}]}]}]}
            """
        );
        await Page.GotoAsync($"/forms/{Key}");
        await Page.Locator("input[type=file]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = $"{Markup}.txt",
                    MimeType = "text/html",
                    Buffer = "<script>"u8.ToArray(),
                }
            );
        await Expect(Button($"Remove {Markup}.txt")).ToBeVisibleAsync();
        await Expect(Page.Locator("[data-date='2030-01-15']")).ToHaveAttributeAsync("title", Markup);
        await Button("Continue").ClickAsync();
        await TabTo(Link("Row 1 – Row 1 – Nickname: Fill in this field."), "Enter");
        await Type(Markup);
        await Audit("form-markup");
        await Continue("Confirm");

        await Expect(Page.Locator("dd"))
            .ToHaveTextAsync(["Not given", "<b>1", $"{Markup}.txt", $"Members: Nickname: {Markup}"]);
        await Expect(Page.Locator("img, b")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_plain_form_post_gets_a_page_that_can_be_mended_and_sent_again()
    {
        await Publish();
        await Page.SetContentAsync(
            $"""
            <form method="post" action="{Server.Http.BaseAddress}v1/forms/{Key}/submissions"><input name="guest[name]" value="{Markup}">
            <input name="stay[start]" value="2099-05-01"><input name="stay[end]" value="2099-05-02"><input name="rooms[0][beds]" value="2"><button>Send</button></form>
            """
        );
        await Button("Send").ClickAsync();
        await Expect(Focused).ToContainTextAsync("There is a problem");
        await Audit("plain-errors");

        await Link("Email: Fill in this field.").ClickAsync();
        await Type("ada@example.com\n");
        await Expect(Page.GetByText("Booked.")).ToBeVisibleAsync();
        await Audit("plain-sent");
        Assert.Equal(Markup, (await Stored()).Single().At("guest.name"));
    }

    private async Task Continue(string next)
    {
        await TabTo(Button("Continue"), "Enter");
        await Expect(Heading(next)).ToBeFocusedAsync();
    }
}
