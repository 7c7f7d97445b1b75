using System.ComponentModel.DataAnnotations;
using NodaTime;

namespace FormState.Contracts.Calendars;

/// <summary>All that a front end needs to draw a calendar.</summary>
public sealed record CalendarGrid
{
    public required string Locale { get; init; }

    /// <summary>ltr or rtl.</summary>
    public required string Direction { get; init; }

    public required int StartDay { get; init; }

    public required LocalDate Today { get; init; }

    public required CalendarSelection Selection { get; init; }

    /// <summary>The column headings, in order.</summary>
    public required IReadOnlyList<Weekday> Weekdays { get; init; }

    public required IReadOnlyList<CalendarMonth> Months { get; init; }

    public required CalendarNavigation Navigation { get; init; }

    public required CalendarInputs Inputs { get; init; }

    /// <summary>The locale's pattern for a placeholder, such as TT.MM.JJJJ.</summary>
    [Required]
    public string InputHint { get; init; } = "";

    /// <summary>The inputs, written in that pattern.</summary>
    [Required]
    public CalendarInputs Displays { get; init; } = new();
}

#pragma warning disable CA1720 // "long" and "short" are CLDR's names for the widths.
public sealed record Weekday
{
    /// <summary>0 (Sunday) to 6 (Saturday).</summary>
    public required int Index { get; init; }

    public required string Long { get; init; }

    public required string Short { get; init; }

    public required string Narrow { get; init; }
}

#pragma warning restore CA1720

public sealed record CalendarMonth
{
    public required YearMonth Month { get; init; }

    public required string Name { get; init; }

    public required string Label { get; init; }

    public required IReadOnlyList<CalendarWeek> Weeks { get; init; }
}

public sealed record CalendarWeek
{
    public required int IsoWeek { get; init; }

    public required int IsoYear { get; init; }

    public required IReadOnlyList<CalendarDay> Days { get; init; }
}

public sealed record CalendarNavigation
{
    /// <summary>The month that previous leads to; absent where it is refused.</summary>
    public YearMonth? Previous { get; init; }

    /// <summary>The month that next leads to; absent where it is refused.</summary>
    public YearMonth? Next { get; init; }

    public required IReadOnlyList<MonthChoice> Months { get; init; }

    public required IReadOnlyList<int> Years { get; init; }
}

public sealed record MonthChoice
{
    public required int Value { get; init; }

    public required string Name { get; init; }
}

/// <summary>The selection as text. It is empty in multiple mode.</summary>
public sealed record CalendarInputs
{
    public string? Date { get; init; }

    public string? Start { get; init; }

    public string? End { get; init; }
}
