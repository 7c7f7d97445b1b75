using FluentValidation;
using FormState.Contracts.Calendars;
using FormState.Core.Input;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Widgets.Calendars;

/// <summary>Checks a calendar's recurring days and holidays.</summary>
internal sealed class DaySourcesValidator : RequestValidator<CalendarState>
{
    public DaySourcesValidator(Limits limits)
    {
        RuleFor(state => state.RecurringDays).AtMost(limits.RecurringRules, "rule");
        RuleForEach(state => state.RecurringDays)
            .SetValidator(new RecurringDaysValidator())
            .When(state => state.RecurringDays?.Count <= limits.RecurringRules);
        RuleForEach(state => state.Holidays).KnownRegion();
    }
}
