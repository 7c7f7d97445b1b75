using System.Text.RegularExpressions;

namespace FormState.Browser.Tests;

/// <summary>The elements in a page of another site, loaded straight from the server, on a slow link.</summary>
public class ElementTests : PageTest
{
    private const string April = """state='{"today":"2031-04-15"}'""";

    private SlowLink link;

    [Fact]
    public async Task Focus_hover_and_a_pressed_day_need_no_reply()
    {
        await Open($"""<fs-calendar name="stay" mode="range" {April}></fs-calendar>""");
        link.Hold();

        await TabTo(Day("2031-04-15"), "ArrowRight", "ArrowDown", "ArrowDown", "ArrowDown", "Home");
        await Expect(Focused).ToHaveAccessibleNameAsync("Sunday, May 4, 2031");
        await Day("2031-05-12").ClickAsync();
        await Expect(Day("2031-05-12")).ToHaveAttributeAsync("aria-selected", "true");
        await Day("2031-05-15").HoverAsync();
        await Expect(Page.Locator("[part~=hover-preview]")).ToHaveTextAsync(["13", "14", "15"]);
        await Day("2031-05-15").ClickAsync();
        await Page.Keyboard.PressAsync("ArrowDown");
        Assert.Equal("stay[start]=2031-05-12 stay[end]=2031-05-15", await Posted());

        link.Release();
        await link.TakeCalls();
        await Expect(Day("2031-05-22")).ToBeFocusedAsync();
        Assert.Equal("stay[start]=2031-05-12 stay[end]=2031-05-15", await Posted());
        await Audit("element-calendar");
    }

    [Theory]
    [InlineData($"<fs-calendar {April}></fs-calendar>", "ArrowDown", "aria-label", "Tuesday, June 24, 2031")]
    [InlineData($"<fs-calendar {April}></fs-calendar>", "PageDown", "aria-label", "Sunday, February 15, 2032")]
    [InlineData("<fs-slider value='5' step='0.1'></fs-slider>", "ArrowRight", "aria-valuenow", "6")]
    public async Task Ten_presses_make_at_most_three_requests(
        string html,
        string key,
        string attribute,
        string expected
    )
    {
        await Open(html);

        await TabTo(Page.Locator("td[tabindex='0'], [role=slider]"), [.. Enumerable.Repeat(key, 10)]);

        Assert.InRange((await link.TakeCalls()).Length, 1, 3);
        await Expect(Focused).ToHaveAttributeAsync(attribute, expected);
    }

    [Fact]
    public async Task The_server_takes_back_a_day_that_it_refuses()
    {
        await Open(
            """<fs-calendar name="stay" mode="range" state='{"today":"2031-04-15","maxRange":3}'></fs-calendar>"""
        );
        link.Hold();
        await Day("2031-04-10").ClickAsync();
        await Day("2031-04-20").ClickAsync();

        link.Release();

        await Expect(Page.Locator("[part=status]")).ToHaveTextAsync("That range is too long.");
        Assert.Equal("stay[start]=2031-04-10", await Posted());
    }

    [Fact]
    public async Task A_month_waits_for_its_year_and_only_years_in_reach_are_offered()
    {
        await Open("""<fs-calendar state='{"today":"2026-12-20"}' min="2026-12-20" max="2028-01-31"></fs-calendar>""");
        await Expect(Labelled("Year").Locator("option")).ToHaveTextAsync(["2026", "2027", "2028"]);

        await Labelled("Month").SelectOptionAsync("March");
        await Labelled("Year").SelectOptionAsync("2027");
        await Expect(Day("2027-03-01")).ToBeVisibleAsync();
        await Labelled("Year").SelectOptionAsync("2028");

        await Expect(Day("2028-01-01")).ToBeVisibleAsync();
        await Expect(Button("Next month")).ToBeDisabledAsync();
    }

    [Fact]
    public async Task Each_end_is_typed_alone_and_a_form_waits_for_a_typed_date()
    {
        await Open(
            """<fs-calendar name="stay" mode="range" compact required></fs-calendar><button>Send</button>""",
            "de"
        );
        await Page.EvaluateAsync(
            "document.forms[0].addEventListener('submit', (event) => { event.preventDefault(); document.title = 'Sent'; })"
        );
        Assert.False(await Page.EvaluateAsync<bool>("document.forms[0].checkValidity()"));

        await Type(Labelled("Ende"), "9.1.31\n");
        await Type(Labelled("Beginn"), "31.2.31\n");
        await Expect(Focused).ToHaveAccessibleDescriptionAsync(new Regex("TT.MM.JJJJ"));
        Assert.False(await Page.EvaluateAsync<bool>("document.forms[0].checkValidity()"));
        await Type(Labelled("Beginn"), "2. Januar 2031");
        await Button("Send").ClickAsync();
        await Expect(Page).ToHaveTitleAsync("Sent");
        Assert.Equal("stay[start]=2031-01-02 stay[end]=2031-01-09", await Posted());

        await TabTo(Labelled("Ende"), "ControlOrMeta+a", "Delete", "Enter");
        await link.TakeCalls();
        Assert.Equal("stay[start]=2031-01-02", await Posted());
    }

