using FormState.Core.Input;

namespace FormState.Core.Validation.Dates;

/// <summary>What a phrase such as "first monday of next month 09:00" asks for, apart from any clock.</summary>
internal sealed class DatePhrase
{
    public int? Year { get; set; }

    public int? Month { get; set; }

    public int? Day { get; set; }

    public LocalTime? Time { get; set; }

    /// <summary>It names a day, so without a time it means that day's start.</summary>
    public bool StartsAtMidnight { get; set; }

    public DateTimeZone? Zone { get; set; }

    public int Months { get; set; }

    public int Days { get; set; }

    /// <summary>Days from Monday to Friday.</summary>
    public int? Workdays { get; set; }

    public long Seconds { get; set; }

    public IsoDayOfWeek? Weekday { get; set; }

    /// <summary>Which such weekday: 1 is the next, -1 the last, and 0 today or the next.</summary>
    public int WeekdayCount { get; set; }

    public WeekdayScope Scope { get; set; }

    /// <summary>For "first day of" and "last day of".</summary>
    public Func<LocalDate, LocalDate>? MonthEdge { get; set; }

    /// <summary>Null where it names a day that its month lacks.</summary>
    /// <exception cref="OverflowException">The result leaves NodaTime's years.</exception>
    public Instant? Resolve(Instant now, DateTimeZone defaultZone)
    {
        var zone = Zone ?? defaultZone;
        var start = now.InZone(zone).LocalDateTime;
        if (StartingDate(start.Date) is not { } date)
        {
            return null;
        }

        var local = Move(date) + (Time ?? (StartsAtMidnight ? LocalTime.Midnight : start.TimeOfDay));

        // When clocks go back, the local time alone would not say which "now" is meant.
        var instant = local == start ? now : zone.AtLeniently(local).ToInstant();

        // Days and months move along the calendar, while hours and less are time that passes.
        return instant + Duration.FromSeconds(Seconds);
    }

    private static LocalDate PlusWeekdays(LocalDate date, IsoDayOfWeek weekday, int count) =>
        count switch
        {
            0 => date.With(DateAdjusters.NextOrSame(weekday)),
            > 0 => date.Next(weekday).PlusWeeks(count - 1),
            _ => date.Previous(weekday).PlusWeeks(count + 1),
        };

    private static LocalDate PlusWorkdays(LocalDate date, int count)
    {
        // A weekend counts as the Friday before it when going forward, and else as the Monday after it.
        if (date.DayOfWeek is IsoDayOfWeek.Saturday or IsoDayOfWeek.Sunday)
        {
            date = count > 0 ? date.Previous(IsoDayOfWeek.Friday) : date.Next(IsoDayOfWeek.Monday);
        }

        var monday = date.With(DateAdjusters.PreviousOrSame(IsoDayOfWeek.Monday));
        var fromMonday = date.DayOfWeek - IsoDayOfWeek.Monday + count;
        var weeks = (int)Math.Floor(fromMonday / 5.0);
        return monday.PlusWeeks(weeks).PlusDays(fromMonday - (5 * weeks));
    }

    private LocalDate? StartingDate(LocalDate today)
    {
        var first = IsoDate.Create(Year ?? today.Year, Month ?? today.Month, 1);
        if (first is not { } month)
        {
            return null;
        }

        return Day is { } day
            ? IsoDate.Create(month.Year, month.Month, day)
            : month.PlusDays(Math.Min(today.Day, month.With(DateAdjusters.EndOfMonth).Day) - 1);
    }

    private LocalDate Move(LocalDate start)
    {
        var date = (Weekday, Scope) switch
        {
            (null, _) => start.PlusMonths(Months),
            ({ } weekday, WeekdayScope.Month) => FindInMonth(start.PlusMonths(Months), weekday),
            ({ } weekday, WeekdayScope.Week) => start.PlusDays(weekday - start.DayOfWeek).PlusMonths(Months),
            ({ } weekday, _) => PlusWeekdays(start, weekday, WeekdayCount).PlusMonths(Months),
        };

        // As in PHP, the edge of the month has the last word.
        date = date.PlusDays(Days).With(MonthEdge ?? (same => same));
        return Workdays is { } count ? PlusWorkdays(date, count) : date;
    }

    private LocalDate FindInMonth(LocalDate dayInMonth, IsoDayOfWeek weekday)
    {
        var outside =
            WeekdayCount < 0
                ? dayInMonth.With(DateAdjusters.EndOfMonth).PlusDays(1)
                : dayInMonth.With(DateAdjusters.StartOfMonth).PlusDays(-1);
        return PlusWeekdays(outside, weekday, WeekdayCount == 0 ? 1 : WeekdayCount);
    }
}

/// <summary>Where a phrase's weekday is looked for.</summary>
internal enum WeekdayScope
{
    /// <summary>"next monday"</summary>
    FromToday,

    /// <summary>"monday next week", in a week from Monday to Sunday.</summary>
    Week,

    /// <summary>"first monday of next month"</summary>
    Month,
}
