using System.Diagnostics;
using FormState.Api.Localization;
using FormState.Contracts.DateRanges;

namespace FormState.Api.Widgets.DateRanges;

internal static class Presets
{
    /// <summary>The first and last day as day numbers, which may lie outside the years 0001 to 9999. Only allTime has no start.</summary>
    public static (int? Start, int End) DaysOf(Preset preset, DateSetting setting)
    {
        var today = setting.Today.Number();
        return preset switch
        {
            Preset.Today => (today, today),
            Preset.Yesterday => (today - 1, today - 1),
            Preset.Tomorrow => (today + 1, today + 1),
            Preset.ThisWeek => Week(0),
            Preset.LastWeek => Week(-1),
            Preset.NextWeek => Week(1),
            Preset.ThisMonth => Months(1, 0),
            Preset.LastMonth => Months(1, -1),
            Preset.NextMonth => Months(1, 1),
            Preset.ThisQuarter => Months(3, 0),
            Preset.LastQuarter => Months(3, -1),
            Preset.NextQuarter => Months(3, 1),
            Preset.ThisYear => Months(12, 0),
            Preset.LastYear => Months(12, -1),
            Preset.NextYear => Months(12, 1),
            Preset.Last7Days => (today - 6, today),
            Preset.Last14Days => (today - 13, today),
            Preset.Last30Days => (today - 29, today),
            Preset.Last3Months => (Days.AddMonths(setting.Today, -3) + 1, today),
            Preset.Last6Months => (Days.AddMonths(setting.Today, -6) + 1, today),
            Preset.YearToDate => (Months(12, 0).Start, today),
            Preset.LastWeekToDate => (Week(-1).Start, today),
            Preset.LastMonthToDate => (Months(1, -1).Start, today),
            Preset.LastQuarterToDate => (Months(3, -1).Start, today),
            Preset.Next7Days => (today, today + 7),
            Preset.Next14Days => (today, today + 14),
            Preset.Next30Days => (today, today + 30),
            Preset.Next3Months => (today, Days.AddMonths(setting.Today, 3)),
            Preset.Next6Months => (today, Days.AddMonths(setting.Today, 6)),
            Preset.AllTime => (null, today),
            _ => throw new UnreachableException(),
        };

        (int Start, int End) Week(int offset)
        {
            var start = Days.StartOfWeek(today, setting.StartDay) + (7 * offset);
            return (start, start + 6);
        }

        (int Start, int End) Months(int length, int offset)
        {
            var month = setting.Today.MonthNumber();
            var first = month - Days.Modulo(month - (setting.FiscalYearStartMonth - 1), length) + (offset * length);
            return (Days.FirstOfMonth(first), Days.FirstOfMonth(first + length) - 1);
        }
    }
}
