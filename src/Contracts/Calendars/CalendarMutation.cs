using System.ComponentModel.DataAnnotations;
using FormState.Contracts.DateRanges;
using NodaTime;

namespace FormState.Contracts.Calendars;

public sealed record CalendarMutation : Mutation<CalendarState, CalendarOperation>;

public sealed record CalendarOperation
{
    [Required]
    public CalendarOp? Op { get; set; }

    /// <summary>For select.</summary>
    public LocalDate? Date { get; set; }

    /// <summary>For preset.</summary>
    public Preset? Preset { get; set; }

    /// <summary>For goTo.</summary>
    public YearMonth? Month { get; set; }

    /// <summary>
    /// For key: an arrow, Home, End, PageUp, PageDown, Enter or a space, as KeyboardEvent.key names it.
    /// </summary>
    public string? Key { get; set; }

    /// <summary>For key: PageUp and PageDown move by a year.</summary>
    public bool? Shift { get; set; }

    /// <summary>For type: a date, year first or as the locale writes it. Empty text clears the part.</summary>
    public string? Text { get; set; }

    /// <summary>For type: the input that was typed in. The default is date.</summary>
    public DatePart? Part { get; set; }
}

public enum CalendarOp
{
    Select,
    Clear,
    Preset,
    Next,
    Previous,
    Today,
    GoTo,
    Key,
    Type,
}

public enum DatePart
{
    Date,
    Start,
    End,
}

public enum CalendarReason
{
    BeforeMin,
    AfterMax,
    Unavailable,
    Weekday,
    Special,
    MinRange,
    MaxRange,
    Contiguous,
    Readonly,
    NotAllowed,
    Unreadable,
}

public sealed record CalendarResult : OperationResult<CalendarOp, CalendarReason>;

public sealed record CalendarUpdate
{
    public required CalendarState State { get; init; }

    public required IReadOnlyList<CalendarResult> Results { get; init; }

    public required CalendarGrid Grid { get; init; }
}
