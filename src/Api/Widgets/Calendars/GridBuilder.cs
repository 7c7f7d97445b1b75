using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Contracts.Calendars;

namespace FormState.Api.Widgets.Calendars;

/// <summary>Draws a calendar as weeks of cells.</summary>
internal sealed class GridBuilder
{
    private const int Thursday = 4;
    private const int LargestYearOffset = 100;

    private readonly Calendar calendar;
    private readonly LocaleData locale;
    private readonly SpecialDays special;
    private readonly int today;
    private readonly int focused;
    private readonly int? rangeStart;
    private readonly int? rangeEnd;
    private readonly int? hovered;

    private GridBuilder(Calendar calendar)
    {
        this.calendar = calendar;
        locale = calendar.Setting.Locale.Data;
        var (firstCell, lastCell) = CellsOf(calendar);
        special = new SpecialDays(calendar.State, firstCell, lastCell);
        today = calendar.Setting.Today.Number();
        focused = calendar.FocusedDay();
        rangeStart = calendar is { Mode: CalendarMode.Range, Picked: [var start, ..] } ? start : null;
        rangeEnd = calendar is { Mode: CalendarMode.Range, Picked: [_, var end] } ? end : null;
        hovered = calendar.PendingStart is null ? null : calendar.State.Hovered?.Number();
    }

    public static Result<CalendarGrid> Build(Calendar calendar) => RefuseView(calendar) is { } problem ? problem : new GridBuilder(calendar).Grid();

    /// <summary>What keeps the current view from being drawn, if anything.</summary>
    public static Problem? RefuseView(Calendar calendar) =>
        CellsOf(calendar) is not ( >= 0, <= Days.Last) ? Problem.Invalid("month", $"{Days.OutOfRange} The days of neighbouring months count too.")
        : YearsOf(calendar) is var (first, last) && first > last ? Problem.Invalid("yearsRange", "Send the earlier year first.")
        : null;

    private static (int First, int Last) CellsOf(Calendar calendar)
    {
        var lastMonth = calendar.FirstMonth + calendar.MonthCount - 1;
        var rows = SharedRows(calendar) ?? RowsOf(calendar, lastMonth);
        return (FirstCell(calendar, calendar.FirstMonth), FirstCell(calendar, lastMonth) + (7 * rows) - 1);
    }

    private static (int First, int Last) YearsOf(Calendar calendar)
    {
        var range = calendar.State.YearsRange;
        return (Year(range?[0] ?? -10), Year(range?[1] ?? 10));

        int Year(int value) => Math.Clamp(value > LargestYearOffset ? value : calendar.Setting.Today.Year + value, 1, 9999);
    }

    private static int FirstCell(Calendar calendar, int month) => Days.StartOfWeek(Days.FirstOfMonth(month), calendar.Setting.StartDay);

    private static int RowsOf(Calendar calendar, int month) => (Days.FirstOfMonth(month + 1) - FirstCell(calendar, month) + 6) / 7;

    private static int? SharedRows(Calendar calendar) =>
        calendar.State.FixedWeeks == true ? 6
        : calendar.State.EqualWeeks == true ? Enumerable.Range(calendar.FirstMonth, calendar.MonthCount).Max(month => RowsOf(calendar, month))
        : null;

    private CalendarGrid Grid()
    {
        var (setting, selection, rows) = (calendar.Setting, calendar.Selection, SharedRows(calendar));
        var (firstYear, lastYear) = YearsOf(calendar);
        return new CalendarGrid
        {
            Locale = setting.Locale.Tag,
            Direction = locale.Direction,
            StartDay = setting.StartDay,
            Today = setting.Today,
            Selection = selection,
            Weekdays = locale.WeekdaysByStartDay[setting.StartDay],
            Months = [.. Enumerable.Range(calendar.FirstMonth, calendar.MonthCount).Select(month => Month(month, rows ?? RowsOf(calendar, month)))],
            Navigation = new CalendarNavigation
            {
                Previous = calendar.RefusePrevious() is null ? Days.ToMonth(calendar.FirstMonth - 1) : null,
                Next = calendar.RefuseNext() is null ? Days.ToMonth(calendar.FirstMonth + 1) : null,
                Months = locale.Months,
                Years = [.. Enumerable.Range(firstYear, lastYear - firstYear + 1)],
            },
            Inputs = new CalendarInputs { Date = InputText(selection.Date), Start = InputText(selection.Start), End = InputText(selection.End) },
        };
    }

    private string? InputText(LocalDate? date) =>
        date is { } day ? IsoDate.Format(day).Replace("-", calendar.State.Separator is { Length: > 0 } separator ? separator : "-", StringComparison.Ordinal) : null;

    private CalendarMonth Month(int number, int rows)
    {
        var (month, firstCell) = (Days.ToMonth(number), FirstCell(calendar, number));
        var weeks = new CalendarWeek[rows];
        for (var row = 0; row < rows; row++)
        {
            weeks[row] = Week(firstCell + (7 * row), month.Month);
        }

        return new CalendarMonth { Month = month, Name = locale.Months[month.Month - 1].Name, Label = locale.MonthAndYear(month), Weeks = weeks };
    }

    private CalendarWeek Week(int firstCell, int monthOfYear)
    {
        var days = new CalendarDay[7];
        for (var column = 0; column < days.Length; column++)
        {
            days[column] = Cell(firstCell + column, column, monthOfYear);
        }

        var numbering = calendar.State.WeekNumberFrom == WeekNumberSource.Thursday ? Days.Modulo(Thursday - calendar.Setting.StartDay, 7) : 0;
        // An ISO week belongs to the year of its Thursday.
        var thursday = Days.ToDate(Days.StartOfWeek(firstCell + numbering, CldrSupplement.Monday) + 3);
        return new CalendarWeek { IsoWeek = (thursday.DayOfYear + 6) / 7, IsoYear = thursday.Year, Days = days };
    }

    private CalendarDay Cell(int day, int column, int monthOfYear)
    {
        var (date, reason) = (Days.ToDate(day), calendar.RefusePick(day));
        var (categories, tooltip) = special.Of(day);
        var outside = date.Month != monthOfYear;
        return new CalendarDay
        {
            Date = date,
            Day = date.Day,
            Label = locale.LongDate(date),
            Outside = outside,
            Today = day == today,
            Selected = calendar.Picked.BinarySearch(day) >= 0,
            Disabled = reason is not null,
            Unavailable = calendar.Rules.IsUnavailable(day),
            Focused = day == focused && !outside,
            RangeStart = day == rangeStart,
            RangeEnd = day == rangeEnd,
            RangeMiddle = day > rangeStart && day < rangeEnd,
            HoverPreview = (day > rangeStart && day < hovered) || (day < rangeStart && day > hovered),
            HoverEnd = day == hovered,
            FirstInRow = column == 0,
            LastInRow = column == 6,
            Reason = reason,
            Special = categories,
            Tooltip = tooltip,
        };
    }
}
