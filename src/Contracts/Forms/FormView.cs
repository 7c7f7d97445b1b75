using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;

namespace FormState.Contracts.Forms;

public sealed record FormQuery
{
    /// <summary>An earlier version, for a draft that began on it. The default is the current one.</summary>
    public int? Version { get; set; }
}

public sealed record FormViewQuery
{
    /// <summary>An earlier version, for a draft that began on it. The default is the current one.</summary>
    public int? Version { get; set; }

    /// <summary>The language of its texts. The default is Accept-Language.</summary>
    public string? Locale { get; set; }
}

/// <summary>A form as a front end needs it.</summary>
public sealed record FormView
{
    public required string Key { get; init; }

    public required int Version { get; init; }

    public required string Title { get; init; }

    public required string SuccessMessage { get; init; }

    public string? RedirectUrl { get; init; }

    public required string TimeZone { get; init; }

    public required bool Closed { get; init; }

    /// <summary>The language that these texts are in.</summary>
    [Required]
    public string Language { get; init; } = "en";

    /// <summary>The form's own language, and those that it is translated into.</summary>
    [Required]
    public IReadOnlyList<string> Languages { get; init; } = [];

    /// <summary>Whether its drafts end with a step that confirms the answers.</summary>
    [Required]
    public bool Confirm { get; init; } = true;

    /// <summary>The name of a decoy input.</summary>
    public string? Honeypot { get; init; }

    public required IReadOnlyList<StepView> Steps { get; init; }
}

public sealed record StepView
{
    public required string Key { get; init; }

    public required string Title { get; init; }

    public FieldCondition? VisibleWhen { get; init; }

    public required IReadOnlyList<FieldView> Fields { get; init; }
}

/// <summary>A field with its names and ids. Inside a repeater, they hold __id__ in place of each row's id.</summary>
public sealed record FieldView
{
    public required string Name { get; init; }

    public required FieldType Type { get; init; }

    public required string Label { get; init; }

    public string? Help { get; init; }

    /// <summary>The field's markdown. It holds no script, image or markup of the author's.</summary>
    public string? Html { get; init; }

    public string? Placeholder { get; init; }

    public string? Prefix { get; init; }

    public string? Suffix { get; init; }

    /// <summary>True also where the value is calculated.</summary>
    public bool? Readonly { get; init; }

    public JsonData? Calculate { get; init; }

    public string? RowLabel { get; init; }

    public string? AddLabel { get; init; }

    public string? KeyLabel { get; init; }

    public string? ValueLabel { get; init; }

    /// <summary>For files.</summary>
    public int? MaxFiles { get; init; }

    public string? Group { get; init; }

    public required IReadOnlyList<string> Rules { get; init; }

    public required bool Required { get; init; }

    public required string InputId { get; init; }

    public required string HtmlName { get; init; }

    /// <summary>Given where there is help.</summary>
    public string? HelpId { get; init; }

    public required string ErrorId { get; init; }

    public string? Autocomplete { get; init; }

    public string? InputMode { get; init; }

    public JsonData? Default { get; init; }

    public FieldCondition? VisibleWhen { get; init; }

    public IReadOnlyList<FieldOption>? Options { get; init; }

    /// <summary>For file: media types or extensions, as the input's accept attribute takes them.</summary>
    public IReadOnlyList<string>? Accept { get; init; }

    /// <summary>For file.</summary>
    public long? MaxBytes { get; init; }

    /// <summary>
    /// The starting state of a calendar, slider or repeater, ready for its routes. A keyValue field has a repeater's.
    /// </summary>
    public JsonMap? State { get; init; }

    public IReadOnlyList<FieldView>? Fields { get; init; }
}
