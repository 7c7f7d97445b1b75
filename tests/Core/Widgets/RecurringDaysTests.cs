using FormState.Contracts.Calendars;
using FormState.Core.Tests.Forms;

namespace FormState.Core.Tests.Widgets;

public class RecurringDaysTests
{
    private const string ClosedOnMondays = """
"recurringDays":[{"category":"closed","rule":"FREQ=WEEKLY;BYDAY=MO","start":"2020-01-01"}],"specialDisabled":["closed"]
""";

    [Theory]
    [InlineData("FREQ=WEEKLY;BYDAY=MO", "2020-01-01", "6 13 20 27")]
    [InlineData("rrule:freq=monthly; byday=-1fr;", "2020-01-01", "24")]
    [InlineData("FREQ=WEEKLY", "2026-04-14", "14 21 28")]
    [InlineData("FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU", "2026-03-31", "5 14 19 28")]
    [InlineData("FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU", "2026-03-31", "12 14 26 28")]
    [InlineData("FREQ=DAILY;INTERVAL=10", "2026-03-25", "4 14 24")]
    [InlineData("FREQ=DAILY;COUNT=4", "2026-03-30", "1 2")]
    [InlineData("FREQ=DAILY;UNTIL=20260403T090000Z;BYHOUR=9", "2026-03-30", "1 2 3")]
    [InlineData("FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1,-1", "2026-01-01", "1 30")]
    [InlineData("FREQ=MONTHLY", "2026-01-31", "")]
    [InlineData("FREQ=MONTHLY;INTERVAL=3", "2026-01-09", "9")]
    [InlineData("FREQ=MONTHLY;INTERVAL=2", "2026-01-09", "")]
    [InlineData("FREQ=YEARLY;BYWEEKNO=15;BYDAY=WE", "2020-01-01", "8")]
    [InlineData("FREQ=YEARLY;BYMONTHDAY=29", "2020-02-28", "29")]
    [InlineData("FREQ=YEARLY;BYMONTH=7;BYYEARDAY=100,200", "2020-02-28", "")]
    [InlineData("FREQ=YEARLY;INTERVAL=100", "1626-04-23", "23")]
    [InlineData("FREQ=WEEKLY;BYDAY=MO", "0001-01-01", "6 13 20 27")]
    [InlineData("FREQ=DAILY", "2026-05-01", "")]
    [InlineData("FREQ=YEARLY;BYMONTH=4;BYMONTHDAY=31", "0001-01-01", "")]
    [InlineData("FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30;COUNT=5", "0001-01-01", "")]
    public void A_rule_marks_its_days_of_April_2026(string rule, string start, string days)
    {
        var marked = Cells(Grid(rule, start)).Where(cell => cell.Special is ["shut"]);

        Assert.Equal(days, string.Join(' ', marked.Select(cell => cell.Day)));
    }

    [Theory]
    [InlineData("", "such as FREQ=")]
    [InlineData("FREQ=HOURLY", "DAILY, WEEKLY")]
    [InlineData("FREQ=DAILY;BYHOUR=9,17", "more frequent than daily")]
    [InlineData("FREQ=WEEKLY;BYDAYS=MO", "BYDAY")]
    [InlineData("FREQ=WEEKLY;BYDAY=MON", "days such as")]
    [InlineData("FREQ=WEEKLY;BYDAY=2MO", "needs FREQ=MONTHLY")]
    [InlineData("FREQ=DAILY;INTERVAL=0", "from 1")]
    [InlineData("FREQ=DAILY;FREQ=WEEKLY", "twice")]
    [InlineData("FREQ=DAILY;COUNT=2;UNTIL=20270101", "either")]
    [InlineData("FREQ=DAILY;UNTIL=20270230", "a date")]
    [InlineData("FREQ=MONTHLY;BYMONTHDAY=32", "1 to 31")]
    public void A_malformed_rule_is_refused_at_that_rule(string rule, string message) =>
        Grid(rule, "2026-01-01").IsInvalidAt("recurringDays.0.rule", message);

    [Fact]
    public void The_number_of_rules_is_limited()
    {
        var rule = new RecurringDays
        {
            Category = "shut",
            Rule = "FREQ=DAILY",
            Start = Date("2026-01-01"),
        };
        var engine = EngineWith(new() { RecurringRules = 2 });

        Assert.False(engine.CalendarGrid(new CalendarState { RecurringDays = [rule, rule] }).Failed);
        engine.CalendarGrid(new CalendarState { RecurringDays = [rule, rule, rule] }).IsInvalidAt("recurringDays", "2");
    }

    [Theory]
    [InlineData("", """{"op":"select","date":"2026-04-20"}""", "special")]
    [InlineData("", """{"op":"select","date":"2026-04-21"}""", "-")]
    [InlineData("", """{"op":"type","text":"2041-04-01"}""", "special")]
    [InlineData(
        ""","mode":"range","selection":{"start":"2026-04-14"},"contiguous":true""",
        """{"op":"select","date":"2026-04-19"}""",
        "-"
    )]
    [InlineData(
        ""","mode":"range","selection":{"start":"2026-04-14"},"contiguous":true""",
        """{"op":"select","date":"9000-04-16"}""",
        "contiguous"
    )]
    public void A_disabled_category_refuses_its_days_in_and_out_of_view(
        string state,
        string operation,
        string reason
    ) =>
        Assert.Equal(
            reason,
            Engine
                .MutateCalendar(ReadMutation<CalendarMutation>(ClosedOnMondays + state, operation))
                .At("results.0.reason?")
        );

    [Theory]
    [InlineData("2030-01-07", true)]
    [InlineData("2030-12-25", true)]
    [InlineData("2030-01-08", false)]
    public void A_stored_form_refuses_the_same_days(string date, bool isRefused)
    {
        var form = TestForms.With(
            """
{"name":"day","type":"date","calendar":{"holidays":["DE"],"specialDisabled":["closed","holiday"],
"recurringDays":[{"category":"closed","rule":"FREQ=WEEKLY;BYDAY=MO","start":"2020-01-01"}]}}
"""
        );

        Assert.Equal(isRefused, TestForms.Check(form, $$"""{"day":"{{date}}"}""").Failed);
    }

    [Fact]
    public void A_daily_rule_marks_every_so_many_days_from_its_start_until_its_count() =>
        Property.Holds(Gen.Select(Gen.Int[0, 3_000], Gen.Int[1, 40], Gen.Int[1, 400]), input =>
        {
            var (daysBefore, interval, count) = input;
            var start = Date("2026-04-20").PlusDays(-daysBefore);
            var expected = Enumerable
                .Range(0, count)
                .Select(index => start.PlusDays(index * interval))
                .Where(day => day is { Year: 2026, Month: 4 });

            var grid = Grid($"FREQ=DAILY;INTERVAL={interval};COUNT={count}", $"{start:uuuu-MM-dd}");

            Assert.Equal(expected, Cells(grid).Where(cell => cell.Special is not null).Select(cell => cell.Date));
        });

    private static Result<CalendarGrid> Grid(string rule, string start) =>
        Engine.CalendarGrid(
            Read<CalendarState>($$""" "recurringDays":[{"category":"shut","rule":"{{rule}}","start":"{{start}}"}] """)
        );

    private static IEnumerable<CalendarDay> Cells(Result<CalendarGrid> grid) =>
        grid.Ok().Months[0].Weeks.SelectMany(week => week.Days).Where(cell => !cell.Outside);
}
