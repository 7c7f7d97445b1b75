using FormState.Contracts.DateRanges;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Widgets.DateRanges;

/// <summary>
/// Turns a preset or two dates into a range with its instants, its previous period and its list of dates.
/// </summary>
internal sealed class RangeResolver(DateSetting setting, Limits limits)
{
    private const int Sunday = 0;
    private const int Saturday = 6;

    public Result<DateRange> Resolve(ResolveRangeRequest request)
    {
        var asked = AskedDays(request);
        var bounds = new Days(DayNumber.From(request.Min), DayNumber.From(request.Max));
        if (ValidateOrder(asked, bounds) is { } disorder)
        {
            return disorder;
        }

        var days = asked.ClampTo(bounds);
        var problem = ValidateListing(days, request) ?? ValidateYears(days, isPreset: request.Preset is not null);
        if (problem is not null)
        {
            return problem;
        }

        return Describe(days, request);
    }

    private Problem? ValidateOrder(Days asked, Days bounds)
    {
        if (asked.End < asked.Start)
        {
            return RefuseEnd("after_or_equal", "hint.calendar.order");
        }

        if (asked.End < bounds.Start)
        {
            return RefuseEnd("after_or_equal", "rangeEndsEarly", bounds.Start);
        }

        return asked.Start > bounds.End ? RefuseEnd("before_or_equal", "rangeStartsLate", bounds.End) : null;
    }

    private Problem RefuseEnd(string rule, string phrase, DayNumber? bound = null)
    {
        var locale = setting.Locale.Data;
        var date = locale.Phrases.IsEnglish || bound is null ? $"{bound}" : locale.ShortDate(bound.Value.ToDate());
        return new Faults(1).Add("end", locale.Phrases.Format(phrase, date), rule).AsValidationFailure(locale.Phrases);
    }

    private static IEnumerable<DayNumber> List(Days days, ResolveRangeRequest request)
    {
        var regions = HolidayRegions.FindAll(request.Holidays);
        var all = days is { Start: { } start, End: { } end } ? DayNumber.Range(start, end) : [];
        return request.List switch
        {
            DateListing.Workdays => all.Where(day => !IsWeekend(day) && !IsHoliday(day, regions)),
            DateListing.Weekends => all.Where(IsWeekend),
            DateListing.Weekdays => all.Where(day => !IsWeekend(day)),
            _ => all,
        };
    }

    // A preset may leave the calendar's years, which is refused afterwards.
    private static bool IsHoliday(DayNumber day, HolidayRegion[] regions) =>
        day.IsInRange && regions.Any(region => region.Contains(day));

    private static bool IsWeekend(DayNumber day) => day.Weekday is Saturday or Sunday;

    private Days AskedDays(ResolveRangeRequest request)
    {
        if (request.Preset is not { } preset)
        {
            return new Days(DayNumber.From(request.Start), DayNumber.From(request.End));
        }

        var (start, end) = Presets.DaysOf(preset, setting);
        return new Days(start, end);
    }

    private Problem? ValidateListing(Days days, ResolveRangeRequest request)
    {
        if (request.List is null)
        {
            return null;
        }

        if (days.Length is null)
        {
            return Problem.Invalid("list", "Only a range with a start and an end can list its dates.");
        }

        Work.Spend(6L * Math.Min(days.Length.Value, limits.ListedDates));
        if (List(days, request).Skip(limits.ListedDates).Any())
        {
            return Problem.Invalid(
                "list",
                $"The limit is {Wording.Count(limits.ListedDates, "listed date")}. Send a shorter range."
            );
        }

        return null;
    }

    /// <summary>Every date and instant of the reply must lie in the years 0001 to 9999.</summary>
    private Problem? ValidateYears(Days days, bool isPreset)
    {
        if (days.Start is { } start && (!HasFirstInstant(start) || days.PreviousStart is { IsInRange: false }))
        {
            return Problem.Invalid(
                isPreset ? "preset" : "start",
                $"{DayNumber.OutOfRange} The previous period counts too."
            );
        }

        if (days.End is { } end && (!end.IsInRange || end == DayNumber.MaxValue))
        {
            return Problem.Invalid(
                isPreset ? "preset" : "end",
                $"{DayNumber.OutOfRange} The day after the end counts too."
            );
        }

        return null;
    }

    // East of Greenwich, 0001-01-01 begins in the year 0.
    private bool HasFirstInstant(DayNumber day) =>
        day.IsInRange && IsoDate.IsInRange(setting.Zone.StartOf(day.ToDate()));

    private Instant? FirstInstant(DayNumber? day) => day is null ? null : setting.Zone.StartOf(day.Value.ToDate());

    private DateRange Describe(Days days, ResolveRangeRequest request)
    {
        var key = request.Preset is { } preset ? WireNames.For(preset) : "custom";
        return new DateRange
        {
            Preset = key,
            Label = setting.Locale.Data.Phrases[$"preset.{key}"],
            Start = days.Start?.ToDate(),
            End = days.End?.ToDate(),
            HasStart = days.Start is not null,
            HasEnd = days.End is not null,
            Days = days.Length,
            StartInstant = FirstInstant(days.Start),
            EndInstant = FirstInstant(days.End + 1),
            Previous = days is { PreviousStart: { } previousStart, Start: { } start }
                ? new PreviousRange { Start = previousStart.ToDate(), End = (start - 1).ToDate() }
                : null,
            Dates = request.List is null ? null : [.. List(days, request).Select(day => day.ToDate())],
        };
    }

    /// <summary>Both ends are included. A null end is open.</summary>
    private readonly record struct Days(DayNumber? Start, DayNumber? End)
    {
        public int? Length => End - Start + 1;

        /// <summary>Where the same number of days just before begins.</summary>
        public DayNumber? PreviousStart => Start - Length;

        /// <summary>An open end reaches past any bound, so it is clamped too.</summary>
        public Days ClampTo(Days bounds)
        {
            var start = Start is null || Start < bounds.Start ? bounds.Start : Start;
            var end = End is null || End > bounds.End ? bounds.End : End;
            return new Days(start, end);
        }
    }
}
