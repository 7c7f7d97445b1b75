using FluentValidation;
using FormState.Contracts.Calendars;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Widgets.Calendars;

internal sealed class CalendarStateValidator : DateContextValidator<CalendarState>
{
    // These texts are repeated in many cells, so a long one would multiply the reply.
    public const int MaxCategoryLength = 100;
    private const int MaxTooltipLength = 1_000;

    public CalendarStateValidator(Limits limits)
    {
        RuleFor(state => state.Months).Within(1, limits.Months);
        RuleFor(state => state.Max).NotBelow(state => state.Min).WithMessage("Send a max that is not before min.");
        RuleFor(state => state.MinRange).AtLeast(0);
        RuleFor(state => state.MaxRange)
            .NotBelow(state => ShortestRange(state))
            .WithMessage("Send a maxRange of at least one day, and not below minRange.");
        RuleForEach(state => state.DisabledWeekdays)
            .InclusiveBetween(0, 6)
            .WithMessage("Send 0 (Sunday) to 6 (Saturday).");
        RuleFor(state => state.YearsRange)
            .Must(range => range is null or [>= -100 and <= 9999, >= -100 and <= 9999])
            .WithMessage("Send two numbers, each an offset within ±100 or a year up to 9999.");
        RuleFor(state => state.Separator).NoLongerThan(8);
        RuleFor(state => state.SpecialDays)
            .Must(days => days?.Keys.Any(category => category.Length > MaxCategoryLength) != true)
            .WithMessage($"The limit for a category's name is {Wording.Count(MaxCategoryLength, "character")}.");
        RuleFor(state => state.SpecialTooltips)
            .Must(tooltips => tooltips?.Values.Any(text => text.Length > MaxTooltipLength) != true)
            .WithMessage($"The limit for a tooltip is {Wording.Count(MaxTooltipLength, "character")}.");
        RuleFor(state => state.RecurringDays).AtMost(limits.RecurringRules, "rule");
        RuleForEach(state => state.RecurringDays)
            .SetValidator(new RecurringDaysValidator())
            .When(state => state.RecurringDays?.Count <= limits.RecurringRules);
        RuleForEach(state => state.Holidays).KnownRegion();
        RuleFor(state => state)
            .Custom(
                (state, context) =>
                {
                    CheckSelection(state, context);
                    if (CountDates(state) > limits.CalendarDates)
                    {
                        context.AddFailure(ListToBlame(state, limits), TooManyDates(limits));
                    }
                }
            );
    }

    public static int CountDates(CalendarState state) =>
        (state.UnavailableDates?.Count ?? 0)
        + (state.Selection?.Dates?.Count ?? 0)
        + (state.SpecialDays?.Values.Sum(dates => dates.Count) ?? 0);

    public static string TooManyDates(Limits limits) =>
        $"The limit is {Wording.Count(limits.CalendarDates, "date")} in all lists of one calendar.";

    private static int ShortestRange(CalendarState state) =>
        Math.Max(state.MinRange ?? 0, state.RangeUnit == RangeUnit.Nights ? 0 : 1);

    // Three lists share the limit, so one of them has more than a third of it.
    private static string ListToBlame(CalendarState state, Limits limits)
    {
        var third = limits.CalendarDates / 3;
        if (state.UnavailableDates?.Count > third)
        {
            return "unavailableDates";
        }

        return state.Selection?.Dates?.Count > third ? "selection.dates" : "specialDays";
    }

    private static void CheckSelection(CalendarState state, ValidationContext<CalendarState> context)
    {
        if (state.Selection is not { } selection)
        {
            return;
        }

        var mode = state.Mode ?? CalendarMode.Single;
        RequireMode("date", selection.Date is not null, CalendarMode.Single);
        RequireMode("dates", selection.Dates is { Count: > 0 }, CalendarMode.Multiple);
        RequireMode("start", selection.Start is not null, CalendarMode.Range);
        RequireMode("end", selection.End is not null, CalendarMode.Range);
        if (mode == CalendarMode.Range && selection.Start > selection.End)
        {
            context.AddFailure("selection.end", "Send a start on or before this end.");
        }

        void RequireMode(string member, bool given, CalendarMode required)
        {
            if (given && mode != required)
            {
                context.AddFailure(
                    $"selection.{member}",
                    $"This needs the mode `{WireNames.For(required)}`.",
                    new DependsOn("mode")
                );
            }
        }
    }
}
