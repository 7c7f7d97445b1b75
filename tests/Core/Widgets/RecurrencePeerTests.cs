using FormState.Core.Widgets.Days;
using Ical.Net.DataTypes;
using Ical.Net.Evaluation;

namespace FormState.Core.Tests.Widgets;

/// <summary>The days of random rules, held to those that Ical.Net gives.</summary>
public class RecurrencePeerTests
{
    private static readonly Gen<string> Weekday = Gen.OneOf("MO", "TU", "WE", "TH", "FR", "SA", "SU");

    private static readonly Gen<string> NumberedWeekday = Gen.Select(
        Gen.OneOf("1", "2", "4", "5", "-1", "-2", "20", "-53"),
        Weekday,
        (number, day) => number + day
    );

    private static readonly Gen<string> Rules = Gen.Select(
            Gen.OneOf("FREQ=DAILY", "FREQ=WEEKLY", "FREQ=MONTHLY", "FREQ=YEARLY", "FREQ=YEARLY"),
            Maybe("BYDAY", Gen.OneOf(Weekday, Weekday, NumberedWeekday)),
            Maybe("BYMONTH", Gen.Int[1, 12].Select(Text)),
            Maybe("BYMONTHDAY", Signed(31)),
            Maybe("BYYEARDAY", Signed(366)),
            Maybe("BYWEEKNO", Gen.OneOf(Signed(53), Gen.OneOf("1", "52", "53", "-1"))),
            Maybe("BYSETPOS", Signed(3)),
            Weekday.Select(day => $";WKST={day}"),
            (frequency, days, months, monthDays, yearDays, weeks, positions, weekStart) =>
                frequency + days + months + monthDays + yearDays + weeks + positions + weekStart
        )
        .Where(rule => !RecurrenceText.Parse(rule).Failed && IsReadRightlyByPeer(rule));

    [Fact]
    public void A_year_has_the_days_that_the_peer_finds() =>
        Property.Holds(
            Gen.Select(Rules, Gen.Int[2001, 2028]),
            input => Assert.Equal(DaysByPeer(input.Item1, input.Item2), Days(input.Item1, input.Item2)),
            count: 3_000
        );

    /// <summary>The answers are those of python-dateutil.</summary>
    [Theory]
    [InlineData("FREQ=YEARLY;BYMONTH=6,8;BYMONTHDAY=1;BYSETPOS=-3", "")]
    [InlineData("FREQ=YEARLY;BYMONTH=8,6,8;BYMONTHDAY=1;BYSETPOS=-2", "06-01")]
    [InlineData("FREQ=YEARLY;BYMONTH=3;BYYEARDAY=1,60,200;BYSETPOS=1", "03-01")]
    [InlineData("FREQ=YEARLY;BYDAY=20FR;BYMONTHDAY=15", "05-15")]
    [InlineData("FREQ=YEARLY;BYMONTHDAY=31", "01-31 03-31 05-31 07-31 08-31 10-31 12-31")]
    [InlineData("FREQ=YEARLY;BYWEEKNO=2", "01-05 01-06 01-07 01-08 01-09 01-10 01-11")]
    public void Rules_that_the_peer_misreads_follow_the_standard(string rule, string expected) =>
        Assert.Equal(expected, Days(rule, 2026));

    private static bool IsReadRightlyByPeer(string rule)
    {
        bool Has(string part) => rule.Contains($";{part}=");

        var namesDays = Has("BYDAY") || Has("BYMONTHDAY") || Has("BYYEARDAY");
        if (!rule.StartsWith("FREQ=YEARLY", StringComparison.Ordinal))
        {
            return namesDays;
        }

        return namesDays
            && !Has("BYSETPOS")
            && (!Has("BYMONTHDAY") || Has("BYMONTH"))
            && (!Has("BYYEARDAY") || !Has("BYMONTH"))
            && (!Has("BYWEEKNO") || Has("BYDAY"));
    }

    private static string Days(string rule, int year)
    {
        var patterns = new YearPatterns(RecurrenceText.Parse(rule).Ok(), new LocalDate(2000, 1, 1));
        var dates = patterns.DaysIn(year).Select(offset => new DateOnly(year, 1, 1).AddDays(offset));
        return string.Join(' ', dates.Select(date => $"{date.Month:00}-{date.Day:00}"));
    }

    private static string DaysByPeer(string rule, int year)
    {
        // A week may begin in the year before, and BYSETPOS needs it whole.
        var from = new CalDateTime(year - 1, 12, 1);
        var recurrence = new RecurrenceRule(rule) { Until = new CalDateTime(year, 12, 31) };
        var days = new RecurrencePatternEvaluator(recurrence)
            .Evaluate(from, from, new EvaluationOptions { MaxUnmatchedIncrementsLimit = 2_000 })
            .Select(period => period.StartTime)
            .Where(day => day.Year == year)
            .Select(day => $"{day.Month:00}-{day.Day:00}");
        return string.Join(' ', days.Distinct().Order());
    }

    private static string Text(int number) => $"{number}";

    private static Gen<string> Signed(int max) => Gen.Int[-max, max].Where(number => number != 0).Select(Text);

    private static Gen<string> Maybe(string name, Gen<string> entry) =>
        Gen.Frequency(
            (2, Gen.Const("")),
            (1, entry.Array[1, 4].Select(entries => $";{name}={string.Join(',', entries)}"))
        );
}
