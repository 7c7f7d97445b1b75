using FormState.Contracts.Calendars;

namespace FormState.Core.Widgets.Calendars;

internal sealed class CalendarMutationValidator(Limits limits)
    : MutationValidator<CalendarMutation, CalendarState, CalendarOperation>(new CalendarStateValidator(limits), limits)
{
    protected override void Check(CalendarOperation operation, OperationCheck check)
    {
        if (operation.Op is not { } op)
        {
            check.FailForMissingOp<CalendarOp>();
            return;
        }

        // An empty text is a value for the op that takes it, and counts as left out for the others.
        var hasText = op == CalendarOp.Type ? operation.Text is not null : !string.IsNullOrEmpty(operation.Text);
        check.Member(op, "date", given: operation.Date is not null, required: op == CalendarOp.Select);
        check.Member(op, "preset", given: operation.Preset is not null, required: op == CalendarOp.Preset);
        check.Member(op, "month", given: operation.Month is not null, required: op == CalendarOp.GoTo);
        check.Member(op, "key", given: !string.IsNullOrEmpty(operation.Key), required: op == CalendarOp.Key);
        check.Member(op, "shift", given: operation.Shift == true, optional: op == CalendarOp.Key);
        check.Member(op, "text", given: hasText, required: op == CalendarOp.Type);
        check.Member(op, "part", given: operation.Part is not null, optional: op == CalendarOp.Type);
        if (op == CalendarOp.Key && operation.Key is { Length: > 0 } key && GridKeys.Find(key) is null)
        {
            check.Fail("key", $"Send one of {string.Join(", ", Enum.GetNames<GridKey>())}.");
        }
    }
}
