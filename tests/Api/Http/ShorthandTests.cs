namespace FormState.Api.Tests.Http;

/// <summary>Short forms exist only on the wire, so they are tested over HTTP.</summary>
public class ShorthandTests
{
    [Theory]
    [InlineData(""" "selection":"2026-04-10" """, """{"date":"2026-04-10"}""")]
    [InlineData(
        """ "mode":"multiple","selection":["2026-04-12","2026-04-10"] """,
        """{"dates":["2026-04-10","2026-04-12"]}"""
    )]
    [InlineData(""" "mode":"multiple","selection":"2026-04-10" """, """{"dates":["2026-04-10"]}""")]
    [InlineData(
        """ "mode":"range","selection":"2026-04-10,2026-04-12" """,
        """{"start":"2026-04-10","end":"2026-04-12"}"""
    )]
    [InlineData(""" "mode":"range","selection":",2026-04-12" """, """{"end":"2026-04-12"}""")]
    public async Task A_selection_may_be_a_date_a_list_or_two_ends(string members, string selection) =>
        Assert.Equal(selection, (await Post("calendars/grid", members)).Data.At("selection"));

    [Fact]
    public async Task A_query_takes_a_selection_and_holidays()
    {
        var answer = await TestApp.Shared.Get(
            "/v1/calendars/grid?mode=range&selection=2026-12-21,2026-12-23&holidays=DE-BY,US"
        );

        Assert.Equal("2026-12-23", answer.Data.At("selection.end"));
        Assert.Equal("""["holiday"]""", answer.Data.At("months.0.weeks.3.days.5.special"));
    }

    [Theory]
    [InlineData(""" "values":[20],"fillTrack":true """, "fills", """[{"from":0,"to":20}]""")]
    [InlineData(""" "values":[20,60],"fillTrack":true """, "fills", """[{"from":20,"to":60}]""")]
    [InlineData(""" "values":[20],"fillTrack":"lower" """, "fills", """[{"from":0,"to":20}]""")]
    [InlineData(""" "values":[20],"fillTrack":"upper" """, "fills", """[{"from":20,"to":100}]""")]
    [InlineData(
        """ "values":[60,20],"unconstrained":true,"fillTrack":[true,false,true] """,
        "fills",
        """[{"from":0,"to":20},{"from":60,"to":100}]"""
    )]
    [InlineData(""" "values":[20],"pips":true """, "state.pips.mode", "range")]
    public async Task A_slider_takes_words_for_its_fills_and_pips(string members, string path, string expected) =>
        Assert.Equal(expected, (await Post("sliders/normalize", members)).Data.At(path));

    [Fact]
    public async Task A_disabled_slider_moves_no_handle()
    {
        var answer = await Post(
            "sliders/mutate",
            """ "state":{"values":[20,60],"disabled":true},"operations":[{"op":"move","handle":1,"value":70},{"op":"tap","percent":5}] """
        );

        Assert.Equal("disabled disabled", answer.Data.At("results.*.reason"));
        Assert.Equal("[20,60]", answer.Data.At("state.values"));
    }

    [Theory]
    [InlineData(""" "start":"2026-04-10","end":"2026-04-12" """)]
    [InlineData(""" "preset":"lastMonth" """)]
    public async Task A_resolved_range_can_be_sent_back(string members)
    {
        var resolved = (await Post("date-ranges/resolve", members)).Data.ToJsonString();

        var again = await TestApp.Shared.Post("/v1/date-ranges/resolve", resolved);

        Assert.Equal(resolved, again.Data.ToJsonString());
    }

    [Fact]
    public async Task A_preset_decides_over_dates_that_came_with_it()
    {
        var answer = await Post(
            "date-ranges/resolve",
            """ "preset":"today","today":"2026-04-15","start":"2020-01-01","end":"2020-01-01" """
        );

        Assert.Equal("2026-04-15", answer.Data.At("start"));
    }

    [Theory]
    [InlineData(0, "1st")]
    [InlineData(1, "2nd")]
    [InlineData(12, "13th")]
    [InlineData(22, "23rd")]
    public async Task Messages_may_be_nested_and_name_a_position(int validRows, string ordinal)
    {
        var rows = string.Concat(Enumerable.Repeat("1,", validRows));
        var answer = await Post(
            "validate",
            $$""" "data":{"rows":[{{rows}}null]},"rules":{"rows.*":"required"},"messages":{"rows":{"*":{"required":"Fill in the :ordinal-position row."} } } """
        );

        Assert.Equal($"Fill in the {ordinal} row.", answer.Json.At("violations.0.message"));
    }

    private static Task<Answer> Post(string route, string members) =>
        TestApp.Shared.Post($"/v1/{route}", $"{{{members}}}");
}
