using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormState.Contracts.DateRanges;
using NodaTime;

namespace FormState.Contracts.Calendars;

/// <summary>A calendar's settings and selection. The client holds it between calls.</summary>
public sealed record CalendarState : DateContext
{
    /// <summary>The default is single.</summary>
    [DefaultValue(CalendarMode.Single)]
    public CalendarMode? Mode { get; set; }

    public CalendarSelection? Selection { get; set; }

    /// <summary>The preset that made the selection. It is dropped when the selection changes in another way.</summary>
    public Preset? Preset { get; set; }

    /// <summary>The first month shown.</summary>
    public YearMonth? Month { get; set; }

    /// <summary>How many months are shown. The default is 1.</summary>
    [Range(1, int.MaxValue)]
    [DefaultValue(1)]
    public int? Months { get; set; }

    /// <summary>Where the calendar opens without a month or a selection.</summary>
    public LocalDate? OpenTo { get; set; }

    /// <summary>Opens at openTo even with a selection.</summary>
    public bool? ForceOpenTo { get; set; }

    public LocalDate? Min { get; set; }

    public LocalDate? Max { get; set; }

    public IReadOnlyList<LocalDate>? UnavailableDates { get; set; }

    /// <summary>0 (Sunday) to 6 (Saturday).</summary>
    public IReadOnlyList<int>? DisabledWeekdays { get; set; }

    [Range(0, int.MaxValue)]
    public int? MinRange { get; set; }

    /// <summary>At least 1 when it counts days, and at least 0 when it counts nights.</summary>
    public int? MaxRange { get; set; }

    /// <summary>The 1st to the 3rd is 3 days (the default) or 2 nights.</summary>
    [DefaultValue(Calendars.RangeUnit.Days)]
    public RangeUnit? RangeUnit { get; set; }

    /// <summary>A range may not cross a day that can't be picked.</summary>
    public bool? Contiguous { get; set; }

    /// <summary>Dates by category.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<LocalDate>>? SpecialDays { get; set; }

    /// <summary>Rules that add their days to categories.</summary>
    public IReadOnlyList<RecurringDays>? RecurringDays { get; set; }

    /// <summary>Regions such as US or DE-BY, whose public holidays join the category holiday.</summary>
    public IReadOnlyList<string>? Holidays { get; set; }

    /// <summary>The categories whose days can't be picked.</summary>
    public IReadOnlyList<string>? SpecialDisabled { get; set; }

    /// <summary>Text by category. A day gets that of the first key that it has.</summary>
    public IReadOnlyDictionary<string, string>? SpecialTooltips { get; set; }

    /// <summary>Six rows in every month.</summary>
    public bool? FixedWeeks { get; set; }

    /// <summary>As many rows as the tallest month shown.</summary>
    public bool? EqualWeeks { get; set; }

    /// <summary>The cell whose ISO week numbers a row. The default is firstDay.</summary>
    [DefaultValue(WeekNumberSource.FirstDay)]
    public WeekNumberSource? WeekNumberFrom { get; set; }

    /// <summary>
    /// The first and last year to offer; within ±100, offsets from today's year. The default is -10, 10.
    /// </summary>
    public IReadOnlyList<int>? YearsRange { get; set; }

    /// <summary>The default is true.</summary>
    [DefaultValue(true)]
    public bool? AllowNavigation { get; set; }

    public bool? Readonly { get; set; }

    public LocalDate? Focused { get; set; }

    /// <summary>The day under the pointer, which previews a range that has only a start.</summary>
    public LocalDate? Hovered { get; set; }

    /// <summary>Joins the parts of the dates in inputs. The default is "-".</summary>
    [MaxLength(8)]
    [DefaultValue("-")]
    public string? Separator { get; set; }
}

/// <summary>Days that recur, such as the last Friday of each month.</summary>
public sealed record RecurringDays
{
    /// <summary>The category of special days that they join.</summary>
    [Required]
    public string? Category { get; set; }

    /// <summary>An RFC 5545 rule, such as FREQ=MONTHLY;BYDAY=-1FR.</summary>
    [Required]
    public string? Rule { get; set; }

    /// <summary>The rule holds from this date on, and INTERVAL and COUNT count from it.</summary>
    [Required]
    public LocalDate? Start { get; set; }
}

/// <summary>A date (single), dates (multiple), or a start and/or an end (range).</summary>
public sealed record CalendarSelection
{
    public LocalDate? Date { get; set; }

    public IReadOnlyList<LocalDate>? Dates { get; set; }

    public LocalDate? Start { get; set; }

    public LocalDate? End { get; set; }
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
