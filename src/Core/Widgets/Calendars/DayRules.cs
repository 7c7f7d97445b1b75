using FormState.Contracts.Calendars;
using FormState.Core.Budgets;
using FormState.Core.Localization;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Widgets.Calendars;

/// <summary>Which days and ranges may be picked. The grid, the operations and stored forms all ask here.</summary>
internal sealed class DayRules
{
    private readonly CalendarState state;

    // Both are sorted.
    private readonly DayNumber[] unavailable;
    private readonly DayNumber[] speciallyDisabled;
    private readonly RepeatingDays[] repeatedlyDisabled;
    private readonly bool[] isWeekdayDisabled = new bool[7];

    /// <param name="sources">The state's own, where the caller has them already.</param>
    public DayRules(CalendarState state, (string Category, RepeatingDays Days)[]? sources = null)
    {
        Work.SpendOnEach(CountEntries(state), steps: 3, bytes: 16);
        this.state = state;
        First = DayNumber.From(state.Min) ?? DayNumber.MinValue;
        Last = DayNumber.From(state.Max) ?? DayNumber.MaxValue;
        unavailable = Sort(state.UnavailableDates ?? []);
        Sources = sources ?? DaySources.Of(state);

        var disabledCategories = state.SpecialDisabled?.ToHashSet() ?? [];
        speciallyDisabled = Sort(ListedDates(state, disabledCategories));
        repeatedlyDisabled =
        [
            .. Sources.Where(source => disabledCategories.Contains(source.Category)).Select(source => source.Days),
        ];
        foreach (var weekday in state.DisabledWeekdays ?? [])
        {
            isWeekdayDisabled[weekday] = true;
        }
    }

    public (string Category, RepeatingDays Days)[] Sources { get; }

    public DayNumber First { get; }

    public DayNumber Last { get; }

    public DayNumber Clamp(DayNumber day) => day.Clamp(First, Last);

    public bool IsUnavailable(DayNumber day) => unavailable.AsSpan().BinarySearch(day) >= 0;

    public CalendarReason? WhyNotDay(DayNumber day) =>
        day switch
        {
            _ when day < First => CalendarReason.BeforeMin,
            _ when day > Last => CalendarReason.AfterMax,
            _ when IsUnavailable(day) => CalendarReason.Unavailable,
            _ when isWeekdayDisabled[day.Weekday] => CalendarReason.Weekday,
            _ when IsSpeciallyDisabled(day) => CalendarReason.Special,
            _ => null,
        };

    /// <summary>Checks the length between two days in either order, and the days strictly between them.</summary>
    public CalendarReason? WhyNotSpan(DayNumber one, DayNumber other)
    {
        var start = DayNumber.Min(one, other);
        var end = DayNumber.Max(one, other);
        var nights = end - start;
        var length = state.RangeUnit == RangeUnit.Nights ? nights : nights + 1;
        if (length < state.MinRange)
        {
            return CalendarReason.MinRange;
        }

        if (length > state.MaxRange)
        {
            return CalendarReason.MaxRange;
        }

        return state.Contiguous == true && AnyDisabled(start + 1, end - 1) ? CalendarReason.Contiguous : null;
    }

    public CalendarReason? WhyNotRange(DayNumber start, DayNumber end) =>
        WhyNotDay(start) ?? WhyNotDay(end) ?? WhyNotSpan(start, end);

    private static long CountEntries(CalendarState state) =>
        10L
        + CalendarStateValidator.CountDates(state)
        + (state.SpecialDays?.Count ?? 0)
        + (state.SpecialDisabled?.Count ?? 0)
        + (state.DisabledWeekdays?.Count ?? 0)
        + (state.Holidays?.Count ?? 0);

    private static List<LocalDate> ListedDates(CalendarState state, HashSet<string> categories)
    {
        var dates = new List<LocalDate>();
        foreach (var category in categories)
        {
            dates.AddRange(state.SpecialDays?.GetValueOrDefault(category) ?? []);
        }

        return dates;
    }

    private static DayNumber[] Sort(IReadOnlyList<LocalDate> dates)
    {
        var days = new DayNumber[dates.Count];
        for (var index = 0; index < days.Length; index++)
        {
            days[index] = DayNumber.From(dates[index]);
        }

        Array.Sort(days);
        return days;
    }

    private static bool AnyWithin(DayNumber[] sorted, DayNumber first, DayNumber last)
    {
        var found = sorted.AsSpan().BinarySearch(first);
        var firstNotBefore = found < 0 ? ~found : found;
        return firstNotBefore < sorted.Length && sorted[firstNotBefore] <= last;
    }

    private bool IsSpeciallyDisabled(DayNumber day)
    {
        foreach (var days in repeatedlyDisabled)
        {
            if (days.Contains(day))
            {
                return true;
            }
        }

        return speciallyDisabled.AsSpan().BinarySearch(day) >= 0;
    }

    // A range may span millennia, so its days are never walked. One week has every weekday.
    private bool AnyDisabled(DayNumber first, DayNumber last)
    {
        if (first > last)
        {
            return false;
        }

        Work.Spend(5);
        var firstWeek = DayNumber.Range(first, DayNumber.Min(last, first + 6));
        return first < First
            || last > Last
            || AnyWithin(unavailable, first, last)
            || AnyWithin(speciallyDisabled, first, last)
            || firstWeek.Any(day => isWeekdayDisabled[day.Weekday])
            || repeatedlyDisabled.Any(days => days.AnyBetween(first, last));
    }
}
