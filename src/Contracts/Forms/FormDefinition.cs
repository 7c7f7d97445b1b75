using System.ComponentModel;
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
    [MaxLength(2_000)]
    public string? Title { get; set; }

    [MaxLength(2_000)]
    public string? SuccessMessage { get; set; }

    /// <summary>Where a browser's plain form post leads once it is stored.</summary>
    public string? RedirectUrl { get; set; }

    /// <summary>The zone of "today" in this form. The default is UTC.</summary>
    public string? TimeZone { get; set; }

    /// <summary>A closed form takes no submissions, new drafts or uploads.</summary>
    public bool? Closed { get; set; }

    /// <summary>The language of the form's own texts. The default is en.</summary>
    public string? Language { get; set; }

    /// <summary>By language, and then by the form's own text.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, string>>? Translations { get; set; }

    /// <summary>With false, a draft is submitted from its last step. The default is true.</summary>
    [DefaultValue(true)]
    public bool? Confirm { get; set; }

    /// <summary>The name of a decoy input, which people leave empty and programs fill in.</summary>
    public string? Honeypot { get; set; }

    [Required]
    public IReadOnlyList<StepDefinition>? Steps { get; set; }
}

public sealed record StepDefinition
{
    [Required]
    public string? Key { get; set; }

    public string? Title { get; set; }

    public FieldCondition? VisibleWhen { get; set; }

    [Required]
    public IReadOnlyList<FieldDefinition>? Fields { get; set; }
}

public sealed record FieldDefinition
{
    /// <summary>A dotted path in the form's data, or in a row of its repeater. Only content needs none.</summary>
    public string? Name { get; set; }

    [Required]
    public FieldType? Type { get; set; }

    /// <summary>The default is the name in words.</summary>
    [MaxLength(2_000)]
    public string? Label { get; set; }

    public string? Help { get; set; }

    /// <summary>Text with emphasis, headings, lists and links. It is all that a content field shows.</summary>
    public string? Markdown { get; set; }

    public string? Placeholder { get; set; }

    /// <summary>Stands before the input, as a currency's sign does.</summary>
    public string? Prefix { get; set; }

    /// <summary>Stands after the input, as a unit does.</summary>
    public string? Suffix { get; set; }

    /// <summary>The input's inputmode attribute. The default follows from the type and the rules.</summary>
    public string? InputMode { get; set; }

    /// <summary>Drawn so. If the field has a default, that is stored whatever is sent.</summary>
    public bool? Readonly { get; set; }

    /// <summary>Short for the rule required.</summary>
    public bool? Required { get; set; }

    /// <summary>JSON Logic that gives the field's value, whatever is sent.</summary>
    public JsonData? Calculate { get; set; }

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

    /// <summary>For select, radio and multiselect. A bare value stands for an option.</summary>
    public IReadOnlyList<FieldOption>? Options { get; set; }

    /// <summary>For date, dates and dateRange.</summary>
    public CalendarState? Calendar { get; set; }

    /// <summary>The first day that can be picked, counted from today.</summary>
    [Range(-365_000, 365_000)]
    public int? MinOffsetDays { get; set; }

    /// <summary>The last day that can be picked, counted from today.</summary>
    [Range(-365_000, 365_000)]
    public int? MaxOffsetDays { get; set; }

    public SliderState? Slider { get; set; }

    public RepeaterDefinition? Repeater { get; set; }

    public KeyValueSettings? KeyValue { get; set; }

    /// <summary>For files. The default is 10.</summary>
    [Range(1, 1_000)]
    [DefaultValue(10)]
    public int? MaxFiles { get; set; }

    /// <summary>For repeater and keyValue: what one row is called.</summary>
    public string? RowLabel { get; set; }

    /// <summary>For repeater and keyValue: the text of the button that adds a row.</summary>
    public string? AddLabel { get; set; }

    /// <summary>For keyValue.</summary>
    public string? KeyLabel { get; set; }

    /// <summary>For keyValue.</summary>
    public string? ValueLabel { get; set; }

    /// <summary>For repeater: the fields of a row.</summary>
    public IReadOnlyList<FieldDefinition>? Fields { get; set; }
}

/// <summary>
/// A field or step is shown, checked and stored only while this holds. It has field and in, or logic.
/// </summary>
public sealed record FieldCondition
{
    /// <summary>A field of the same row, or of a row or form around it.</summary>
    public string? Field { get; set; }

    /// <summary>That field must have one of these values.</summary>
    public IReadOnlyList<JsonData>? In { get; set; }

    /// <summary>JSON Logic whose result must be truthy.</summary>
    public JsonData? Logic { get; set; }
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
    Radio,
    Time,
    Month,
    Files,
    Content,
    Password,
}
