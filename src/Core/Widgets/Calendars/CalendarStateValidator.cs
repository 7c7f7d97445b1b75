using FluentValidation;
using FormState.Contracts.Calendars;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Calendars;

internal sealed class CalendarStateValidator : DateContextValidator<CalendarState>
{
    // These texts are repeated in many cells, so a long one would multiply the reply.
    public const int MaxCategoryLength = 100;
    private const int MaxTooltipLength = 1_000;

    private const int MaxSeparatorLength = 8;

    private readonly Limits limits;
    private readonly DaySourcesValidator sources;

    public CalendarStateValidator(Limits limits)
    {
        this.limits = limits;
        sources = new DaySourcesValidator(limits);

        // A rule for each member would cost as much as building the grid, even where the members are absent.
        RuleFor(state => state).Custom(Check);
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

    private static void CheckRanges(CalendarState state, ValidationContext<CalendarState> context)
    {
        if (state.Max < state.Min)
        {
            context.AddFailure("max", "Send a max that is not before min.");
        }

        if (state.MinRange < 0)
        {
            context.AddFailure("minRange", RequestRules.SendAtLeast(0));
        }

        if (state.MaxRange < ShortestRange(state))
        {
            context.AddFailure("maxRange", "Send a maxRange of at least one day, and not below minRange.");
        }

        for (var index = 0; index < state.DisabledWeekdays?.Count; index++)
        {
            if (state.DisabledWeekdays[index] is < 0 or > 6)
            {
                context.Fail($"disabledWeekdays[{index}]", "Send 0 (Sunday) to 6 (Saturday).");
            }
        }

        if (state.YearsRange is not (null or [>= -100 and <= 9999, >= -100 and <= 9999]))
        {
            context.AddFailure("yearsRange", "Send two numbers, each an offset within ±100 or a year up to 9999.");
        }
    }

    private static void CheckTexts(CalendarState state, ValidationContext<CalendarState> context)
    {
        if (state.Separator?.Length > MaxSeparatorLength)
        {
            context.AddFailure("separator", RequestRules.TooLong(MaxSeparatorLength));
        }

        if (state.SpecialDays?.Keys.Any(category => category.Length > MaxCategoryLength) == true)
        {
            context.AddFailure(
                "specialDays",
                $"The limit for a category's name is {Wording.Count(MaxCategoryLength, "character")}."
            );
        }

        if (state.SpecialTooltips?.Values.Any(text => text.Length > MaxTooltipLength) == true)
        {
            context.AddFailure(
                "specialTooltips",
                $"The limit for a tooltip is {Wording.Count(MaxTooltipLength, "character")}."
            );
        }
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

    private void Check(CalendarState state, ValidationContext<CalendarState> context)
    {
        if (state.Months < 1 || state.Months > limits.Months)
        {
            context.AddFailure("months", RequestRules.SendWithin(1, limits.Months));
        }

        CheckRanges(state, context);
        CheckTexts(state, context);
        if (DaySources.AreIn(state))
        {
            sources.Validate(context);
        }

        CheckSelection(state, context);
        if (CountDates(state) > limits.CalendarDates)
        {
            context.AddFailure(ListToBlame(state, limits), TooManyDates(limits));
        }
    }
}
