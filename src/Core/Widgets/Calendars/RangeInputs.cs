using FormState.Contracts.Calendars;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Calendars;

/// <summary>The two text boxes of a range. Each edits its own end, and they may be filled in either order.</summary>
internal sealed class RangeInputs(CalendarModel calendar)
{
    /// <summary>
    /// A whole range that moves loses an end that no longer fits. One that was typed first is never lost.
    /// </summary>
    public CalendarReason? TypeStart(DayNumber day)
    {
        if (calendar.RangeEnd is not { } end)
        {
            calendar.Pick([day]);
            return null;
        }

        if (calendar.HasOnlyEnd)
        {
            return Complete(day, end);
        }

        var keepsEnd = day <= end && calendar.Rules.WhyNotRange(day, end) is null;
        calendar.Pick(keepsEnd ? [day, end] : [day]);
        return null;
    }

    public CalendarReason? TypeEnd(DayNumber day)
    {
        if (calendar.RangeStart is { } start)
        {
            return Complete(start, day);
        }

        calendar.PickOnlyEnd(day);
        return null;
    }

    public void Clear(DatePart part)
    {
        if (part == DatePart.Start && calendar.RangeEnd is { } end)
        {
            calendar.PickOnlyEnd(end);
        }
        else
        {
            calendar.Pick(part == DatePart.End && calendar.RangeStart is { } start ? [start] : []);
        }
    }

    private CalendarReason? Complete(DayNumber one, DayNumber other)
    {
        var reason = calendar.Rules.WhyNotSpan(one, other);
        if (reason is null)
        {
            calendar.Pick([DayNumber.Min(one, other), DayNumber.Max(one, other)]);
        }

        return reason;
    }
}
