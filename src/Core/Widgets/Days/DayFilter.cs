using System.Collections;
using System.Globalization;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Days;

/// <summary>
/// The BY parts of an RFC 5545 rule, as a test of single days. Libraries expand the parts into each other, which takes
/// seconds for some short rules. A test costs the same for any rule.
/// </summary>
internal sealed class DayFilter
{
    private static readonly string[] WeekdayCodes = ["SU", "MO", "TU", "WE", "TH", "FR", "SA"];

    private readonly string frequency;
    private readonly int weekStart;
    private readonly Ordinals? months;
    private readonly Ordinals? weeks;
    private readonly Ordinals? yearDays;
    private readonly Ordinals? monthDays;
    private readonly Ordinals? positions;

    // By weekday: which of those days in the month or year are meant. Null where the rule names no weekdays.
    private readonly Ordinals?[]? weekdays;

    /// <param name="parts">As <see cref="RecurrenceText"/> has checked them.</param>
    /// <param name="start">Gives the weekday, day or month that the rule leaves open.</param>
    public DayFilter(Dictionary<string, string> parts, LocalDate start)
    {
        parts = WithDefaults(parts, start);
        frequency = parts["FREQ"];
        weekStart = WeekdayOf(parts.GetValueOrDefault("WKST", "MO"));
        months = ReadNumbers(parts, "BYMONTH");
        weeks = ReadNumbers(parts, "BYWEEKNO");
        yearDays = ReadNumbers(parts, "BYYEARDAY");
        monthDays = ReadNumbers(parts, "BYMONTHDAY");
        positions = ReadNumbers(parts, "BYSETPOS");
        weekdays = parts.TryGetValue("BYDAY", out var days) ? ReadWeekdays(days) : null;
    }

    public bool CountsWeeks => weeks is not null;

    /// <summary>0 (Sunday) to 6 (Saturday).</summary>
    public static int WeekdayOf(string code) => Array.IndexOf(WeekdayCodes, code);

    /// <summary>The day, week, month or year around a day. With BYWEEKNO, a year consists of whole weeks.</summary>
    public (DayNumber First, DayNumber Last) PeriodOf(DayNumber day)
    {
        switch (frequency)
        {
            case "DAILY":
                return (day, day);
            case "WEEKLY":
                return (day.StartOfWeek(weekStart), day.StartOfWeek(weekStart) + 6);
            case "MONTHLY":
                return (day.Month.FirstDay, day.Month.LastDay);
        }

        // A week belongs to the year that has its fourth day.
        var year = (CountsWeeks ? day.StartOfWeek(weekStart) + 3 : day).ToDate().Year;
        return (StartOfYear(year), StartOfYear(year + 1) - 1);
    }

    /// <summary>Adds the days of a period that meet every part but BYSETPOS.</summary>
    public void AddDays(DayNumber first, DayNumber last, List<DayNumber> found)
    {
        var weekCount = (last - first + 1) / 7;
        for (var day = first; day <= last; day += 1)
        {
            if (weeks?.Has((day - first) / 7, weekCount) != false && Keeps(day))
            {
                found.Add(day);
            }
        }
    }

    /// <summary>Whether BYSETPOS keeps this one of a period's days.</summary>
    public bool KeepsPosition(int index, int count) => positions?.Has(index, count) != false;

    private static Dictionary<string, string> WithDefaults(Dictionary<string, string> given, LocalDate start)
    {
        string[] dayParts = ["BYDAY", "BYMONTHDAY", "BYYEARDAY", "BYWEEKNO"];
        if (dayParts.Any(given.ContainsKey))
        {
            return given;
        }

        var parts = new Dictionary<string, string>(given);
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

        return parts;
    }

    private static Ordinals? ReadNumbers(Dictionary<string, string> parts, string name)
    {
        if (!parts.TryGetValue(name, out var list))
        {
            return null;
        }

        var ordinals = new Ordinals();
        foreach (var number in list.Split(','))
        {
            ordinals.Add(number);
        }

        return ordinals;
    }

    private static Ordinals?[] ReadWeekdays(string list)
    {
        var byWeekday = new Ordinals?[7];
        foreach (var entry in list.Split(','))
        {
            var ordinals = byWeekday[WeekdayOf(entry[^2..])] ??= new Ordinals();
            ordinals.Add(entry[..^2]);
        }

        return byWeekday;
    }

    private DayNumber StartOfYear(int year) =>
        CountsWeeks
            ? DayNumber.From(new LocalDate(year, 1, 4)).StartOfWeek(weekStart)
            : DayNumber.From(new LocalDate(year, 1, 1));

    private bool Keeps(DayNumber day)
    {
        var ofWeekday = weekdays?[day.Weekday];
        if (weekdays is not null && ofWeekday is null)
        {
            return false;
        }

        var date = DateOnly.FromDayNumber(day.Value);
        var (year, month, dayOfMonth) = date;
        var inMonth = (Index: dayOfMonth - 1, Count: DateTime.DaysInMonth(year, month));
        var inYear = (Index: date.DayOfYear - 1, Count: DateTime.IsLeapYear(year) ? 366 : 365);

        // 2TU is the year's second Tuesday only in a yearly rule that names no months.
        var (index, count) = frequency == "YEARLY" && months is null ? inYear : inMonth;
        var sameWeekdays = (index / 7) + 1 + ((count - 1 - index) / 7);
        return months?.Has(month - 1, 12) != false
            && monthDays?.Has(inMonth.Index, inMonth.Count) != false
            && yearDays?.Has(inYear.Index, inYear.Count) != false
            && ofWeekday?.Has(index / 7, sameWeekdays) != false;
    }

    /// <summary>Places in a sequence, where 1 is the first and -1 the last.</summary>
    private sealed class Ordinals
    {
        private const int Max = 372;

        private readonly BitArray named = new((2 * Max) + 1);
        private bool hasAll;

        /// <param name="number">Empty for every place.</param>
        public void Add(string number)
        {
            if (number.Length == 0)
            {
                hasAll = true;
                return;
            }

            named[Max + int.Parse(number, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture)] = true;
        }

        /// <param name="index">Counted from 0.</param>
        public bool Has(int index, int count) => hasAll || named[Max + index + 1] || named[Max + index - count];
    }
}
