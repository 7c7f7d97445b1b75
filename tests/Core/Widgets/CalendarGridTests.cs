using FormState.Contracts.Calendars;

namespace FormState.Core.Tests.Widgets;

/// <summary>Today is 2026-04-15. With weeks from Monday, April's grid runs from March 30 to May 3.</summary>
public class CalendarGridTests
{
    private const string Range = """ "mode":"range","selection":{"start":"2026-04-10","end":"2026-04-13"} """;
    private const string Started = """ "mode":"range","selection":{"start":"2026-04-10"} """;
    private const string Special =
        """ "specialDays":{"fair":["2026-04-08","2026-04-09","2026-04-09"],"shut":["2026-04-09","2026-03-30","2026-05-03"]} """;

    [Theory]
    [InlineData("", nameof(CalendarDay.Outside), "03-30 03-31 05-01 05-02 05-03")]
    [InlineData("", nameof(CalendarDay.Today), "04-15")]
    [InlineData(""" "today":"2026-04-02" """, nameof(CalendarDay.Today), "04-02")]
    [InlineData("", nameof(CalendarDay.FirstInRow), "03-30 04-06 04-13 04-20 04-27")]
    [InlineData("", nameof(CalendarDay.LastInRow), "04-05 04-12 04-19 04-26 05-03")]
    [InlineData(""" "selection":{"date":"2026-04-01"} """, nameof(CalendarDay.Selected), "04-01")]
    [InlineData(""" "selection":{"date":"2026-04-01"} """, nameof(CalendarDay.RangeStart), "")]
    [InlineData(
        """ "mode":"multiple","selection":{"dates":["2026-04-20","2026-04-02"]} """,
        nameof(CalendarDay.Selected),
        "04-02 04-20"
    )]
    [InlineData(
        """ "mode":"multiple","selection":{"dates":["2026-04-20","2026-04-02"]} """,
        nameof(CalendarDay.RangeEnd),
        ""
    )]
    [InlineData(Range, nameof(CalendarDay.Selected), "04-10 04-13")]
    [InlineData(Range, nameof(CalendarDay.RangeStart), "04-10")]
    [InlineData(Range, nameof(CalendarDay.RangeEnd), "04-13")]
    [InlineData(Range, nameof(CalendarDay.RangeMiddle), "04-11 04-12")]
    [InlineData(Started, nameof(CalendarDay.RangeEnd), "")]
    [InlineData(Started + ""","hovered":"2026-04-13" """, nameof(CalendarDay.HoverPreview), "04-11 04-12")]
    [InlineData(Started + ""","hovered":"2026-04-07" """, nameof(CalendarDay.HoverPreview), "04-08 04-09")]
    [InlineData(Started + ""","hovered":"2026-04-07" """, nameof(CalendarDay.HoverEnd), "04-07")]
    [InlineData(Range + ""","hovered":"2026-04-20" """, nameof(CalendarDay.HoverEnd), "")]
    [InlineData(""" "min":"2026-04-01","max":"2026-05-02" """, nameof(CalendarDay.Disabled), "03-30 03-31 05-03")]
    [InlineData(""" "disabledWeekdays":[0] """, nameof(CalendarDay.Disabled), "04-05 04-12 04-19 04-26 05-03")]
    [InlineData(Special, nameof(CalendarDay.Disabled), "")]
    [InlineData(Special + ""","specialDisabled":["fair","none"] """, nameof(CalendarDay.Disabled), "04-08 04-09")]
    [InlineData(
        """ "unavailableDates":["2026-04-22","2026-04-03"],"min":"2026-04-10" """,
        nameof(CalendarDay.Unavailable),
        "04-03 04-22"
    )]
    public void A_flag_is_on_exactly_these_days(string state, string flag, string days)
    {
        var flagged = Cells(state).Where(cell => (bool)typeof(CalendarDay).GetProperty(flag).GetValue(cell));

        Assert.Equal(days, string.Join(' ', flagged.Select(cell => cell.Date.ToString("MM-dd", null))));
    }

