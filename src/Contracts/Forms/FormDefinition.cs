using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Calendars;
using FormState.Contracts.Json;
using FormState.Contracts.KeyValues;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Sliders;
using FormState.Contracts.Validation;
using NodaTime;

namespace FormState.Contracts.Forms;

/// <summary>A form. It drives the widgets and guards the submissions.</summary>
public sealed record FormDefinition
{
    /// <summary>Set by the server. It may be sent back, and changes nothing.</summary>
    public string? Key { get; init; }

    /// <summary>Set by the server. It may be sent back, and changes nothing.</summary>
    public int? Version { get; init; }

    /// <summary>Set by the server. It may be sent back, and changes nothing.</summary>
    public Instant? PublishedAt { get; init; }

    [Required]
    public string? Title { get; init; }

    public string? SuccessMessage { get; init; }

    /// <summary>Where a browser's plain form post leads once it is stored.</summary>
    public string? RedirectUrl { get; init; }

    /// <summary>The zone of "today" in this form. The default is UTC.</summary>
    public string? TimeZone { get; init; }

    /// <summary>A closed form takes no submissions, new drafts or uploads.</summary>
    public bool? Closed { get; init; }

    [Required]
    public IReadOnlyList<StepDefinition>? Steps { get; init; }
}

public sealed record StepDefinition
{
    [Required]
    public string? Key { get; init; }

    public string? Title { get; init; }

    [Required]
    public IReadOnlyList<FieldDefinition>? Fields { get; init; }
}

public sealed record FieldDefinition
{
    /// <summary>A dotted path in the form's data, or in a row of its repeater.</summary>
    [Required]
    public string? Name { get; init; }

    [Required]
    public FieldType? Type { get; init; }

    /// <summary>The default is the name in words.</summary>
    public string? Label { get; init; }

    public string? Help { get; init; }

    /// <summary>A heading for neighbouring fields that belong together.</summary>
    public string? Group { get; init; }

    /// <summary>The input's autocomplete attribute.</summary>
    public string? Autocomplete { get; init; }

    /// <summary>Laravel's rules, beyond those that the type implies.</summary>
    public RuleList? Rules { get; init; }

    /// <summary>Your own texts, by rule.</summary>
    public IReadOnlyDictionary<string, string>? Messages { get; init; }

    /// <summary>The starting value.</summary>
    public JsonData? Default { get; init; }

    public FieldCondition? VisibleWhen { get; init; }

    /// <summary>For select and multiselect.</summary>
    public IReadOnlyList<FieldOption>? Options { get; init; }

    /// <summary>For date, dates and dateRange.</summary>
    public CalendarState? Calendar { get; init; }

    /// <summary>The first day that can be picked, counted from today.</summary>
    public int? MinOffsetDays { get; init; }

    /// <summary>The last day that can be picked, counted from today.</summary>
    public int? MaxOffsetDays { get; init; }

    public SliderState? Slider { get; init; }

    public RepeaterDefinition? Repeater { get; init; }

    public KeyValueSettings? KeyValue { get; init; }

    /// <summary>For repeater: the fields of a row.</summary>
    public IReadOnlyList<FieldDefinition>? Fields { get; init; }
}

/// <summary>A field is shown, checked and stored only while another has one of these values.</summary>
public sealed record FieldCondition
{
    /// <summary>A field of the same row, or of a row or form around it.</summary>
    [Required]
    public string? Field { get; init; }

    [Required]
    public IReadOnlyList<JsonData>? In { get; init; }
}

public sealed record FieldOption
{
    /// <summary>A string, number or boolean.</summary>
    [Required]
    public JsonData? Value { get; init; }

    public string? Label { get; init; }
}

public enum FieldType
{
    Text,
    Textarea,
    Email,
    Url,
    Tel,
    Hidden,
    Number,
    Checkbox,
    Select,
    Multiselect,
    Date,
    Dates,
    DateRange,
    Slider,
    Repeater,
    KeyValue,
    File,
}
