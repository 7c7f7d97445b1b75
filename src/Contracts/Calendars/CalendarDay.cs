using System.Text.Json.Serialization;
using NodaTime;

namespace FormState.Contracts.Calendars;

/// <summary>One cell. Its flags are written only when true.</summary>
public sealed record CalendarDay
{
    public required LocalDate Date { get; init; }

    public required int Day { get; init; }

    /// <summary>The whole date in words, for screen readers.</summary>
    public required string Label { get; init; }

    /// <summary>It belongs to a neighbouring month.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Outside { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Today { get; init; }

    /// <summary>A picked day, or one of a range's two ends.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Selected { get; init; }

    /// <summary>It can't be picked; see reason.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Disabled { get; init; }

    /// <summary>It is one of unavailableDates, whatever its reason.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Unavailable { get; init; }

    /// <summary>The grid's one tab stop.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Focused { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool RangeStart { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool RangeEnd { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool RangeMiddle { get; init; }

    /// <summary>It lies between the range's start and the hovered day.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool HoverPreview { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool HoverEnd { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool FirstInRow { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool LastInRow { get; init; }

    public CalendarReason? Reason { get; init; }

    /// <summary>Its categories in specialDays.</summary>
    public IReadOnlyList<string>? Special { get; init; }

    public string? Tooltip { get; init; }
}
