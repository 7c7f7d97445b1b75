using FluentValidation;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Localization;
using FormState.Contracts.Calendars;

namespace FormState.Api.Widgets.Calendars;

internal sealed class CalendarStateValidator : DateContextValidator<CalendarState>
{
    // These texts are repeated in many cells, so a long one would multiply the reply.
    private const int MostCategoryLength = 100;
    private const int MostTooltipLength = 1_000;

    public CalendarStateValidator(Limits limits)
    {
        RuleFor(state => state.Months).Within(1, limits.Months);
        RuleFor(state => state.Max).Must((state, max) => !(max < state.Min)).WithMessage("Send a max that is not before min.");
        RuleFor(state => state.MinRange).Within(0);
        RuleFor(state => state.MaxRange)
            .Must((state, most) => !(most < Math.Max(state.MinRange ?? 0, state.RangeUnit == RangeUnit.Nights ? 0 : 1)))
            .WithMessage("Send a maxRange of at least one day, and not below minRange.");
        RuleForEach(state => state.DisabledWeekdays).InclusiveBetween(0, 6).WithMessage("Send 0 (Sunday) to 6 (Saturday).");
        RuleFor(state => state.YearsRange).Must(range => range is null or [>= -100 and <= 9999, >= -100 and <= 9999])
            .WithMessage("Send two numbers, each an offset within ±100 or a year up to 9999.");
        RuleFor(state => state.Separator).NoLongerThan(8);
        RuleFor(state => state.SpecialDays).Must(days => days?.Keys.Any(category => category.Length > MostCategoryLength) != true)
            .WithMessage($"The limit for a category's name is {Wording.Count(MostCategoryLength, "character")}.");
        RuleFor(state => state.SpecialTooltips).Must(tooltips => tooltips?.Values.Any(text => text.Length > MostTooltipLength) != true)
            .WithMessage($"The limit for a tooltip is {Wording.Count(MostTooltipLength, "character")}.");
        RuleFor(state => state).Custom((state, context) =>
        {
            CheckSelection(state, context);
            if (CountDates(state) > limits.CalendarDates)
            {
                var longest = state.UnavailableDates?.Count > limits.CalendarDates / 3 ? "unavailableDates"
                    : state.Selection?.Dates?.Count > limits.CalendarDates / 3 ? "selection.dates"
                    : "specialDays";
                context.AddFailure(longest, TooManyDates(limits));
            }
        });
    }

    public static int CountDates(CalendarState state) =>
        (state.UnavailableDates?.Count ?? 0) + (state.Selection?.Dates?.Count ?? 0) + (state.SpecialDays?.Values.Sum(dates => dates.Count) ?? 0);

    public static string TooManyDates(Limits limits) => $"The limit is {Wording.Count(limits.CalendarDates, "date")} in all lists of one calendar.";

    private static void CheckSelection(CalendarState state, ValidationContext<CalendarState> context)
    {
        if (state.Selection is not { } selection)
        {
            return;
        }

        var mode = state.Mode ?? CalendarMode.Single;
        Refuse("date", selection.Date is not null && mode != CalendarMode.Single, "This needs the mode `single`.");
        Refuse("dates", selection.Dates is { Count: > 0 } && mode != CalendarMode.Multiple, "This needs the mode `multiple`.");
        Refuse("start", selection.Start is not null && mode != CalendarMode.Range, "This needs the mode `range`.");
        Refuse("end", selection.End is not null && mode != CalendarMode.Range, "This needs the mode `range`.");
        Refuse("end", mode == CalendarMode.Range && selection.End is not null && !(selection.End >= selection.Start), "Send a start on or before this end.");

        void Refuse(string member, bool wrong, string message)
        {
            if (wrong)
            {
                context.AddFailure($"selection.{member}", message);
            }
        }
    }
}