    [Theory]
    [InlineData("", "2026-04-15")]
    [InlineData(Range, "2026-04-10")]
    [InlineData(Range + ""","focused":"2026-04-30" """, "2026-04-30")]
    [InlineData(Range + ""","focused":"2026-04-01" """, "2026-04-01")]
    [InlineData(Range + ""","focused":"2026-05-01" """, "2026-04-10")]
    [InlineData(""" "month":"2026-04","selection":{"date":"2026-04-01"} """, "2026-04-01")]
    [InlineData(
        """ "month":"2026-04","mode":"multiple","selection":{"dates":["2026-03-02","2026-04-20"]} """,
        "2026-04-20"
    )]
    [InlineData(""" "month":"2026-06","min":"2026-06-04" """, "2026-06-04")]
    [InlineData(""" "month":"2026-06","max":"2026-01-01" """, "2026-06-01")]
    [InlineData(""" "months":2,"focused":"2026-05-01" """, "2026-05-01")]
    public void One_day_is_the_tab_stop(string state, string date) =>
        Assert.Equal(Date(date), Assert.Single(Cells(state), cell => cell.Focused).Date);

    [Theory]
    [InlineData(""" "min":"2026-04-10" """, "2026-04-09", CalendarReason.BeforeMin)]
    [InlineData(""" "max":"2026-04-10" """, "2026-04-11", CalendarReason.AfterMax)]
    [InlineData(
        """ "unavailableDates":["2026-04-12"],"disabledWeekdays":[0] """,
        "2026-04-12",
        CalendarReason.Unavailable
    )]
    [InlineData(""" "disabledWeekdays":[3,6] """, "2026-04-11", CalendarReason.Weekday)]
    [InlineData(Special + ""","specialDisabled":["shut"] """, "2026-03-30", CalendarReason.Special)]
    [InlineData(Started + ""","minRange":3 """, "2026-04-11", CalendarReason.MinRange)]
    [InlineData(Started + ""","minRange":3 """, "2026-04-12", null)]
    [InlineData(Started + ""","minRange":3 """, "2026-04-10", null)]
    [InlineData(Started + ""","minRange":3,"rangeUnit":"nights" """, "2026-04-12", CalendarReason.MinRange)]
    [InlineData(Started + ""","maxRange":3 """, "2026-04-07", CalendarReason.MaxRange)]
    [InlineData(Started + ""","maxRange":3 """, "2026-04-08", null)]
    [InlineData(Started + ""","unavailableDates":["2026-04-11"] """, "2026-04-12", null)]
    [InlineData(
        Started + ""","contiguous":true,"unavailableDates":["2026-04-11"] """,
        "2026-04-12",
        CalendarReason.Contiguous
    )]
    [InlineData(Started + ""","contiguous":true,"disabledWeekdays":[5] """, "2026-04-18", CalendarReason.Contiguous)]
    [InlineData(Started + ""","contiguous":true,"disabledWeekdays":[5] """, "2026-04-16", null)]
    [InlineData(Started + ""","contiguous":true,"min":"2026-04-12" """, "2026-04-14", CalendarReason.Contiguous)]
    [InlineData(Started + ""","contiguous":true,"min":"2026-04-11" """, "2026-04-14", null)]
    [InlineData(Started + ""","contiguous":true,"max":"2026-04-08" """, "2026-04-06", CalendarReason.Contiguous)]
    [InlineData(Started + ""","contiguous":true,"max":"2026-04-09" """, "2026-04-06", null)]
    [InlineData(
        Started + "," + Special + ""","contiguous":true,"specialDisabled":["fair"] """,
        "2026-04-07",
        CalendarReason.Contiguous
    )]
    public void A_disabled_day_has_its_reason(string state, string date, CalendarReason? reason) =>
        Assert.Equal(reason, Cell(state, date).Reason);

