using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;
using FormState.Core.Budgets;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Calendars;

/// <summary>A calendar during one request: what is picked, shown and focused.</summary>
internal sealed class CalendarModel
{
    public CalendarModel(CalendarState state, DateSetting setting)
    {
        State = state;
        Setting = setting;
        Today = DayNumber.From(setting.Today);
        Rules = new DayRules(state);
        Focused = DayNumber.From(state.Focused);
        Picked = PickedDays(state.Selection);
        HasOnlyEnd = state.Selection is { Start: null, End: not null };
        Preset = state.Preset;
        FirstMonth = state.Month is { } month ? MonthNumber.From(month) : OpeningDay().Month;
    }

    public CalendarState State { get; }

    public DateSetting Setting { get; }

    public DayNumber Today { get; }

    public DayRules Rules { get; }

    /// <summary>In order. A range has its start, then its end, even where they are the same day.</summary>
    public List<DayNumber> Picked { get; private set; }

    /// <summary>The one picked day is a range's end, which was typed before its start.</summary>
    public bool HasOnlyEnd { get; private set; }

    /// <summary>The preset that made the selection.</summary>
    public Preset? Preset { get; set; }

    public DayNumber? RangeStart => Mode == CalendarMode.Range && Picked.Count > 0 && !HasOnlyEnd ? Picked[0] : null;

    public DayNumber? RangeEnd => Mode == CalendarMode.Range && (Picked.Count == 2 || HasOnlyEnd) ? Picked[^1] : null;

    public MonthNumber FirstMonth { get; set; }

    public MonthNumber LastMonth => FirstMonth + (MonthCount - 1);

    public IEnumerable<MonthNumber> Months => Enumerable.Range(0, MonthCount).Select(offset => FirstMonth + offset);

    public DayNumber? Focused { get; set; }

    public CalendarMode Mode => State.Mode ?? CalendarMode.Single;

    public int MonthCount => State.Months ?? 1;

    public bool CanNavigate => State.AllowNavigation ?? true;

    /// <summary>The one day of a range that still lacks the other.</summary>
    public DayNumber? PendingStart => Mode == CalendarMode.Range && Picked is [var start] ? start : null;

    public CalendarSelection Selection =>
        Mode switch
        {
            CalendarMode.Multiple => new() { Dates = Picked.ConvertAll(day => day.ToDate()) },
            CalendarMode.Range => new() { Start = RangeStart?.ToDate(), End = RangeEnd?.ToDate() },
            _ => new() { Date = PickedDate(0) },
        };

    public static List<DayNumber> PickedDays(CalendarSelection? selection) =>
        selection switch
        {
            { Dates: { Count: > 0 } dates } => [.. dates.Select(DayNumber.From).Distinct().Order()],
            { Start: { } start, End: { } end } => [DayNumber.From(start), DayNumber.From(end)],
            { Date: { } date } => [DayNumber.From(date)],
            { Start: { } start } => [DayNumber.From(start)],
            { End: { } end } => [DayNumber.From(end)],
            _ => [],
        };

    /// <param name="days">In order.</param>
    public void Pick(List<DayNumber> days)
    {
        if (!days.SequenceEqual(Picked))
        {
            Preset = null;
        }

        Picked = days;
        HasOnlyEnd = false;
    }

    public void PickOnlyEnd(DayNumber end)
    {
        Pick([end]);
        HasOnlyEnd = true;
    }

    public bool IsPicked(DayNumber day) => Picked.BinarySearch(day) >= 0;

    public bool Shows(DayNumber day) => day >= FirstMonth.FirstDay && day <= LastMonth.LastDay;

    /// <summary>Why a day can't be picked now. A cell is disabled for exactly this.</summary>
    public CalendarReason? WhyNotSelectable(DayNumber day)
    {
        if (Rules.WhyNotDay(day) is { } reason)
        {
            return reason;
        }

        return PendingStart is { } start && start != day ? Rules.WhyNotSpan(start, day) : null;
    }

    public CalendarReason? WhyNotPrevious()
    {
        var previous = FirstMonth - 1;
        if (!CanNavigate || !previous.IsInRange)
        {
            return CalendarReason.NotAllowed;
        }

        return previous.LastDay < Rules.First ? CalendarReason.BeforeMin : null;
    }

    public CalendarReason? WhyNotNext()
    {
        var next = LastMonth + 1;
        if (!CanNavigate || !next.IsInRange)
        {
            return CalendarReason.NotAllowed;
        }

        return next.FirstDay > Rules.Last ? CalendarReason.AfterMax : null;
    }

    /// <summary>
    /// The grid's one tab stop: the focused day, a picked one or today if it is shown, else the first that can be
    /// picked.
    /// </summary>
    public DayNumber TabStop()
    {
        var first = FirstMonth.FirstDay;
        var last = LastMonth.LastDay;
        ReadOnlySpan<DayNumber?> preferred = [Focused, FirstPickedFrom(first), Today];
        foreach (var day in preferred)
        {
            if (day >= first && day <= last)
            {
                return day.Value;
            }
        }

        Work.Spend(last - first);
        return DayNumber.Range(first, last).FirstOrDefault(day => WhyNotSelectable(day) is null, first);
    }

    private DayNumber OpeningDay()
    {
        var openTo = DayNumber.From(State.OpenTo);
        if (State.ForceOpenTo == true && openTo is not null)
        {
            return openTo.Value;
        }

        return Picked.Count > 0 ? Picked[0] : openTo ?? Rules.Clamp(Today);
    }

    private DayNumber? FirstPickedFrom(DayNumber day)
    {
        var found = Picked.BinarySearch(day);
        var index = found < 0 ? ~found : found;
        return index < Picked.Count ? Picked[index] : null;
    }

    private LocalDate? PickedDate(int index) => index < Picked.Count ? Picked[index].ToDate() : null;
}
