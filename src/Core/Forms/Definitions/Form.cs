using FormState.Contracts.Forms;
using FormState.Core.Localization;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Forms.Definitions;

/// <summary>One version of a form, compiled. It never changes, and serves any number of requests.</summary>
internal sealed class Form
{
    public const string ConfirmStep = "confirm";

    public required string Key { get; init; }

    public required int Version { get; init; }

    public required FormDefinition Definition { get; init; }

    public required string Title { get; init; }

    public required DateTimeZone Zone { get; init; }

    public required IReadOnlyList<FormStep> Steps { get; init; }

    /// <summary>The fields of all steps, without those inside repeaters.</summary>
    public required IReadOnlyList<FormField> Fields { get; init; }

    public required RuleSet Rules { get; init; }

    public required PathIndex<string> Labels { get; init; }

    public required PathIndex<string> Messages { get; init; }

    public string SuccessMessage =>
        string.IsNullOrWhiteSpace(Definition.SuccessMessage)
            ? "Thank you. Your answers have been received."
            : Definition.SuccessMessage;

    public string? RedirectUrl => FormDefinitionValidator.RedirectTarget(Definition.RedirectUrl ?? "");

    public IEnumerable<FormField> AllFields => Fields.SelectMany(top => top.SelfAndBelow);

    public FormField? FieldAt(ReadOnlySpan<string> path) => FormField.FindAt(Fields, path);

    public RunOptions RunOptionsFor(RequestCulture culture) =>
        new(culture.Now, Zone, culture.Locale) { Labels = Labels, Messages = Messages };
}

internal sealed record FormStep(string Key, string Title);
