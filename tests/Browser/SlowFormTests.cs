namespace FormState.Browser.Tests;

/// <summary>A hosted form on a slow or broken link, and in two tabs.</summary>
public class SlowFormTests : PageTest
{
    private const string ThreeSteps = """
        {"title":"Trip","redirectUrl":"https://www.example.com/thanks","steps":[
          {"key":"you","title":"You","fields":[{"name":"name","type":"text","required":true},{"name":"email","type":"email"},
            {"name":"rooms","type":"repeater","rowLabel":"Room","fields":[{"name":"view","type":"text","rules":"max:5"}]}]},
          {"key":"when","title":"When","fields":[{"name":"day","type":"date"},{"name":"level","type":"slider","slider":{"values":[7]}}]},
          {"key":"more","title":"More","fields":[{"name":"wishes","type":"text"}]}]}
        """;

    private const string Conditions = """
        {"title":"T","steps":[{"key":"a","fields":[{"name":"business","type":"checkbox"},
          {"name":"company","type":"text","visibleWhen":CONDITION},{"name":"last","type":"text"}]}]}
        """;

    private SlowLink link;

    [Fact]
    public async Task Continue_is_one_request_and_shows_that_it_runs()
    {
        await Open(ThreeSteps);
        link.Hold();

        await Page.GetByLabel("Name").FillAsync("Ada");
        await Type(Labelled("View"), "sea");
        await Button("Continue").ClickAsync();
        await Expect(Button("Continue")).ToHaveAttributeAsync("aria-busy", "true");
        link.Release();

        await Expect(Heading("Step 2 of 4")).ToBeFocusedAsync();
        await Expect(Page.GetByRole(AriaRole.Slider)).ToBeVisibleAsync();
        Assert.Equal(["next"], await link.TakeCalls());
    }

    [Fact]
    public async Task A_cold_load_asks_for_every_module_and_its_data_at_once()
    {
        await Publish(ThreeSteps);
        link = await SlowLink.On(Page);
        link.Hold();

        await Page.GotoAsync($"/forms/{Key}");
        var late = await Page.EvaluateAsync<string[]>(
            """
            performance.getEntriesByType("resource").map(({ name }) => name).filter((name) => name.endsWith(".js"))
              .filter((name) => ![...document.querySelectorAll("[rel=modulepreload]")].some(({ href }) => href === name))
            """
        );
        link.Release();

        Assert.Empty(late);
        Assert.Equal(["drafts", Key, "texts"], (await link.TakeCalls())[..3].Order());
    }

