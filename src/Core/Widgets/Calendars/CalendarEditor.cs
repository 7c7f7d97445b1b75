using System.Diagnostics;
using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Widgets.DateRanges;

namespace FormState.Core.Widgets.Calendars;

/// <summary>Applies operations. Each returns the reason for refusing it, or null once it is applied.</summary>
internal sealed class CalendarEditor(CalendarModel calendar)
{
    private bool IsReadonly => calendar.State.Readonly == true;

    private DayRules Rules => calendar.Rules;

    public Result<CalendarUpdate> Run(IReadOnlyList<CalendarOperation> operations, Limits limits)
    {
        if (GridLayout.ValidateView(calendar) is { } problem)
        {
            return problem.Under("state");
        }

        var results = new List<CalendarResult>(operations.Count);
        foreach (var (index, operation) in operations.Index())
        {
            Work.Spend(20 + (3 * calendar.MonthCount));
            var reason = Apply(operation);
            if (GridLayout.ValidateView(calendar) is not null)
            {
                return Problem.Invalid(OperationPath.For(index), DayNumber.OutOfRange);
            }

            results.Add(
                new CalendarResult
                {
                    Op = Validated.Member(operation.Op),
                    Applied = reason is null,
                    Reason = reason,
                }
            );
        }

        var state = calendar.State with
        {
            Selection = calendar.Selection,
            Preset = calendar.Preset,
            Month = calendar.FirstMonth.ToYearMonth(),
            Focused = calendar.Focused?.ToDate(),
        };
        if (CalendarStateValidator.CountDates(state) > limits.CalendarDates)
        {
            return Problem.Invalid("operations", CalendarStateValidator.TooManyDates(limits));
        }

        var grid = GridBuilder.Build(calendar);
        return grid.Failed
            ? grid.Problem
            : new CalendarUpdate
            {
                State = state,
                Results = results,
                Grid = grid.Value,
            };
    }

    private CalendarReason? Apply(CalendarOperation operation) =>
        operation switch
        {
            { Op: CalendarOp.Select or CalendarOp.Clear or CalendarOp.Preset or CalendarOp.Type } when IsReadonly =>
                CalendarReason.Readonly,
            { Op: CalendarOp.Select, Date: { } date } => Select(DayNumber.From(date)),
            { Op: CalendarOp.Clear } => Clear(),
            { Op: CalendarOp.Preset, Preset: { } preset } => ApplyPreset(preset),
            { Op: CalendarOp.Type, Text: { } text } => Type(text, operation.Part ?? DatePart.Date),
            { Op: CalendarOp.Key, Key: { } name } when GridKeys.Find(name) is { } key => Press(
                key,
                operation.Shift == true
            ),
            { Op: CalendarOp.Next } => calendar.WhyNotNext() ?? MoveView(1),
            { Op: CalendarOp.Previous } => calendar.WhyNotPrevious() ?? MoveView(-1),
            { Op: CalendarOp.Today } => GoTo(Rules.Clamp(calendar.Today).Month),
            { Op: CalendarOp.GoTo, Month: { } month } => GoTo(MonthNumber.From(month)),
            _ => throw new UnreachableException("The validator requires the members of each op."),
        };

    private CalendarReason? Select(DayNumber day)
    {
        if (calendar.WhyNotSelectable(day) is { } reason)
        {
            return reason;
        }

        calendar.Focused = day;
        if (calendar.Mode == CalendarMode.Multiple)
        {
            Toggle(day);
        }
        else if (calendar.PendingStart is not { } start)
        {
            calendar.Pick([day]);
        }
        else if (start == day && Rules.WhyNotSpan(day, day) is not null)
        {
            // A range of one day is too short here, so a second press on its start takes that back.
            calendar.Pick([]);
        }
        else
        {
            PickRange(start, day);
        }

        return null;
    }

    private CalendarReason? Clear()
    {
        calendar.Pick([]);
        return null;
    }

