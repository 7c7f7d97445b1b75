using FormState.Api.Localization;
using FormState.Contracts.Calendars;

namespace FormState.Api.Widgets.Calendars;

/// <summary>A calendar during one request. Days and months are numbers, as in <see cref="Days"/>.</summary>
internal sealed class Calendar
{
    public Calendar(CalendarState state, DateSetting setting)
    {
        (State, Setting, Rules) = (state, setting, new DayRules(state));
        Focused = state.Focused?.Number();
        Picked = state.Selection switch
        {
            { Dates: { Count: > 0 } dates } => [.. dates.Select(Days.Number).Distinct().Order()],
            { Start: { } start, End: { } end } => [start.Number(), end.Number()],
            var selection => (selection?.Date ?? selection?.Start) is { } only ? [only.Number()] : [],
        };
        FirstMonth = state.Month?.Number() ?? MonthOf(
            state is { ForceOpenTo: true, OpenTo: { } forced } ? forced.Number()
            : Picked is [var earliest, ..] ? earliest
            : state.OpenTo?.Number() ?? Clamp(setting.Today.Number()));
    }

    public CalendarState State { get; }

    public DateSetting Setting { get; }

    public DayRules Rules { get; }

    /// <summary>In order. A range has its start, then its end, even where they are the same day.</summary>
    public List<int> Picked { get; set; }

    public int FirstMonth { get; set; }

    public int? Focused { get; set; }

    public CalendarMode Mode => State.Mode ?? CalendarMode.Single;

    public int MonthCount => State.Months ?? 1;

    public bool CanNavigate => State.AllowNavigation ?? true;

    /// <summary>The start of a range that has no end yet.</summary>
    public int? PendingStart => Mode == CalendarMode.Range && Picked is [var start] ? start : null;

    public CalendarSelection Selection => Mode switch
    {
        CalendarMode.Multiple => new() { Dates = Picked.ConvertAll(Days.ToDate) },
        CalendarMode.Range => new() { Start = PickedDate(0), End = PickedDate(1) },
        _ => new() { Date = PickedDate(0) },
    };

    public static int MonthOf(int day) => Days.ToDate(day).MonthNumber();

    public int Clamp(int day) => Math.Clamp(day, Rules.First, Rules.Last);

    public bool Shows(int day) => day >= Days.FirstOfMonth(FirstMonth) && day < Days.FirstOfMonth(FirstMonth + MonthCount);

    /// <summary>Why a day can't be picked now. A cell is disabled for exactly this.</summary>
    public CalendarReason? RefusePick(int day) => Rules.RefuseDay(day) ?? (PendingStart is { } start && start != day ? Rules.RefuseSpan(start, day) : null);

    public CalendarReason? RefusePrevious() =>
        !CanNavigate || FirstMonth == 0 ? CalendarReason.NotAllowed : Days.FirstOfMonth(FirstMonth) <= Rules.First ? CalendarReason.BeforeMin : null;

    public CalendarReason? RefuseNext() => !CanNavigate || FirstMonth + MonthCount > Days.LastMonth ? CalendarReason.NotAllowed
        : Days.FirstOfMonth(FirstMonth + MonthCount) > Rules.Last ? CalendarReason.AfterMax
        : null;

    /// <summary>The grid's one tab stop.</summary>
    public int FocusedDay()
    {
        var (first, last) = (Days.FirstOfMonth(FirstMonth), Days.FirstOfMonth(FirstMonth + MonthCount) - 1);
        var found = Picked.BinarySearch(first);
        var position = found < 0 ? ~found : found;
        ReadOnlySpan<int?> preferred = [Focused, position < Picked.Count ? Picked[position] : null, Setting.Today.Number()];
        foreach (var day in preferred)
        {
            if (day >= first && day <= last)
            {
                return day.Value;
            }
        }

        return Enumerable.Range(first, last - first + 1).FirstOrDefault(day => RefusePick(day) is null, first);
    }

    private LocalDate? PickedDate(int index) => index < Picked.Count ? Days.ToDate(Picked[index]) : null;
}
