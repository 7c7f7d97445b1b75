using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;

namespace FormState.Core.Tests.Widgets;

public class HolidayTests
{
    [Theory]
    [InlineData("DE", "2026-01", "1")]
    [InlineData("de-by", "2026-01", "1 6")]
    [InlineData("DE-BY", "2026-08", "")]
    [InlineData("US", "2026-07", "3 4")]
    [InlineData("US", "2027-12", "24 25 31")]
    [InlineData("GB", "2026-12", "25 26 28")]
    [InlineData("JP", "2026-09", "21 22 23")]
    [InlineData("BR", "2026-11", "2 15 20")]
    [InlineData("BR", "2026-02", "")]
    [InlineData("IT", "2027-10", "4")]
    [InlineData("IT", "2025-10", "")]
    [InlineData("SE", "2026-12", "25 26")]
    [InlineData("DK", "2026-06", "")]
    [InlineData("PT", "2026-02", "")]
    [InlineData("GR", "2024-05", "3 6 7")]
    public void A_region_has_its_holidays_and_the_days_off_for_them(string region, string month, string days)
    {
        var holidays = Cells($$""" "holidays":["{{region}}"],"month":"{{month}}" """)
            .Where(cell => cell.Special is ["holiday"]);

        Assert.Equal(days, string.Join(' ', holidays.Select(cell => cell.Day)));
    }

    [Theory]
    [InlineData(""" "holidays":["DE"],"locale":"de" """, "Karfreitag")]
    [InlineData(""" "holidays":["DE","GB"],"locale":"en" """, "Good Friday")]
    [InlineData(""" "holidays":["DE"],"specialTooltips":{"holiday":"Closed"} """, "Closed")]
    public void A_holiday_is_named_unless_its_category_has_a_tooltip(string state, string tooltip)
    {
        var goodFriday = Cells(state).Single(cell => cell.Day == 3);

        Assert.Equal(tooltip, goodFriday.Tooltip);
        Assert.Equal(["holiday"], goodFriday.Special);
    }

    [Fact]
    public void A_region_that_is_not_offered_is_refused_with_those_that_are() =>
        Engine.CalendarGrid(new CalendarState { Holidays = ["US", "Narnia"] }).IsInvalidAt("holidays.1", "AT, AU, BE");

    [Fact]
    public void Every_region_answers_for_any_year()
    {
        var message = Engine.CalendarGrid(new CalendarState { Holidays = ["?"] }).Problem.Violations[0].Message;
        var regions = message.Split(" for ")[^1].TrimEnd('.').Split(", ");

        foreach (var year in new[] { 1, 2, 325, 1582, 1899, 2100, 2200, 5000, 9998, 9999 })
        {
            Engine.CalendarGrid(new CalendarState { Holidays = regions, Month = new NodaTime.YearMonth(year, 5) }).Ok();
        }
    }

    [Fact]
    public void Workdays_leave_out_weekends_and_holidays()
    {
        var request = Read<ResolveRangeRequest>(
            """ "start":"2026-04-02","end":"2026-04-07","list":"workdays","holidays":["DE"] """
        );

        Assert.Equal("2026-04-02 2026-04-07", Engine.ResolveDateRange(request).At("dates.*"));
    }

    private static IEnumerable<CalendarDay> Cells(string state) =>
        Engine
            .CalendarGrid(Read<CalendarState>(state))
            .Ok()
            .Months[0]
            .Weeks.SelectMany(week => week.Days)
            .Where(cell => !cell.Outside);
}
