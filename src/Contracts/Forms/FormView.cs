using FormState.Contracts.Json;

namespace FormState.Contracts.Forms;

public sealed record FormQuery
{
    /// <summary>An earlier version, for a draft that began on it. The default is the current one.</summary>
    public int? Version { get; set; }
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

    public required IReadOnlyList<StepView> Steps { get; init; }
}

public sealed record StepView
{
    public required string Key { get; init; }

    public required string Title { get; init; }

    public required IReadOnlyList<FieldView> Fields { get; init; }
}

/// <summary>A field with its names and ids. Inside a repeater, they hold __id__ in place of each row's id.</summary>
public sealed record FieldView
{
    public required string Name { get; init; }

    public required FieldType Type { get; init; }

    public required string Label { get; init; }

    public string? Help { get; init; }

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
