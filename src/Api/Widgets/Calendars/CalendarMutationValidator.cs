using FluentValidation;
using FormState.Api.Http;
using FormState.Contracts.Calendars;

namespace FormState.Api.Widgets.Calendars;

internal sealed class CalendarMutationValidator(IValidator<CalendarState> states, Limits limits)
    : MutationValidator<CalendarMutation, CalendarState, CalendarOperation>(states, limits)
{
    protected override void Check(CalendarOperation operation, OperationCheck check)
    {
        if (operation.Op is not { } op)
        {
            check.FailForMissingOp<CalendarOp>();
            return;
        }

        check.Member(op, "date", operation.Date is not null, op == CalendarOp.Select);
        check.Member(op, "preset", operation.Preset is not null, op == CalendarOp.Preset);
        check.Member(op, "month", operation.Month is not null, op == CalendarOp.GoTo);
        check.Member(op, "key", !string.IsNullOrEmpty(operation.Key), op == CalendarOp.Key);
        check.Member(op, "shift", operation.Shift == true, needed: false, optional: op == CalendarOp.Key);
        check.Member(op, "text", op == CalendarOp.Type ? operation.Text is not null : !string.IsNullOrEmpty(operation.Text), op == CalendarOp.Type);
        check.Member(op, "part", operation.Part is not null, needed: false, optional: op == CalendarOp.Type);
        if (op == CalendarOp.Key && operation.Key is { Length: > 0 } key && GridKeys.Find(key) is null)
        {
            check.Fail("key", $"Send one of {string.Join(", ", Enum.GetNames<GridKey>())}.");
        }
    }
}