    [Theory]
    [InlineData("2026-04-08", "fair", "Spring fair")]
    [InlineData("2026-04-09", "fair shut", "Closed")]
    [InlineData("2026-03-30", "shut", "Closed")]
    [InlineData("2026-05-03", "shut", "Closed")]
    [InlineData("2026-04-10", null, null)]
    public void A_special_day_has_its_categories_and_the_first_tooltip_that_fits(
        string date,
        string categories,
        string tooltip
    )
    {
        var cell = Cell(Special + ""","specialTooltips":{"none":"?","shut":"Closed","fair":"Spring fair"} """, date);

        Assert.Equal(categories?.Split(' '), cell.Special);
        Assert.Equal(tooltip, cell.Tooltip);
    }

    [Theory]
    [InlineData(""" "month":"2021-02","months":3 """, "4 5 5")]
    [InlineData(""" "month":"2021-02","months":3,"equalWeeks":true """, "5 5 5")]
    [InlineData(""" "month":"2021-02","months":3,"fixedWeeks":true """, "6 6 6")]
    [InlineData(""" "month":"2026-08" """, "6")]
    public void Months_have_the_rows_that_they_need_or_are_told_to(string state, string rows) =>
        Assert.Equal(rows, string.Join(' ', Grid(state).Ok().Months.Select(month => month.Weeks.Count)));

    [Theory]
    [InlineData("", "2026-04")]
    [InlineData(""" "min":"2026-07-10" """, "2026-07")]
    [InlineData(""" "openTo":"2027-01-05" """, "2027-01")]
    [InlineData(""" "openTo":"2027-01-05","selection":{"date":"2025-02-02"} """, "2025-02")]
    [InlineData(""" "openTo":"2027-01-05","selection":{"date":"2025-02-02"},"forceOpenTo":true """, "2027-01")]
    [InlineData(""" "openTo":"2027-01-05","forceOpenTo":true,"month":"2030-12","months":2 """, "2030-12 2031-01")]
    public void The_calendar_opens_at_these_months(string state, string months) =>
        Assert.Equal(months, Grid(state).At("months.*.month"));

    [Theory]
    [InlineData(""" "month":"2021-01" """, "53 1 2 3 4", "2020 2021 2021 2021 2021")]
    [InlineData(""" "month":"2026-02","startDay":0 """, "5 6 7 8", "2026 2026 2026 2026")]
    [InlineData(""" "month":"2026-02","startDay":0,"weekNumberFrom":"thursday" """, "6 7 8 9", "2026 2026 2026 2026")]
    [InlineData(
        """ "month":"2026-12","startDay":5,"weekNumberFrom":"thursday" """,
        "49 50 51 52 53",
        "2026 2026 2026 2026 2026"
    )]
    public void Rows_have_iso_week_numbers(string state, string weeks, string years) =>
        Assert.Equal(
            (weeks, years),
            (Grid(state).At("months.0.weeks.*.isoWeek"), Grid(state).At("months.0.weeks.*.isoYear"))
        );

