using FormState.Core.Localization;

namespace FormState.Core.Widgets.Calendars;

/// <summary>Which cells and years a calendar's view covers.</summary>
internal static class GridLayout
{
    private const int FixedRows = 6;
    private const int DefaultYearOffset = 10;

    // In yearsRange, a number up to this counts from today's year, and a larger one is a year.
    private const int MaxYearOffset = 100;

    /// <summary>What keeps the current view from being drawn, if anything.</summary>
    public static Problem? ValidateView(CalendarModel calendar)
    {
        if (!FirstCell(calendar, calendar.FirstMonth).IsInRange || !LastCell(calendar).IsInRange)
        {
            return Problem.Invalid("month", $"{DayNumber.OutOfRange} The days of neighbouring months count too.");
        }

        var years = Years(calendar);
        return years.First > years.Last ? Problem.Invalid("yearsRange", "Send the earlier year first.") : null;
    }

    public static DayNumber FirstCell(CalendarModel calendar, MonthNumber month) =>
        month.FirstDay.StartOfWeek(calendar.Setting.StartDay);

    public static DayNumber LastCell(CalendarModel calendar)
    {
        var rows = SharedRows(calendar) ?? RowsNeeded(calendar, calendar.LastMonth);
        return FirstCell(calendar, calendar.LastMonth) + ((7 * rows) - 1);
    }

    public static int RowsNeeded(CalendarModel calendar, MonthNumber month) =>
        ((month.LastDay - FirstCell(calendar, month)) / 7) + 1;

    /// <summary>The rows of every month, where the settings make them all as tall.</summary>
    public static int? SharedRows(CalendarModel calendar) =>
        calendar.State switch
        {
            { FixedWeeks: true } => FixedRows,
            { EqualWeeks: true } => calendar.Months.Max(month => RowsNeeded(calendar, month)),
            _ => null,
        };

    public static (int First, int Last) Years(CalendarModel calendar)
    {
        var range = calendar.State.YearsRange;
        var thisYear = calendar.Setting.Today.Year;
        return (ToYear(range?[0] ?? -DefaultYearOffset, thisYear), ToYear(range?[1] ?? DefaultYearOffset, thisYear));
    }

    private static int ToYear(int yearOrOffset, int thisYear) =>
        Math.Clamp(yearOrOffset > MaxYearOffset ? yearOrOffset : thisYear + yearOrOffset, 1, 9999);
}
