using NodaTime;

namespace FormState.Contracts.Calendars;

/// <summary>A calendar's settings and selection. The client holds it between calls.</summary>
public sealed record CalendarState : DateContext
{
    /// <summary>The default is single.</summary>
    public CalendarMode? Mode { get; init; }

    public CalendarSelection? Selection { get; init; }

    /// <summary>The first month shown.</summary>
    public YearMonth? Month { get; init; }

    /// <summary>How many months are shown. The default is 1.</summary>
    public int? Months { get; init; }

    /// <summary>Where the calendar opens without a month or a selection.</summary>
    public LocalDate? OpenTo { get; init; }

    /// <summary>Opens at openTo even with a selection.</summary>
    public bool? ForceOpenTo { get; init; }

    public LocalDate? Min { get; init; }

    public LocalDate? Max { get; init; }

    public IReadOnlyList<LocalDate>? UnavailableDates { get; init; }

    /// <summary>0 (Sunday) to 6 (Saturday).</summary>
    public IReadOnlyList<int>? DisabledWeekdays { get; init; }

    public int? MinRange { get; init; }

    public int? MaxRange { get; init; }

    /// <summary>The 1st to the 3rd is 3 days (the default) or 2 nights.</summary>
    public RangeUnit? RangeUnit { get; init; }

    /// <summary>A range may not cross a day that can't be picked.</summary>
    public bool? Contiguous { get; init; }

    /// <summary>Dates by category.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<LocalDate>>? SpecialDays { get; init; }

    /// <summary>The categories whose days can't be picked.</summary>
    public IReadOnlyList<string>? SpecialDisabled { get; init; }

    /// <summary>Text by category. A day gets that of the first key that it has.</summary>
    public IReadOnlyDictionary<string, string>? SpecialTooltips { get; init; }

    /// <summary>Six rows in every month.</summary>
    public bool? FixedWeeks { get; init; }

    /// <summary>As many rows as the tallest month shown.</summary>
    public bool? EqualWeeks { get; init; }

    /// <summary>The cell whose ISO week numbers a row. The default is firstDay.</summary>
    public WeekNumberSource? WeekNumberFrom { get; init; }

    /// <summary>The first and last year to offer; within ±100, offsets from today's year. The default is -10, 10.</summary>
    public IReadOnlyList<int>? YearsRange { get; init; }

    /// <summary>The default is true.</summary>
    public bool? AllowNavigation { get; init; }

    public bool? Readonly { get; init; }

    public LocalDate? Focused { get; init; }

    /// <summary>The day under the pointer, which previews a range that has only a start.</summary>
    public LocalDate? Hovered { get; init; }

    /// <summary>Joins the parts of the dates in inputs. The default is "-".</summary>
    public string? Separator { get; init; }
}

/// <summary>A date (single), dates (multiple), or a start and an end (range).</summary>
public sealed record CalendarSelection
{
    public LocalDate? Date { get; init; }

    public IReadOnlyList<LocalDate>? Dates { get; init; }

    public LocalDate? Start { get; init; }

    public LocalDate? End { get; init; }
}

#pragma warning disable CA1720 // "single" is the mode's wire name, not the number type.
public enum CalendarMode
{
    Single,
    Multiple,
    Range,
}
#pragma warning restore CA1720

public enum RangeUnit
{
    Days,
    Nights,
}

public enum WeekNumberSource
{
    FirstDay,
    Thursday,
}
