namespace FormState.Browser.Tests;

public class PlaygroundTests : PageTest
{
    [Fact]
    public async Task The_calendar_works_by_keyboard_and_by_typing_in_every_mode()
    {
        var calendar = await Open("calendar");
        await Audit("playground");

        await Labelled("Locale").SelectOptionAsync("German");
        await Labelled("Special days").ClickAsync();
        await Labelled("Week numbers").ClickAsync();
        await Labelled("Mode").SelectOptionAsync("Single");
        await Type(Labelled("Type a date"), "31.02.2031\n");
        await Expect(Focused).ToHaveAttributeAsync("aria-invalid", "true");
        await Type(Labelled("Type a date"), "30. März 2031\n");
        await Expect(Focused).ToHaveValueAsync("30.03.2031");

        await TabTo(calendar.Locator("td[tabindex='0']"), "PageDown", "ArrowDown", "Enter");
        await Expect(Labelled("Type a date")).ToHaveValueAsync("07.05.2031");
        await Expect(Focused).ToHaveAccessibleNameAsync("Mittwoch, 7. Mai 2031");
        await Expect(calendar.Locator("tr:has(:focus) th")).ToHaveTextAsync("19");

        await Labelled("Mode").SelectOptionAsync("Multiple");
        await calendar.Locator("[data-date='2031-05-14']").ClickAsync();
        await calendar.Locator("[data-date='2031-05-12']").ClickAsync();
        await Expect(calendar).ToContainTextAsync("Selected 12.05.2031; 14.05.2031.");

        await Labelled("Mode").SelectOptionAsync("Range");
        await Button("Last 7 days").ClickAsync();
        await Expect(calendar.Locator("td[aria-selected=true]:not(.outside)")).ToHaveCountAsync(7);
    }

    [Fact]
    public async Task Holidays_are_named_and_each_category_has_its_own_mark()
    {
        var calendar = await Open("calendar");
        await Labelled("Locale").SelectOptionAsync("German");
        await Labelled("Holidays").SelectOptionAsync("Bavaria");
        await Button("Clear").ClickAsync();
        await Type(Labelled("End"), "9.1.31\n");
        await Type(Labelled("Start"), "2.1.31\n");

        await Expect(calendar).ToContainTextAsync("Selected 02.01.2031 to 09.01.2031.");
        await Expect(Labelled("Start")).ToHaveAttributeAsync("placeholder", "TT.MM.JJJJ");
        await Expect(calendar.Locator(".legend")).ToContainTextAsync("Heilige Drei Könige");
        Assert.NotEqual(
            await calendar.Locator("[data-date='2031-01-06'] .mark").GetAttributeAsync("data-shape"),
            await calendar.Locator("[data-date='2031-01-31']:not(.outside) .mark").GetAttributeAsync("data-shape")
        );
    }

    [Fact]
    public async Task A_repeaters_error_moves_with_its_row_and_focus_stays()
    {
        var repeater = await Open("repeater");
        await TabTo(Button("Check variants"), "Enter");
        await Expect(Focused).ToContainTextAsync("There is a problem");
        await Button("Validate").ClickAsync();
        await Expect(Link("Enter an age of 18 or more.")).ToBeVisibleAsync();
        await Audit("playground-errors");

        await TabTo(Button("Move Variant 2 up"), "Enter");
        await Expect(Focused).ToHaveAccessibleNameAsync("Move Variant 1 up");
        await TabTo(Link("Enter a price of 0 or more."), "Enter");
        await Expect(Focused).ToHaveValueAsync("-4");
        await Expect(Focused).ToHaveAccessibleDescriptionAsync("Enter 0 or more.");

        await TabTo(Button("Duplicate Variant 1"), "Enter");
        await Expect(Page.Locator("input:focus")).ToHaveValueAsync("Sand");
        Assert.Distinct(
            await repeater.GetByLabel("SKU").EvaluateAllAsync<string[]>("inputs => inputs.map(input => input.value)")
        );
        await TabTo(Button("Delete Variant 3"), "Enter");
        await Expect(Focused).ToHaveAccessibleNameAsync("Variant 2");
    }

    [Fact]
    public async Task Late_replies_keep_their_order_and_typed_text_survives()
    {
        await Open("slider");
        var delay = 400;
        await Page.RouteAsync("**/mutate", async route =>
        {
            await Task.Delay(Math.Max(delay -= 100, 0));
            await route.ContinueAsync();
        });

        await TabTo(Labelled("Price, from"), "End", "ArrowLeft", "ArrowLeft");
        await Expect(Focused).ToHaveAttributeAsync("aria-valuetext", "$310");
        delay = 400;
        await Type(Page.Locator("#key-value").GetByLabel("Value", new() { Exact = true }).First, $"it's {Markup}");
        await Expect(Page.Locator("#key-value p.code")).ToContainTextAsync($"it's {Markup}");
        await Expect(Focused).ToHaveValueAsync($"it's {Markup}");

        await Page.Locator("#key-value").GetByText("Copy as curl").ClickAsync();
        await Expect(Button("Copied")).ToBeVisibleAsync();
        Assert.Matches(
            @"^curl '.*/v1/key-values/normalize' .*it'\\''s <img",
            await Page.EvaluateAsync<string>("navigator.clipboard.readText()")
        );
    }

    [Fact]
    public async Task A_dragged_handle_stops_at_the_gap_and_progress_can_be_indeterminate()
    {
        await Open("slider");
        await Labelled("Price, from")
            .DragToAsync(Page.Locator("#slider .pip").Filter(new() { HasText = "$500" }), new() { Force = true });
        await Expect(Labelled("Price, from")).ToHaveAttributeAsync("aria-valuenow", "330");
        await Expect(Labelled("Price, to")).ToHaveAttributeAsync("aria-valuenow", "380");

        await Expect(Labelled("Download")).ToHaveAttributeAsync("aria-valuetext", "45% · 24 MB of 53 MB · 14.5 s left");
        await TabTo(Labelled("Indeterminate"), "Space");
        await Expect(Labelled("Download")).ToHaveAttributeAsync("aria-valuetext", "In progress");
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/forms/any")]
    [InlineData("/admin")]
    public async Task A_page_loads_under_100_kb_of_script_and_style(string path)
    {
        var response = await Page.GotoAsync(path, new() { WaitUntil = WaitUntilState.NetworkIdle });

        Assert.Contains("default-src 'none'", response.Headers["content-security-policy"]);
        Assert.InRange(
            await Page.EvaluateAsync<int>(
                "performance.getEntriesByType('resource').filter(({ name }) => /\\.(js|css)$/.test(name)).reduce((sum, file) => sum + file.encodedBodySize, 0)"
            ),
            5_000,
            100_000
        );
    }

    private async Task<ILocator> Open(string demo)
    {
        await Page.GotoAsync("/", new() { WaitUntil = WaitUntilState.NetworkIdle });
        return Page.Locator($"#{demo} fs-{demo}").First;
    }
}
