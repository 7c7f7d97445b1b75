using System.Diagnostics;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Api.Widgets.DateRanges;
using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;

namespace FormState.Api.Widgets.Calendars;

/// <summary>Applies operations. Each returns the reason for refusing it, or null once it is applied.</summary>
internal sealed class CalendarEditor(Calendar calendar)
{
    private bool IsReadonly => calendar.State.Readonly == true;

    public Result<CalendarUpdate> Run(IReadOnlyList<CalendarOperation> operations, Limits limits)
    {
        if (GridBuilder.RefuseView(calendar) is { } unfit)
        {
            return unfit.Under("state");
        }

        var results = new List<CalendarResult>(operations.Count);
        foreach (var operation in operations)
        {
            var reason = Apply(operation);
            if (GridBuilder.RefuseView(calendar) is not null)
            {
                return Problem.Invalid(OperationPath.Of(results.Count), Days.OutOfRange);
            }

            results.Add(new CalendarResult { Op = operation.Op!.Value, Applied = reason is null, Reason = reason });
        }

        var state = calendar.State with
        {
            Selection = calendar.Selection,
            Month = Days.ToMonth(calendar.FirstMonth),
            Focused = calendar.Focused is { } focused ? Days.ToDate(focused) : null,
        };
        return CalendarStateValidator.CountDates(state) > limits.CalendarDates
            ? Problem.Invalid("operations", CalendarStateValidator.TooManyDates(limits))
            : GridBuilder.Build(calendar).Select(grid => new CalendarUpdate { State = state, Results = results, Grid = grid });
    }

    private CalendarReason? Apply(CalendarOperation operation) => operation.Op switch
    {
        CalendarOp.Select or CalendarOp.Clear or CalendarOp.Preset or CalendarOp.Type when IsReadonly => CalendarReason.Readonly,
        CalendarOp.Select => Select(operation.Date!.Value.Number()),
        CalendarOp.Clear => Pick([]),
        CalendarOp.Preset => ApplyPreset(operation.Preset!.Value),
        CalendarOp.Type => Type(operation.Text!, operation.Part ?? DatePart.Date),
        CalendarOp.Key => Press(GridKeys.Find(operation.Key!)!.Value, operation.Shift == true),
        CalendarOp.Next => calendar.RefuseNext() ?? Show(calendar.FirstMonth + 1),
        CalendarOp.Previous => calendar.RefusePrevious() ?? Show(calendar.FirstMonth - 1),
        CalendarOp.Today => GoTo(Calendar.MonthOf(calendar.Clamp(calendar.Setting.Today.Number()))),
        CalendarOp.GoTo => GoTo(operation.Month!.Value.Number()),
        _ => throw new UnreachableException(),
    };

    private CalendarReason? Select(int day)
    {
        if (calendar.RefusePick(day) is { } reason)
        {
            return reason;
        }

        calendar.Focused = day;
        if (calendar.Mode == CalendarMode.Multiple)
        {
            var position = calendar.Picked.BinarySearch(day);
            if (position < 0)
            {
                calendar.Picked.Insert(~position, day);
            }
            else
            {
                calendar.Picked.RemoveAt(position);
            }

            return null;
        }

        return Pick(calendar.PendingStart is not { } start ? [day]
            : start == day && calendar.Rules.RefuseSpan(day, day) is not null ? []
            : [Math.Min(start, day), Math.Max(start, day)]);
    }

    private CalendarReason? ApplyPreset(Preset preset)
    {
        var (from, end) = Presets.DaysOf(preset, calendar.Setting);
        if (calendar.Mode != CalendarMode.Range || (from ?? calendar.State.Min?.Number()) is not { } start)
        {
            return CalendarReason.NotAllowed;
        }

        return calendar.Rules.RefuseRange(start, end) ?? Pick([start, end]) ?? Reveal(calendar.Shows(end) ? end : start);
    }

    private CalendarReason? Type(string text, DatePart part)
    {
        if (part != DatePart.Date && calendar.Mode != CalendarMode.Range)
        {
            return CalendarReason.NotAllowed;
        }

        if (calendar.Setting.Locale.Data.TypedDates.Read(text)?.Number() is not { } day)
        {
            return CalendarReason.Unreadable;
        }

        var rules = calendar.Rules;
        var reason = (part, calendar.Picked) switch
        {
            // A typed start keeps the end where the two still make a range.
            (DatePart.Start, [_, var end]) when day <= end && rules.RefuseRange(day, end) is null => Pick([day, end]),
            (DatePart.Start, _) => rules.RefuseDay(day) ?? Pick([day]),
            (DatePart.End, [var start, ..]) => rules.RefuseDay(day) ?? rules.RefuseSpan(start, day) ?? Pick([Math.Min(start, day), Math.Max(start, day)]),
            // Typing a picked day again must not toggle it off.
            _ when calendar.Mode == CalendarMode.Multiple && calendar.Picked.BinarySearch(day) >= 0 => rules.RefuseDay(day),
            _ => Select(day),
        };
        return reason ?? Reveal(day);
    }

    private CalendarReason? Press(GridKey key, bool shift)
    {
        var focused = calendar.FocusedDay();
        if (key is GridKey.Enter or GridKey.Space)
        {
            return IsReadonly ? CalendarReason.Readonly : Select(focused);
        }

        var target = calendar.Clamp(GridKeys.Target(key, shift, focused, calendar.Setting));
        return calendar.CanNavigate || calendar.Shows(target) ? Reveal(target) : CalendarReason.NotAllowed;
    }

    private CalendarReason? GoTo(int month) =>
        !calendar.CanNavigate ? CalendarReason.NotAllowed
        : Days.FirstOfMonth(month + calendar.MonthCount) <= calendar.Rules.First ? CalendarReason.BeforeMin
        : Days.FirstOfMonth(month) > calendar.Rules.Last ? CalendarReason.AfterMax
        : Show(month);

    /// <summary>Focuses a day, and moves the view as little as it takes to show it.</summary>
    private CalendarReason? Reveal(int day)
    {
        calendar.Focused = day;
        var month = Calendar.MonthOf(day);
        return calendar.CanNavigate ? Show(Math.Clamp(calendar.FirstMonth, month - calendar.MonthCount + 1, month)) : null;
    }

    private CalendarReason? Show(int month)
    {
        calendar.FirstMonth = month;
        return null;
    }

    private CalendarReason? Pick(List<int> days)
    {
        calendar.Picked = days;
        return null;
    }
}
