using System.Diagnostics;
using FormState.Contracts.DateRanges;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.DateRanges;

internal static class Presets
{
    private const int Month = 1;
    private const int Quarter = 3;
    private const int Year = 12;

    /// <summary>
    /// The first and last day, which may lie outside the years 0001 to 9999. Only allTime has no start.
    /// </summary>
    public static (DayNumber? Start, DayNumber End) DaysOf(Preset preset, DateSetting setting)
    {
        var today = DayNumber.From(setting.Today);
        return preset switch
        {
            Preset.Today => (today, today),
            Preset.Yesterday => (today - 1, today - 1),
            Preset.Tomorrow => (today + 1, today + 1),
            Preset.ThisWeek => Week(0),
            Preset.LastWeek => Week(-1),
            Preset.NextWeek => Week(1),
            Preset.ThisMonth => Period(Month, 0),
            Preset.LastMonth => Period(Month, -1),
            Preset.NextMonth => Period(Month, 1),
            Preset.ThisQuarter => Period(Quarter, 0),
            Preset.LastQuarter => Period(Quarter, -1),
            Preset.NextQuarter => Period(Quarter, 1),
            Preset.ThisYear => Period(Year, 0),
            Preset.LastYear => Period(Year, -1),
            Preset.NextYear => Period(Year, 1),
            Preset.Last7Days => (today - 6, today),
            Preset.Last14Days => (today - 13, today),
            Preset.Last30Days => (today - 29, today),
            Preset.Last3Months => (today.PlusMonths(-3) + 1, today),
            Preset.Last6Months => (today.PlusMonths(-6) + 1, today),
            Preset.YearToDate => (Period(Year, 0).Start, today),
            Preset.LastWeekToDate => (Week(-1).Start, today),
            Preset.LastMonthToDate => (Period(Month, -1).Start, today),
            Preset.LastQuarterToDate => (Period(Quarter, -1).Start, today),
            Preset.Next7Days => (today, today + 7),
            Preset.Next14Days => (today, today + 14),
            Preset.Next30Days => (today, today + 30),
            Preset.Next3Months => (today, today.PlusMonths(3)),
            Preset.Next6Months => (today, today.PlusMonths(6)),
            Preset.AllTime => (null, today),
            _ => throw new UnreachableException(),
        };

        (DayNumber Start, DayNumber End) Week(int offset)
        {
            var start = today.StartOfWeek(setting.StartDay) + (7 * offset);
            return (start, start + 6);
        }

        // Quarters and years count from the start of the fiscal year.
        (DayNumber Start, DayNumber End) Period(int months, int offset)
        {
            var monthsIntoPeriod = Modulo.Floored(setting.Today.Month - setting.FiscalYearStartMonth, months);
            var first = today.Month - monthsIntoPeriod + (offset * months);
            var last = first + (months - 1);
            return (first.FirstDay, last.LastDay);
        }
    }
}
