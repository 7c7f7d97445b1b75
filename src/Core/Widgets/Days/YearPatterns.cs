using System.Globalization;
using FormState.Core.Localization;
using Ical.Net.DataTypes;
using Ical.Net.Evaluation;

namespace FormState.Core.Widgets.Days;

/// <summary>
/// The days that a rule would pick in any year, if it had no start, interval or end. Years that begin on the same
/// weekday and are as long get the same days, so Ical.Net is asked once for each kind, and never has to walk from the
/// rule's start.
/// </summary>
internal sealed class YearPatterns
{
    private const int Kinds = 7 * 4;

    // These 28 years have every kind, and lie far from the ends of the calendar.
    private const int FirstModelYear = 2001;

    private static readonly string[] WeekdayCodes = ["SU", "MO", "TU", "WE", "TH", "FR", "SA"];

    // Each evaluation ends after a year by its UNTIL. This only guards against a fault in that.
    private static readonly EvaluationOptions Bounded = new() { MaxUnmatchedIncrementsLimit = 2_000 };

    private readonly string rule;
    private readonly bool countsWeeks;
    private readonly int[]?[] daysByKind = new int[]?[Kinds];

    /// <param name="start">Gives the weekday, day or month that the rule leaves open.</param>
    public YearPatterns(Dictionary<string, string> parts, LocalDate start)
    {
        var kept = parts.Where(part => part.Key is not ("INTERVAL" or "COUNT" or "UNTIL")).ToDictionary();
        FillFromStart(kept, start);
        rule = string.Join(';', kept.OrderBy(part => part.Key != "FREQ").Select(part => $"{part.Key}={part.Value}"));
        countsWeeks = kept.ContainsKey("BYWEEKNO");
    }

    /// <summary>0 (Sunday) to 6 (Saturday).</summary>
    public static int WeekdayOf(string code) => Array.IndexOf(WeekdayCodes, code);

    /// <summary>In order, counted from 0 for 1 January.</summary>
    public int[] DaysIn(int year)
    {
        var kind = KindOf(year);
        return daysByKind[kind] ??= Evaluate(
            Enumerable.Range(FirstModelYear, Kinds).First(model => KindOf(model) == kind)
        );
    }

    private static void FillFromStart(Dictionary<string, string> parts, LocalDate start)
    {
        if (parts.ContainsKey("BYWEEKNO"))
        {
            parts.TryAdd("BYDAY", string.Join(',', WeekdayCodes));
        }

        // Ical.Net would look in one month alone. With months named, 20MO would count within each.
        var hasNumberedDay = parts.GetValueOrDefault("BYDAY", "").Any(char.IsAsciiDigit);
        if (parts["FREQ"] == "YEARLY" && parts.ContainsKey("BYMONTHDAY") && !hasNumberedDay)
        {
            parts.TryAdd("BYMONTH", "1,2,3,4,5,6,7,8,9,10,11,12");
        }

        if (parts.ContainsKey("BYDAY") || parts.ContainsKey("BYMONTHDAY") || parts.ContainsKey("BYYEARDAY"))
        {
            return;
        }

        var frequency = parts["FREQ"];
        if (frequency == "WEEKLY")
        {
            parts["BYDAY"] = WeekdayCodes[DayNumber.From(start).Weekday];
        }

        if (frequency is "MONTHLY" or "YEARLY")
        {
            parts["BYMONTHDAY"] = start.Day.ToString(CultureInfo.InvariantCulture);
        }

        if (frequency == "YEARLY")
        {
            parts.TryAdd("BYMONTH", start.Month.ToString(CultureInfo.InvariantCulture));
        }
    }

    // The numbers of the first and last weeks also depend on the years around.
    private int KindOf(int year)
    {
        var leap = year switch
        {
            _ when DateTime.IsLeapYear(year) => 1,
            > 1 when countsWeeks && DateTime.IsLeapYear(year - 1) => 2,
            < 9999 when countsWeeks && DateTime.IsLeapYear(year + 1) => 3,
            _ => 0,
        };
        return (7 * leap) + (int)new DateOnly(year, 1, 1).DayOfWeek;
    }

    private int[] Evaluate(int year)
    {
        // A week may begin in the year before, and BYSETPOS needs it whole.
        var from = new CalDateTime(year - 1, 12, 1);
        var recurrence = new RecurrenceRule(rule) { Until = new CalDateTime(year, 12, 31) };

        // Ical.Net does not limit BYYEARDAY by BYMONTH.
        var months = recurrence.ByMonth;
        return new RecurrencePatternEvaluator(recurrence)
            .Evaluate(from, from, Bounded)
            .Select(period => period.StartTime)
            .Where(day => day.Year == year && (months.Count == 0 || months.Contains(day.Month)))
            .Select(day => day.DayOfYear - 1)
            .Distinct()
            .Order()
            .ToArray();
    }
}
