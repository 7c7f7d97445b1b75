using System.Globalization;
using FormState.Contracts.Calendars;
using FormState.Core.Budgets;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Calendars;

/// <summary>Draws a calendar as weeks of cells.</summary>
internal sealed class GridBuilder
{
    private const int Thursday = 4;

    private readonly CalendarModel calendar;
    private readonly LocaleData locale;
    private readonly SpecialDays special;
    private readonly DayNumber tabStop;
    private readonly DayNumber? rangeStart;
    private readonly DayNumber? rangeEnd;
    private readonly DayNumber? hovered;
    private readonly DaysBetween rangeMiddle;
    private readonly DaysBetween hoverPreview;

    private GridBuilder(CalendarModel calendar)
    {
        this.calendar = calendar;
        locale = calendar.Setting.Locale.Data;
        special = new SpecialDays(
            calendar,
            GridLayout.FirstCell(calendar, calendar.FirstMonth),
            GridLayout.LastCell(calendar)
        );
        tabStop = calendar.TabStop();
        rangeStart = calendar.RangeStart;
        rangeEnd = calendar.RangeEnd;
        hovered = calendar.PendingStart is null ? null : DayNumber.From(calendar.State.Hovered);
        rangeMiddle = DaysBetween.Of(rangeStart, rangeEnd);
        hoverPreview = DaysBetween.Of(rangeStart ?? rangeEnd, hovered);
    }

    public static Result<CalendarGrid> Build(CalendarModel calendar) =>
        GridLayout.ValidateView(calendar) ?? (Result<CalendarGrid>)new GridBuilder(calendar).BuildGrid();

    private static CalendarInputs AsTexts(CalendarSelection selection, Func<LocalDate, string> write) =>
        new()
        {
            Date = selection.Date is { } date ? write(date) : null,
            Start = selection.Start is { } start ? write(start) : null,
            End = selection.End is { } end ? write(end) : null,
        };

    private CalendarGrid BuildGrid()
    {
        var setting = calendar.Setting;
        var selection = calendar.Selection;
        return new CalendarGrid
        {
            Locale = setting.Locale.Tag,
            Direction = locale.Direction,
            StartDay = setting.StartDay,
            Today = setting.Today,
            Selection = selection,
            Weekdays = locale.WeekdaysByStartDay[setting.StartDay],
            Months = BuildMonths(),
            Navigation = BuildNavigation(),
            Inputs = AsTexts(selection, InputText),
            InputHint = locale.DateStyles.Hint,
            Displays = AsTexts(selection, locale.DateStyles.Format),
        };
    }

    private CalendarNavigation BuildNavigation()
    {
        var (firstYear, lastYear) = GridLayout.Years(calendar);
        Work.Spend(lastYear - firstYear);
        return new CalendarNavigation
        {
            Previous = calendar.WhyNotPrevious() is null ? (calendar.FirstMonth - 1).ToYearMonth() : null,
            Next = calendar.WhyNotNext() is null ? (calendar.FirstMonth + 1).ToYearMonth() : null,
            Months = locale.Months,
            Years = Enumerable.Range(firstYear, lastYear - firstYear + 1).ToArray(),
        };
    }

    private string InputText(LocalDate date)
    {
        var text = IsoDate.Format(date);
        var separator = calendar.State.Separator;
        return string.IsNullOrEmpty(separator) ? text : text.Replace("-", separator, StringComparison.Ordinal);
    }

    private CalendarMonth[] BuildMonths()
    {
        var sharedRows = GridLayout.SharedRows(calendar);
        var months = new CalendarMonth[calendar.MonthCount];
        for (var offset = 0; offset < months.Length; offset++)
        {
            var month = calendar.FirstMonth + offset;
            months[offset] = BuildMonth(month, sharedRows ?? GridLayout.RowsNeeded(calendar, month));
        }

        return months;
    }

    private CalendarMonth BuildMonth(MonthNumber number, int rows)
    {
        Work.SpendOnEach(7 * rows, steps: 8, bytes: 200);
        var month = number.ToYearMonth();
        var firstCell = GridLayout.FirstCell(calendar, number);
        var weeks = new CalendarWeek[rows];
        for (var row = 0; row < rows; row++)
        {
            weeks[row] = BuildWeek(firstCell + (7 * row), month.Month);
        }

        return new CalendarMonth
        {
            Month = month,
            Name = locale.Months[month.Month - 1].Name,
            Label = locale.MonthAndYear(month),
            Weeks = weeks,
        };
    }

    private CalendarWeek BuildWeek(DayNumber firstCell, int monthOfYear)
    {
        var days = new CalendarDay[7];
        for (var column = 0; column < days.Length; column++)
        {
            days[column] = BuildCell(firstCell + column, column, monthOfYear);
        }

        var numberedColumn =
            calendar.State.WeekNumberFrom == WeekNumberSource.Thursday
                ? Modulo.Floored(Thursday - calendar.Setting.StartDay, 7)
                : 0;
        var numbered = days[numberedColumn].Date.ToDateOnly();
        return new CalendarWeek
        {
            IsoWeek = ISOWeek.GetWeekOfYear(numbered),
            IsoYear = ISOWeek.GetYear(numbered),
            Days = days,
        };
    }

    private CalendarDay BuildCell(DayNumber day, int column, int monthOfYear)
    {
        var date = day.ToDate();
        var reason = calendar.WhyNotSelectable(day);
        var isOutside = date.Month != monthOfYear;
        var specialDay = special.Find(day);
        return new CalendarDay
        {
            Date = date,
            Day = date.Day,
            Label = locale.LongDate(date),
            Outside = isOutside,
            Today = day == calendar.Today,
            Selected = calendar.IsPicked(day),
            Disabled = reason is not null,
            Unavailable = calendar.Rules.IsUnavailable(day),
            Focused = day == tabStop && !isOutside,
            RangeStart = day == rangeStart,
            RangeEnd = day == rangeEnd,
            RangeMiddle = rangeMiddle.Contains(day),
            HoverPreview = hoverPreview.Contains(day),
            HoverEnd = day == hovered,
            FirstInRow = column == 0,
            LastInRow = column == 6,
            Reason = reason,
            Special = specialDay?.Categories,
            Tooltip = specialDay?.Tooltip,
        };
    }

    /// <summary>The days strictly between two, in either order. There are none where one of the two is absent.</summary>
    private readonly record struct DaysBetween(DayNumber After, DayNumber Before)
    {
        public static DaysBetween Of(DayNumber? one, DayNumber? other) =>
            one is { } first && other is { } second
                ? new DaysBetween(DayNumber.Min(first, second), DayNumber.Max(first, second))
                : default;

        public bool Contains(DayNumber day) => day > After && day < Before;
    }
}
