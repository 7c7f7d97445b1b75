using System.Globalization;
using FormState.Contracts.Calendars;

namespace FormState.Core.Tests.Widgets;

/// <summary>Today is 2026-04-15.</summary>
public class TypedDateTests
{
    [Theory]
    [InlineData("en-US", "May 6th, 2027", "2027-05-06")]
    [InlineData("en-US", "5/6/27", "2027-05-06")]
    [InlineData("en-GB", "6 sept 2027", "2027-09-06")]
    [InlineData("en-GB", "06052027", "2027-05-06")]
    [InlineData("fr", "mardi 2 FEVRIER 2027", "2027-02-02")]
    [InlineData("ru", "6 мая 2027 г.", "2027-05-06")]
    [InlineData("ja", "２０２７年５月６日", "2027-05-06")]
    [InlineData("fa", "۲۰۲۷/۵/۶", "2027-05-06")]
    [InlineData("fa", "۱۴۰۵/۱/۱", "2026-03-21")]
    [InlineData("fa", "۱ فروردین ۱۴۰۵", "2026-03-21")]
    [InlineData("th", "3 เมษายน 2573", "2030-04-03")]
    [InlineData("th", "3/4/73", "2030-04-03")]
    [InlineData("th", "3/4/2030", "2030-04-03")]
    [InlineData("sv", "3/4 2030", "2030-04-03")]
    [InlineData("sv", "2030-04-03", "2030-04-03")]
    public void A_date_is_read_as_the_locale_writes_it(string locale, string text, string date) =>
        Assert.Equal(date, Type($$""" "locale":"{{locale}}" """, text).At("state.selection.date"));

    [Theory]
    [InlineData("en-US", "13/5/2027")]
    [InlineData("en-US", "Mayhem 6 2027")]
    [InlineData("en-US", "5/6/027")]
    [InlineData("sv", "03/04/05")]
    [InlineData("fa", "۱ فروردین ۲۰۲۶")]
    [InlineData("ar-SA", "١٥/١٠/١٤٤٧")]
    public void Text_that_is_no_day_or_could_be_two_is_unreadable(string locale, string text) =>
        Assert.Equal("unreadable", Type($$""" "locale":"{{locale}}" """, text).At("results.0.reason"));

    [Theory]
    [InlineData("", "1.2.45", "2045-02-01")]
    [InlineData("", "1.2.46", "1946-02-01")]
    [InlineData(""","max":"2026-04-15" """, "1.2.30", "1930-02-01")]
    [InlineData(""","min":"2026-04-15" """, "1.2.60", "2060-02-01")]
    public void A_year_of_two_digits_lies_near_today_unless_only_another_century_fits(
        string bounds,
        string text,
        string date
    ) => Assert.Equal(date, Type(""" "locale":"de" """ + bounds, text).At("state.selection.date"));

    [Theory]
    [InlineData("{}", "end", "2026-05-09", """{"end":"2026-05-09"}""")]
    [InlineData("""{"end":"2026-05-09"}""", "start", "2026-05-02", """{"start":"2026-05-02","end":"2026-05-09"}""")]
    [InlineData("""{"end":"2026-05-09"}""", "start", "2026-05-12", """{"start":"2026-05-09","end":"2026-05-12"}""")]
    [InlineData("""{"start":"2026-05-02","end":"2026-05-09"}""", "start", "", """{"end":"2026-05-09"}""")]
    [InlineData("""{"start":"2026-05-02","end":"2026-05-09"}""", "end", " ", """{"start":"2026-05-02"}""")]
    public void Each_end_of_a_range_is_edited_alone(string before, string part, string text, string after) =>
        Assert.Equal(after, Type($$""" "mode":"range","selection":{{before}} """, text, part).At("state.selection"));

    [Theory]
    [InlineData("de", "TT.MM.JJJJ", "03.04.2030")]
    [InlineData("en-US", "mm/dd/yyyy", "04/03/2030")]
    public void The_grid_writes_the_selection_in_the_pattern_that_it_hints_at(
        string locale,
        string hint,
        string display
    )
    {
        var update = Type($$""" "locale":"{{locale}}" """, "2030-04-03");

        Assert.Equal(hint, update.At("grid.inputHint"));
        Assert.Equal(display, update.At("grid.displays.date"));
    }

    [Fact]
    public void In_every_culture_a_days_label_and_display_are_read_back_as_that_day()
    {
        foreach (
            var culture in CultureInfo.GetCultures(CultureTypes.AllCultures).Where(culture => culture.Name.Length > 0)
        )
        {
            var state = $$""" "locale":"{{culture.Name}}" """;
            var grid = Type(state, "2030-04-03").Ok().Grid;
            var label = grid.Months[0].Weeks.SelectMany(week => week.Days).Single(day => day.Selected).Label;

            Assert.Equal(
                $"{culture} 2030-04-03",
                $"{culture} {Type(state, grid.Displays.Date).At("state.selection.date?")}"
            );
            Assert.Contains(Type(state, label).At("state.selection.date?"), (string[])["2030-04-03", "-"]);
        }
    }

    [Theory]
    [InlineData("""{"op":"next"}""", "last7Days")]
    [InlineData("""{"op":"select","date":"2026-04-01"}""", "-")]
    [InlineData("""{"op":"type","part":"end","text":""}""", "-")]
    [InlineData("""{"op":"clear"}""", "-")]
    public void A_preset_is_kept_until_the_selection_changes(string operation, string preset)
    {
        var mutation = ReadMutation<CalendarMutation>(
            """ "mode":"range" """,
            $$"""{"op":"preset","preset":"last7Days"},{{operation}}"""
        );

        Assert.Equal(preset, Engine.MutateCalendar(mutation).At("state.preset?"));
    }

    private static Result<CalendarUpdate> Type(string state, string text, string part = "date") =>
        Engine.MutateCalendar(
            ReadMutation<CalendarMutation>(state, $$"""{"op":"type","part":"{{part}}","text":"{{text}}"}""")
        );
}