    [Theory]
    [InlineData("", "today", "2026-04-15")]
    [InlineData("", "weekdays.*.short", "Mon Tue Wed Thu Fri Sat Sun")]
    [InlineData("", "months.0.weeks.0.days.*.day", "30 31 1 2 3 4 5")]
    [InlineData(""" "locale":"en-US" """, "startDay", "0")]
    [InlineData(""" "locale":"en-US" """, "weekdays.*.narrow", "S M T W T F S")]
    [InlineData(""" "locale":"de_de" """, "locale", "de-DE")]
    [InlineData(""" "locale":"de" """, "months.0.weeks.0.days.0.label", "Montag, 30. März 2026")]
    [InlineData(""" "locale":"fr" """, "months.0.name", "avril")]
    [InlineData(""" "locale":"he" """, "direction", "rtl")]
    [InlineData(Range, "inputs", """{"start":"2026-04-10","end":"2026-04-13"}""")]
    [InlineData(""" "selection":{"date":"2026-04-10"},"separator":"/" """, "inputs", """{"date":"2026/04/10"}""")]
    [InlineData("", "navigation.months.*.value", "1 2 3 4 5 6 7 8 9 10 11 12")]
    [InlineData("", "navigation.years.0", "2016")]
    [InlineData("", "navigation.years.20", "2036")]
    [InlineData(""" "yearsRange":[-1,2027] """, "navigation.years", "[2025,2026,2027]")]
    [InlineData(""" "yearsRange":[100,100] """, "navigation.years", "[2126]")]
    [InlineData(""" "yearsRange":[-100,1926] """, "navigation.years", "[1926]")]
    [InlineData(""" "yearsRange":[9999,9999] """, "navigation.years", "[9999]")]
    public void The_grid_has_its_names_inputs_and_choices(string state, string path, string expected) =>
        Assert.Equal(expected, Grid(state).At(path));

    [Theory]
    [InlineData("", "2026-03", "2026-05")]
    [InlineData(""" "min":"2026-03-31","max":"2026-05-01" """, "2026-03", "2026-05")]
    [InlineData(""" "min":"2026-04-01","max":"2026-04-30" """, "-", "-")]
    [InlineData(""" "months":2,"max":"2026-05-31" """, "2026-03", "-")]
    [InlineData(""" "allowNavigation":false """, "-", "-")]
    [InlineData(""" "month":"0001-01" """, "-", "0001-02")]
    public void Navigation_offers_the_months_that_can_be_reached(string state, string previous, string next) =>
        Assert.Equal((previous, next), (Grid(state).At("navigation.previous?"), Grid(state).At("navigation.next?")));

    [Theory]
    [InlineData(""" "months":0 """, "months", "1 to 24")]
    [InlineData(""" "months":25 """, "months", "1 to 24")]
    [InlineData(""" "holidays":["DE","XX"] """, "holidays.1", "DE-BY")]
    [InlineData(""" "disabledWeekdays":[-1] """, "disabledWeekdays.0", "Sunday")]
    [InlineData(""" "startDay":7 """, "startDay", "0 to 6")]
    [InlineData(""" "locale":"xx" """, "locale", "BCP 47")]
    [InlineData(""" "min":"2026-04-02","max":"2026-04-01" """, "max", "not before min")]
    [InlineData(""" "minRange":-1 """, "minRange", "0 or more")]
    [InlineData(""" "minRange":3,"maxRange":2 """, "maxRange", "minRange")]
    [InlineData(""" "maxRange":0 """, "maxRange", "at least one day")]
    [InlineData(""" "disabledWeekdays":[1,7] """, "disabledWeekdays.1", "Sunday")]
    [InlineData(""" "yearsRange":[1] """, "yearsRange", "two numbers")]
    [InlineData(""" "yearsRange":[-101,0] """, "yearsRange", "two numbers")]
    [InlineData(""" "yearsRange":[2030,1] """, "yearsRange", "earlier year first")]
    [InlineData(""" "separator":"123456789" """, "separator", "8 characters")]
    [InlineData(""" "month":"9999-12" """, "month", "neighbouring months")]
    [InlineData(""" "month":"0001-01","startDay":0 """, "month", "0001 to 9999")]
    [InlineData(""" "mode":"range","selection":{"date":"2026-04-01"} """, "selection.date", "`single`")]
    [InlineData(""" "selection":{"dates":["2026-04-01"]} """, "selection.dates", "`multiple`")]
    [InlineData(""" "selection":{"start":"2026-04-01"} """, "selection.start", "`range`")]
    [InlineData(""" "selection":{"end":"2026-04-01"} """, "selection.end", "`range`")]
    [InlineData(
        """ "mode":"range","selection":{"start":"2026-04-02","end":"2026-04-01"} """,
        "selection.end",
        "on or before"
    )]
    public void A_state_that_cannot_be_drawn_names_its_member(string state, string path, string message) =>
        Grid(state).IsInvalidAt(path, message);

