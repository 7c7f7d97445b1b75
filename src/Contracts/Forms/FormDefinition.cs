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
    public string? Key { get; set; }

    /// <summary>Set by the server. It may be sent back, and changes nothing.</summary>
    public int? Version { get; set; }

    /// <summary>Set by the server. It may be sent back, and changes nothing.</summary>
    public Instant? PublishedAt { get; set; }

    [Required]
    public string? Title { get; set; }

    public string? SuccessMessage { get; set; }

    /// <summary>Where a browser's plain form post leads once it is stored.</summary>
    public string? RedirectUrl { get; set; }

    /// <summary>The zone of "today" in this form. The default is UTC.</summary>
    public string? TimeZone { get; set; }

    /// <summary>A closed form takes no submissions, new drafts or uploads.</summary>
    public bool? Closed { get; set; }

    [Required]
    public IReadOnlyList<StepDefinition>? Steps { get; set; }
}

public sealed record StepDefinition
{
    [Required]
    public string? Key { get; set; }

    public string? Title { get; set; }

    [Required]
    public IReadOnlyList<FieldDefinition>? Fields { get; set; }
}

public sealed record FieldDefinition
{
    /// <summary>A dotted path in the form's data, or in a row of its repeater.</summary>
    [Required]
    public string? Name { get; set; }

    [Required]
    public FieldType? Type { get; set; }

    /// <summary>The default is the name in words.</summary>
    public string? Label { get; set; }

    public string? Help { get; set; }

    /// <summary>A heading for neighbouring fields that belong together.</summary>
    public string? Group { get; set; }

    /// <summary>The input's autocomplete attribute.</summary>
    public string? Autocomplete { get; set; }

    /// <summary>Laravel's rules, beyond those that the type implies.</summary>
    public RuleList? Rules { get; set; }

    /// <summary>Your own texts, by rule.</summary>
    public IReadOnlyDictionary<string, string>? Messages { get; set; }

    /// <summary>The starting value.</summary>
    public JsonData? Default { get; set; }

    public FieldCondition? VisibleWhen { get; set; }

    /// <summary>For select and multiselect.</summary>
    public IReadOnlyList<FieldOption>? Options { get; set; }

    /// <summary>For date, dates and dateRange.</summary>
    public CalendarState? Calendar { get; set; }

    /// <summary>The first day that can be picked, counted from today.</summary>
    public int? MinOffsetDays { get; set; }

    /// <summary>The last day that can be picked, counted from today.</summary>
    public int? MaxOffsetDays { get; set; }

    public SliderState? Slider { get; set; }

    public RepeaterDefinition? Repeater { get; set; }

    public KeyValueSettings? KeyValue { get; set; }

    /// <summary>For repeater: the fields of a row.</summary>
    public IReadOnlyList<FieldDefinition>? Fields { get; set; }
}

/// <summary>A field is shown, checked and stored only while another has one of these values.</summary>
public sealed record FieldCondition
{
    /// <summary>A field of the same row, or of a row or form around it.</summary>
    [Required]
    public string? Field { get; set; }

    [Required]
    public IReadOnlyList<JsonData>? In { get; set; }
}

public sealed record FieldOption
{
    /// <summary>A string, number or boolean.</summary>
    [Required]
    public JsonData? Value { get; set; }

    public string? Label { get; set; }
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