    [Fact]
    public async Task A_popover_opens_on_the_value_closes_on_a_pick_and_is_reset_with_its_form()
    {
        await Open(
            """<label for="day">Arrival</label><fs-calendar id="day" name="day" value="2031-04-15" compact></fs-calendar>"""
        );
        var box = Page.GetByRole(AriaRole.Textbox, new() { Name = "Arrival" });
        await Page.GetByText("Arrival").ClickAsync();
        await Expect(box).ToBeFocusedAsync();

        await TabTo(Button("Open the calendar"), "Enter");
        await Expect(Day("2031-04-15")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Button("Open the calendar")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Enter");
        await Day("2031-04-17").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToBeHiddenAsync();
        await Expect(box).ToHaveValueAsync("04/17/2031");

        await Page.EvaluateAsync("document.forms[0].reset()");
        await Expect(box).ToHaveValueAsync("04/15/2031");
        Assert.Equal("day=2031-04-15", await Posted());
    }

    [Theory]
    [InlineData("", 1, 0)]
    [InlineData("vertical", 0, -1)]
    [InlineData("dir='rtl'", -1, 0)]
    public async Task A_dragged_handle_needs_no_reply_and_stops_at_its_bound(string attribute, int right, int down)
    {
        await Open(
            $"""<fs-slider name="price" label="Price" value="20,80" step="10" margin="10" inputs {attribute}></fs-slider>"""
        );
        var handle = Page.GetByRole(AriaRole.Slider, new() { Name = "Price, from" });
        var track = await Page.Locator("[part=track]").BoundingBoxAsync();
        var start = await handle.BoundingBoxAsync();
        Task DragBy(float share) =>
            Page.Mouse.MoveAsync(
                start.X + 12 + (right * share * track.Width),
                start.Y + 12 + (down * share * track.Height)
            );
        link.Hold();

        await DragBy(0);
        await Page.Mouse.DownAsync();
        await DragBy(0.21f);
        await Expect(handle).ToHaveAttributeAsync("aria-valuetext", "40");
        await DragBy(0.75f);
        await Page.Mouse.UpAsync();
        Assert.Equal("price[]=70 price[]=80", await Posted());

        link.Release();
        Assert.Equal(["mutate"], await link.TakeCalls());
        await Type(Page.GetByRole(AriaRole.Spinbutton, new() { Name = "Price, to" }), "93\t");
        await Expect(Page.GetByRole(AriaRole.Spinbutton)).ToHaveCountAsync(2);
        await Expect(Page.GetByRole(AriaRole.Spinbutton).Last).ToHaveValueAsync("90");
        await Audit($"element-slider{right}");
    }

    [Fact]
    public async Task Rows_come_from_a_template_and_are_posted_with_the_form()
    {
        await Open(
            """
            <fs-repeater name="guests" row-label="Guest" max-items="2" value='[{"name":"Ada","child":true}]'><template>
              <label>Name <input name="name"></label><label><input type="checkbox" name="child"> Child</label>
            </template></fs-repeater>
            <label for="done">Done</label><fs-progress id="done" value="1" max="4"></fs-progress>
            """
        );
        await Expect(Page.GetByRole(AriaRole.Progressbar, new() { Name = "Done" }))
            .ToHaveAttributeAsync("aria-valuetext", "25%");
        await Expect(Page.GetByRole(AriaRole.Checkbox)).ToBeCheckedAsync();
        link.Hold();

        await Button("Add Guest").ClickAsync();
        await Type("Indigo shirt");
        await Button("Move Guest 2 up").ClickAsync();
        link.Release();
        await link.TakeCalls();

        Assert.Equal("guests[0][name]=Indigo shirt guests[1][name]=Ada guests[1][child]=true", await Posted());
        await Expect(Button("Add Guest")).ToBeDisabledAsync();
        await Audit("element-repeater");
    }

    [Fact]
    public async Task A_disabled_element_is_not_posted_and_wrong_settings_are_explained()
    {
        await Open(
            """<fieldset disabled><fs-slider name="a"></fs-slider></fieldset><fs-slider name="b" value="3"></fs-slider><fs-calendar months="0"></fs-calendar>"""
        );

        Assert.Equal("b=3", await Posted());
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("months");
    }

    private async Task Open(string content, string language = "en")
    {
        link = await SlowLink.On(Page);
        await OpenOtherSite(
            $$"""
            <!doctype html><html lang="{{language}}"><title>Shop</title><style>html { color-scheme: light dark; background: Canvas; }</style>
            <script type="module" src="{{Server.Http.BaseAddress}}assets/client/elements.js"></script>
            <main><h1>Shop</h1><form>{{content}}</form></main>
            """
        );
        await link.TakeCalls();
    }

    private Task<string> Posted() =>
        Page.EvaluateAsync<string>("[...new FormData(document.forms[0])].map((entry) => entry.join('=')).join(' ')");
}
