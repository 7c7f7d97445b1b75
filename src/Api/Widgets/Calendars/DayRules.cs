using FormState.Api.Localization;
using FormState.Contracts.Calendars;

namespace FormState.Api.Widgets.Calendars;

/// <summary>Which days and ranges may be picked. The grid, the operations and stored forms all ask here.</summary>
internal sealed class DayRules
{
    private readonly CalendarState state;
    private readonly int[] unavailable;
    private readonly int[] speciallyDisabled;
    private readonly int disabledWeekdayBits;

    public DayRules(CalendarState state)
    {
        this.state = state;
        First = state.Min?.Number() ?? 0;
        Last = state.Max?.Number() ?? Days.Last;
        unavailable = Sorted(state.UnavailableDates ?? []);
        speciallyDisabled = state is { SpecialDisabled: { Count: > 0 } categories, SpecialDays: { } special }
            ? Sorted(categories.Distinct().SelectMany(category => special.GetValueOrDefault(category) ?? []))
            : [];
        disabledWeekdayBits = state.DisabledWeekdays?.Aggregate(0, (bits, weekday) => bits | (1 << weekday)) ?? 0;
    }

    public int First { get; }

    public int Last { get; }

    public bool IsUnavailable(int day) => unavailable.AsSpan().BinarySearch(day) >= 0;

    public CalendarReason? RefuseDay(int day) =>
        day < First ? CalendarReason.BeforeMin
        : day > Last ? CalendarReason.AfterMax
        : IsUnavailable(day) ? CalendarReason.Unavailable
        : IsDisabledWeekday(day) ? CalendarReason.Weekday
        : speciallyDisabled.AsSpan().BinarySearch(day) >= 0 ? CalendarReason.Special
        : null;

    /// <summary>Checks the length between two days in either order, and the days strictly between them.</summary>
    public CalendarReason? RefuseSpan(int one, int other)
    {
        var (start, end) = (Math.Min(one, other), Math.Max(one, other));
        var length = end - start + (state.RangeUnit == RangeUnit.Nights ? 0 : 1);
        return length < state.MinRange ? CalendarReason.MinRange
            : length > state.MaxRange ? CalendarReason.MaxRange
            : state.Contiguous == true && AnyRefused(start + 1, end - 1) ? CalendarReason.Contiguous
            : null;
    }

    public CalendarReason? RefuseRange(int start, int end) => RefuseDay(start) ?? RefuseDay(end) ?? RefuseSpan(start, end);

    private static int[] Sorted(IEnumerable<LocalDate> dates)
    {
        int[] days = [.. dates.Select(Days.Number)];
        Array.Sort(days);
        return days;
    }

    private static bool AnyWithin(int[] sorted, int first, int last) =>
        sorted.AsSpan().BinarySearch(first) is var index && (index >= 0 || (~index < sorted.Length && sorted[~index] <= last));

    private bool IsDisabledWeekday(int day) => disabledWeekdayBits != 0 && (disabledWeekdayBits & (1 << Days.WeekdayOf(day))) != 0;

    private bool AnyRefused(int first, int last) => first <= last && (
        first < First || last > Last || AnyWithin(unavailable, first, last) || AnyWithin(speciallyDisabled, first, last)
        || Enumerable.Range(first, Math.Min(7, last - first + 1)).Any(IsDisabledWeekday));
}