    [Theory]
    [InlineData(""" "maxRange":0,"rangeUnit":"nights" """)]
    [InlineData(""" "selection":{"dates":[]} """)]
    [InlineData(""" "mode":"range","selection":{"start":"2026-04-01","end":"2026-04-01"} """)]
    [InlineData(""" "month":"9999-12","startDay":6 """)]
    public void A_state_at_the_edge_of_the_rules_is_drawn(string state) => Assert.Single(Grid(state).Ok().Months);

    [Theory]
    [InlineData(2, 2, 2, null)]
    [InlineData(3, 2, 2, "unavailableDates")]
    [InlineData(2, 3, 2, "selection.dates")]
    [InlineData(2, 2, 3, "specialDays")]
    public void All_lists_of_dates_share_one_limit(int unavailable, int selected, int special, string blamed)
    {
        static LocalDate[] Days(int count) =>
            [.. Enumerable.Range(1, count).Select(day => new LocalDate(2026, 4, day))];
        var state = new CalendarState
        {
            Mode = CalendarMode.Multiple,
            UnavailableDates = Days(unavailable),
            Selection = new() { Dates = Days(selected) },
            SpecialDays = new Dictionary<string, IReadOnlyList<LocalDate>>
            {
                ["a"] = Days(1),
                ["b"] = Days(special - 1),
            },
        };

        Assert.Equal(
            blamed,
            EngineWith(new Limits { CalendarDates = 6 }).CalendarGrid(state).Problem?.Violations.Single().Path
        );
    }

    [Theory]
    [InlineData(100, 1_000, null)]
    [InlineData(101, 1_000, "specialDays")]
    [InlineData(100, 1_001, "specialTooltips")]
    public void Texts_that_many_cells_repeat_have_a_limit(int category, int tooltip, string blamed)
    {
        var state =
            $$""" "specialDays":{"a":[],"{{new string('c', category)}}":[]},"specialTooltips":{"a":"","b":"{{new string('t', tooltip)}}"} """;

        Assert.Equal(blamed, Grid(state).Problem?.Violations.Single().Path);
    }

    [Fact]
    public void Each_day_of_a_month_appears_once_and_in_order() =>
        Property.Holds(Gen.Select(Gen.Int[2, 9998], Gen.Int[1, 12], Gen.Int[0, 6], Gen.Bool), input =>
        {
            var (year, month, startDay, fixedWeeks) = input;
            var grid = Engine
                .CalendarGrid(
                    new CalendarState
                    {
                        Month = new YearMonth(year, month),
                        StartDay = startDay,
                        FixedWeeks = fixedWeeks,
                    }
                )
                .Ok();
            var cells = grid.Months[0].Weeks.SelectMany(week => week.Days).ToList();

            Assert.Equal(
                Enumerable.Range(1, DateTime.DaysInMonth(year, month)),
                cells.Where(cell => !cell.Outside).Select(cell => cell.Day)
            );
            Assert.Equal(cells.Select((_, index) => cells[0].Date.PlusDays(index)), cells.Select(cell => cell.Date));
            Assert.Equal(startDay, (int)cells[0].Date.ToDateOnly().DayOfWeek);
        });

    private static Result<CalendarGrid> Grid(string state) => Engine.CalendarGrid(Read<CalendarState>(state));

    private static IEnumerable<CalendarDay> Cells(string state) =>
        Grid(state).Ok().Months.SelectMany(month => month.Weeks).SelectMany(week => week.Days);

    private static CalendarDay Cell(string state, string date) =>
        Cells($"{state},\"month\":\"2026-04\"").Single(cell => cell.Date == Date(date));
}