    [Theory]
    [InlineData("""{"field":"business","in":[true]}""", true)]
    [InlineData("""{"logic":{"var":"business"}}""", false)]
    public async Task Tab_lands_on_the_field_that_a_tick_reveals(string condition, bool needsNoReply)
    {
        await Open(Conditions.Replace("CONDITION", condition));
        link.Hold();

        await TabTo(Labelled("Business"), "Space", "Tab");
        await Expect(Labelled(needsNoReply ? "Company" : "Last")).ToBeFocusedAsync();
        link.Release();

        await link.TakeCalls();
        await Expect(Labelled("Company")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Edits_made_offline_survive_closing_the_tab()
    {
        await Open(ThreeSteps);
        await Page.GetByLabel("Name").FillAsync("Ada");
        await Expect(Page.GetByText("Draft saved")).ToBeVisibleAsync();
        link.IsOffline = true;

        await Labelled("View").FillAsync("sea");
        await Button("Add Room").ClickAsync();
        await Type("yard");
        await Expect(Page.GetByText("Not saved.")).ToBeVisibleAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveCountAsync(1);
        await Reopen();
        await Expect(Labelled("View").Last).ToHaveValueAsync("yard");
        await GoOn("Step 2 of 4");
        link.IsOffline = true;
        await Type(Labelled("Day"), "May 1, 2099");
        await Reopen();

        await Expect(Labelled("Day")).ToHaveValueAsync("05/01/2099");
        await GoOn("Step 3 of 4", "Step 4 of 4");
        await Expect(Page.Locator("dd"))
            .ToHaveTextAsync([
                "Ada",
                "Not given",
                "Room 1 – View: sea Room 2 – View: yard",
                "5/1/2099",
                "7",
                "Not given",
            ]);
    }

    [Fact]
    public async Task Two_tabs_lose_nothing_and_say_that_they_caught_up()
    {
        await Open(ThreeSteps);
        await Labelled("View").FillAsync("sea");
        await link.TakeCalls();
        var first = Page;
        var firstLink = link;
        await OpenTab();
        await Open();
        var second = Page;
        firstLink.IsOffline = true;

        await Page.GetByLabel("Name").FillAsync("Ada");
        await Button("Add Room").ClickAsync();
        await Type("yard");
        await link.TakeCalls();
        Page = first;
        await Labelled("Email").FillAsync("ann@straße.example");
        await Labelled("View").FillAsync("park");
        firstLink.IsOffline = false;
        await Page.EvaluateAsync("dispatchEvent(new Event('online'))");

        foreach (var tab in new[] { first, second })
        {
            Page = tab;
            await Expect(Page.GetByText("changed in another tab")).ToBeVisibleAsync();
            await Expect(Page.GetByLabel("Name")).ToHaveValueAsync("Ada");
            await Expect(Labelled("Email")).ToHaveValueAsync("ann@straße.example");
            await Expect(Labelled("View").First).ToHaveValueAsync("park");
            await Expect(Labelled("View").Last).ToHaveValueAsync("yard");
        }

        await Audit("form-other-tab");
        await GoOn("Step 2 of 4", "Step 3 of 4", "Step 4 of 4");
        Page = first;
        await Button("Submit").ClickAsync();
        await Expect(second.GetByRole(AriaRole.Link, new() { Name = "Back to example.com" }))
            .ToHaveAttributeAsync("href", "https://www.example.com/thanks");
        Assert.Equal(
            "ann@straße.example park yard",
            string.Join(' ', (await Stored()).Select(values => $"{values.At("email")} {values.At("rooms.*.view")}"))
        );
    }

    [Fact]
    public async Task Back_leads_to_the_step_before_and_Change_straight_back_to_confirming()
    {
        await Open(ThreeSteps);
        await Page.GetByLabel("Name").FillAsync("Ada");
        await GoOn("Step 2 of 4", "Step 3 of 4");
        await Labelled("Wishes").FillAsync("Quiet");

        await Page.GoBackAsync();
        await Expect(Heading("Step 2 of 4")).ToBeVisibleAsync();
        await Page.GoForwardAsync();
        await Expect(Labelled("Wishes")).ToHaveValueAsync("Quiet");
        await GoOn("Step 4 of 4");
        await Button("Change You").ClickAsync();
        await Labelled("View").FillAsync("mountains");
        await Button("Continue").ClickAsync();
        await Link("Room 1 – View: Use at most 5 characters.").ClickAsync();
        await Page.Keyboard.PressAsync("ControlOrMeta+a");
        await Type("sea");

        await GoOn("Step 4 of 4");
        await Page.GoBackAsync();
        await Expect(Heading("Step 3 of 4")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Starting_over_asks_first_and_empties_the_form()
    {
        await Open(ThreeSteps);
        await Page.GetByLabel("Name").FillAsync("Ada");
        await GoOn("Step 2 of 4");

        await Button("Start over").ClickAsync();
        await Audit("form-start-over");
        await Button("Cancel").ClickAsync();
        await Button("Start over").ClickAsync();
        await Page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Start over" }).ClickAsync();

        await Expect(Heading("Step 1 of 4")).ToBeFocusedAsync();
        await Expect(Page.GetByLabel("Name")).ToBeEmptyAsync();
    }

    [Fact]
    public async Task A_closed_or_missing_form_says_so()
    {
        await Page.GotoAsync($"/forms/{Key}");
        await Expect(Heading("Form not found")).ToBeVisibleAsync();
        await Expect(Page.GetByText("There is no form at this address.")).ToBeVisibleAsync();

        await Open(ThreeSteps.Replace("\"steps\"", "\"closed\":true,\"steps\""));

        await Expect(Heading("Trip")).ToBeVisibleAsync();
        await Expect(Page.GetByText("This form is closed.")).ToBeVisibleAsync();
    }

    private async Task Open(string definition = null)
    {
        if (definition is not null)
        {
            await Publish(definition);
        }

        link = await SlowLink.On(Page);
        await Page.GotoAsync($"/forms/{Key}");
        await link.TakeCalls();
    }

    private async Task Reopen()
    {
        await Page.CloseAsync();
        await OpenTab();
        await Open();
    }

    private async Task GoOn(params string[] headings)
    {
        foreach (var heading in headings)
        {
            await Button("Continue").ClickAsync();
            await Expect(Heading(heading)).ToBeVisibleAsync();
        }
    }
}
