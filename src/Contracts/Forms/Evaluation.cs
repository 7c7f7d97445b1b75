using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;
using NodaTime;

namespace FormState.Contracts.Forms;

public abstract record EvaluationInput
{
    /// <summary>The form's data, valid or not.</summary>
    public JsonMap? Values { get; set; }

    /// <summary>The locale of texts, and of the numbers typed in values. The default is Accept-Language.</summary>
    public string? Locale { get; set; }

    /// <summary>What "today" means in the form. The default is the clock, in the form's time zone.</summary>
    public LocalDate? Today { get; set; }
}

public sealed record EvaluateRequest : EvaluationInput
{
    [Required]
    public FormDefinition? Definition { get; set; }
}

public sealed record EvaluateFormRequest : EvaluationInput
{
    /// <summary>An earlier version. The default is the current one.</summary>
    public int? Version { get; set; }
}

/// <summary>What a form makes of some values.</summary>
public sealed record Evaluation
{
    public required bool Valid { get; init; }

    /// <summary>What a submission would store, with calculated values. One that can't be read stays as sent.</summary>
    public required JsonMap Values { get; init; }

    /// <summary>The paths of the fields that are hidden, by their own condition or their step's.</summary>
    public required IReadOnlyList<string> HiddenFields { get; init; }

    /// <summary>The keys of the steps that are hidden, or have nothing visible.</summary>
    public required IReadOnlyList<string> HiddenSteps { get; init; }

    public required IReadOnlyList<Violation> Violations { get; init; }

    /// <summary>There were more violations than are listed.</summary>
    public bool? Truncated { get; init; }

    public required IReadOnlyList<SummaryEntry> Summary { get; init; }

    /// <summary>The text of each calculated value, by its path.</summary>
    public IReadOnlyDictionary<string, string>? Displays { get; init; }

    /// <summary>The form's view, where the request held the definition.</summary>
    public FormView? Form { get; init; }
}
