using FluentValidation;
using FormState.Contracts.Calendars;
using FormState.Core.Input;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Widgets.Calendars;

internal sealed class RecurringDaysValidator : RequestValidator<RecurringDays>
{
    public RecurringDaysValidator()
    {
        RuleFor(days => days.Category).RequiredText().NoLongerThan(CalendarStateValidator.MaxCategoryLength);
        RuleFor(days => days.Start).Required();
        RuleFor(days => days.Rule).Custom(CheckRule);
    }

    private static void CheckRule(string? rule, ValidationContext<RecurringDays> context)
    {
        // Parsing with the start finds a rule that is in use without reading it again.
        var problem = context.InstanceToValidate.Start is { } start
            ? Recurrence.Parse(rule ?? "", start).Problem
            : RecurrenceText.Parse(rule ?? "").Problem;
        if (problem is not null)
        {
            context.AddFailure(problem.Message);
        }
    }
}
