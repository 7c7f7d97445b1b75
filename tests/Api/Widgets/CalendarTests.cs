namespace FormState.Api.Tests.Widgets;

public class CalendarTests
{
    private const string Range = """ "mode":"range" """;
    private const string Pending = """ "mode":"range","selection":{"start":"2026-04-10"} """;

    [Theory]
    [InlineData(""" "month":"2027-01","startDay":0 """, "months.0.weeks.*.isoWeek", "52 53 1 2 3 4")]
    [InlineData(
        """ "month":"2027-01","startDay":0,"weekNumberFrom":"thursday" """,
        "months.0.weeks.*.isoWeek",
        "53 1 2 3 4 5"
    )]
    [InlineData(
        """ "month":"2027-02","months":2,"equalWeeks":true """,
        "months.*.weeks.4.days.0.date",
        "2027-03-01 2027-03-29"
    )]
    [InlineData(""" "locale":"en-US" """, "months.0.weeks.0.days.0.label", "Sunday, March 29, 2026")]
    [InlineData(
        """ "openTo":"2030-01-09","forceOpenTo":true,"selection":{"date":"2026-04-01"} """,
        "months.0.label",
        "January 2030"
    )]
    [InlineData(""" "max":"2026-05-31","months":2 """, "navigation.next?", "-")]
    [InlineData(""" "max":"2026-06-01","months":2 """, "navigation.next", "2026-05")]
    [InlineData(""" "yearsRange":[-1,2027] """, "navigation.years", "[2025,2026,2027]")]
    [InlineData(Pending + ""","separator":"." """, "inputs", """{"start":"2026.04.10"}""")]
    public async Task The_grid_follows_its_options(string members, string path, string expected) =>
        Assert.Equal(expected, (await Grid(members)).Data.At(path));

    [Theory]
    [InlineData(Pending + ""","hovered":"2026-04-07" """, "hoverPreview", "8 9")]
    [InlineData(Pending + ""","hovered":"2026-04-07" """, "hoverEnd", "7")]
    [InlineData(Pending + ""","minRange":2,"rangeUnit":"nights" """, "disabled", "9 11")]
    [InlineData(""" "month":"2026-06","min":"2026-06-04" """, "focused", "4")]
    [InlineData(""" "months":2,"focused":"2026-05-01" """, "focused", "1")]
    public async Task Options_flag_the_right_days(string members, string flag, string days) =>
        Assert.Equal(
            days,
            string.Join(
                ' ',
                Cells((await Grid(members)).Data).Where(cell => cell[flag] is not null).Select(cell => cell.At("day"))
            )
        );

    [Theory]
    [InlineData(
        Pending,
        """{"op":"select","date":"2026-04-10"}""",
        "selection",
        """{"start":"2026-04-10","end":"2026-04-10"}"""
    )]
    [InlineData(Pending + ""","minRange":2""", """{"op":"select","date":"2026-04-10"}""", "selection", "{}")]
    [InlineData(
        Pending,
        """{"op":"type","part":"end","text":"2026-04-02"}""",
        "selection",
        """{"start":"2026-04-02","end":"2026-04-10"}"""
    )]
    [InlineData(
        Range,
        """{"op":"preset","preset":"thisWeek"},{"op":"type","part":"start","text":"2026-04-01"}""",
        "selection",
        """{"start":"2026-04-01","end":"2026-04-19"}"""
    )]
    [InlineData("", """{"op":"type","text":"2031-07-04"}""", "month", "2031-07")]
    [InlineData("", """{"op":"goTo","month":"2020-01"},{"op":"next"}""", "month", "2020-02")]
    [InlineData(""" "month":"2020-01" """, """{"op":"today"}""", "month", "2026-04")]
    [InlineData(
        """ "locale":"he" """,
        """{"op":"key","key":"ArrowLeft"},{"op":"key","key":" "}""",
        "selection.date",
        "2026-04-16"
    )]
    [InlineData(""" "max":"2026-05-02" """, """{"op":"key","key":"PageDown"}""", "focused", "2026-05-02")]
    [InlineData(""" "months":2 """, """{"op":"key","key":"PageDown","shift":true}""", "month", "2027-03")]
    public async Task Operations_change_the_state(string members, string operations, string path, string expected) =>
        Assert.Equal(expected, (await Mutate($"{{{members}}}", operations)).Data.At($"state.{path}"));

    [Theory]
    [InlineData(
        Range + ""","contiguous":true,"disabledWeekdays":[3]""",
        """{"op":"preset","preset":"thisWeek"}""",
        "contiguous"
    )]
    [InlineData(Range + ""","minRange":2""", """{"op":"preset","preset":"today"}""", "minRange")]
    [InlineData("", """{"op":"preset","preset":"today"}""", "notAllowed")]
    [InlineData(""" "readonly":true """, """{"op":"key","key":"Enter"}""", "readonly")]
    [InlineData(""" "min":"2026-04-01" """, """{"op":"previous"}""", "beforeMin")]
    [InlineData(""" "allowNavigation":false """, """{"op":"key","key":"PageUp"}""", "notAllowed")]
    [InlineData("", """{"op":"type","text":"soon"}""", "unreadable")]
    public async Task A_refused_operation_changes_nothing(string members, string operation, string reason)
    {
        var refused = (await Mutate($"{{{members}}}", operation)).Data;

        Assert.Equal(reason, refused.At("results.0.reason"));
        Assert.Equal((await Mutate($"{{{members}}}", "")).Data.At("state"), refused.At("state"));
    }

    [Theory]
    [InlineData(""" "selection":{"start":"2026-04-01"} """, "selection.start")]
    [InlineData(Range + ""","selection":{"start":"2026-04-02","end":"2026-04-01"}""", "selection.end")]
    [InlineData(""" "month":"0001-01","startDay":0 """, "month")]
    [InlineData(""" "minRange":5,"maxRange":4 """, "maxRange")]
    [InlineData(""" "yearsRange":[5,-5] """, "yearsRange")]
    [InlineData(""" "disabledWeekdays":[1,7] """, "disabledWeekdays.1")]
    public async Task Impossible_options_are_refused_at_their_member(string members, string path) =>
        (await Grid(members)).IsInvalidAt(path);

    private static List<JsonNode> Cells(JsonNode grid) => [.. grid.All("months.*.weeks.*.days.*")];

    private static Task<Answer> Grid(string members) => TestApp.Shared.Post("/v1/calendars/grid", $"{{{members}}}");

    private static Task<Answer> Mutate(string state, string operations) =>
        TestApp.Shared.Post("/v1/calendars/mutate", $$"""{"state":{{state}},"operations":[{{operations}}]}""");
}