    private CalendarReason? ApplyPreset(Preset preset)
    {
        var (presetStart, end) = Presets.DaysOf(preset, calendar.Setting);

        // Only allTime has no start. It begins at min, where there is one.
        var firstDay = presetStart ?? DayNumber.From(calendar.State.Min);
        if (calendar.Mode != CalendarMode.Range || firstDay is not { } start)
        {
            return CalendarReason.NotAllowed;
        }

        if (Rules.WhyNotRange(start, end) is { } reason)
        {
            return reason;
        }

        PickRange(start, end);
        calendar.Preset = preset;
        Reveal(calendar.Shows(end) ? end : start);
        return null;
    }

    private CalendarReason? Type(string text, DatePart part)
    {
        if (part != DatePart.Date && calendar.Mode != CalendarMode.Range)
        {
            return CalendarReason.NotAllowed;
        }

        if (TypedText.Trim(text).Length == 0)
        {
            return TypeNothing(part);
        }

        var years = new YearContext(calendar.Setting.Today, Rules.First, Rules.Last);
        if (calendar.Setting.Locale.Data.TypedDates.Read(text, years) is not { } date)
        {
            return CalendarReason.Unreadable;
        }

        var day = DayNumber.From(date);
        var reason = Rules.WhyNotDay(day)
            ?? part switch
            {
                DatePart.Start => new RangeInputs(calendar).TypeStart(day),
                DatePart.End => new RangeInputs(calendar).TypeEnd(day),
                _ => TypeDate(day),
            };
        if (reason is null)
        {
            Reveal(day);
        }

        return reason;
    }

    // With several dates the box only adds one, so emptying it must not clear them all.
    private CalendarReason? TypeNothing(DatePart part)
    {
        if (part == DatePart.Date)
        {
            return calendar.Mode == CalendarMode.Single ? Clear() : CalendarReason.Unreadable;
        }

        new RangeInputs(calendar).Clear(part);
        return null;
    }

    // Typing a picked day again must not toggle it off.
    private CalendarReason? TypeDate(DayNumber day) =>
        calendar.Mode == CalendarMode.Multiple && calendar.IsPicked(day) ? null : Select(day);

    private CalendarReason? Press(GridKey key, bool shift)
    {
        var focused = calendar.TabStop();
        if (key is GridKey.Enter or GridKey.Space)
        {
            return IsReadonly ? CalendarReason.Readonly : Select(focused);
        }

        var target = Rules.Clamp(GridKeys.Target(key, shift, focused, calendar.Setting));
        if (!calendar.CanNavigate && !calendar.Shows(target))
        {
            return CalendarReason.NotAllowed;
        }

        Reveal(target);
        return null;
    }

    private CalendarReason? MoveView(int months)
    {
        calendar.FirstMonth += months;
        return null;
    }

    private CalendarReason? GoTo(MonthNumber month)
    {
        if (!calendar.CanNavigate)
        {
            return CalendarReason.NotAllowed;
        }

        var lastMonth = month + (calendar.MonthCount - 1);
        if (lastMonth.LastDay < Rules.First)
        {
            return CalendarReason.BeforeMin;
        }

        if (month.FirstDay > Rules.Last)
        {
            return CalendarReason.AfterMax;
        }

        calendar.FirstMonth = month;
        return null;
    }

    private void Toggle(DayNumber day)
    {
        calendar.Preset = null;
        var index = calendar.Picked.BinarySearch(day);
        if (index < 0)
        {
            calendar.Picked.Insert(~index, day);
        }
        else
        {
            calendar.Picked.RemoveAt(index);
        }
    }

    private void PickRange(DayNumber one, DayNumber other) =>
        calendar.Pick([DayNumber.Min(one, other), DayNumber.Max(one, other)]);

    /// <summary>Focuses a day, and moves the view as little as it takes to show it.</summary>
    private void Reveal(DayNumber day)
    {
        calendar.Focused = day;
        if (calendar.CanNavigate)
        {
            calendar.FirstMonth = calendar.FirstMonth.Clamp(day.Month - (calendar.MonthCount - 1), day.Month);
        }
    }
}
