using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;
using FormState.Contracts.Progress;
using NodaTime;

namespace FormState.Contracts.Forms;

/// <summary>A form that is being filled in, step by step.</summary>
public sealed record Draft
{
    public required string Id { get; init; }

    /// <summary>Given once, when the draft is made. Send it as Draft-Token.</summary>
    public string? Token { get; init; }

    public required string Form { get; init; }

    public required int Version { get; init; }

    public required DraftStatus Status { get; init; }

    public required DraftStep Step { get; init; }

    /// <summary>The steps that are done, of all steps.</summary>
    public required ProgressView Progress { get; init; }

    /// <summary>As typed, valid or not. Calculated values are the server's.</summary>
    public required JsonMap Values { get; init; }

    /// <summary>The text of each calculated value, by its path, for a person to read.</summary>
    [Required]
    public IReadOnlyDictionary<string, string> Displays { get; init; } = new Dictionary<string, string>();

    /// <summary>The paths of the fields that visibleWhen hides at present.</summary>
    public required IReadOnlyList<string> HiddenFields { get; init; }

    /// <summary>The keys of the steps that are passed over at present.</summary>
    [Required]
    public IReadOnlyList<string> HiddenSteps { get; init; } = [];

    public required IReadOnlyList<SummaryEntry> Summary { get; init; }

    public required Instant ExpiresAt { get; init; }

    public string? SubmissionId { get; init; }
}

public enum DraftStatus
{
    Editing,
    Confirming,
    Submitted,
}

/// <summary>Hidden steps do not count. Confirming counts as the last step, with the key "confirm".</summary>
public sealed record DraftStep
{
    public required string Key { get; init; }

    public required string Title { get; init; }

    /// <summary>From 0.</summary>
    public required int Index { get; init; }

    public required int Count { get; init; }

    /// <summary>"Step 2 of 3: Stay".</summary>
    public required string Text { get; init; }
}

/// <summary>One visible field, for a person to read.</summary>
public sealed record SummaryEntry
{
    public required string Name { get; init; }

    public required string Step { get; init; }

    public required string Label { get; init; }

    public JsonData? Value { get; init; }

    /// <summary>The value as localized text; empty where there is none.</summary>
    public required string Display { get; init; }
}

public sealed record DraftValues
{
    /// <summary>
    /// A JSON merge patch: null removes a value, and a list replaces a list. A key such as rooms.1.beds changes one
    /// cell.
    /// </summary>
    public JsonMap? Values { get; set; }
}

public sealed record DraftBack
{
    /// <summary>The key of an earlier step. The default is the previous one.</summary>
    public string? Step { get; set; }
}

public sealed record NextStepQuery
{
    /// <summary>
    /// The locale of display texts, and of the numbers typed in values. The default is Accept-Language.
    /// </summary>
    public string? Locale { get; set; }

    /// <summary>The keys of later steps to go past where they are valid, such as those seen before.</summary>
    public IReadOnlyList<string>? Pass { get; set; }
}

public sealed record LocaleQuery
{
    /// <summary>
    /// The locale of display texts, and of the numbers typed in values. The default is Accept-Language.
    /// </summary>
    public string? Locale { get; set; }
}
