using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Logic;
using FormState.Core.Localization;
using FormState.Core.Validation;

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
    public required FieldList Fields { get; init; }

    public required RuleSet Rules { get; init; }

    public bool Confirms => Definition.Confirm != false;

    public Translations Translations => field ??= new Translations(this);

    public string? RedirectUrl => FormDefinitionValidator.RedirectTarget(Definition.RedirectUrl ?? "");

    public IEnumerable<FormField> AllFields => Fields.SelectMany(top => top.SelfAndBelow);

    public FormField? FieldAt(ReadOnlySpan<string> path) => Fields.FindAt(path);

    public FormTexts TextsFor(Locale locale) => Translations.For(locale);

    /// <summary>A caller who names no locale gets the form's own.</summary>
    public RequestCulture CultureFor(RequestCulture culture) =>
        culture.Locale.IsStated ? culture : culture.WithLocale(Definition.Language);

    public Phrases PhrasesFor(RequestCulture culture) => CultureFor(culture).Locale.Data.Phrases;

    public string SuccessMessage(RequestCulture culture) =>
        string.IsNullOrWhiteSpace(Definition.SuccessMessage)
            ? PhrasesFor(culture)["success"]
            : TextsFor(culture.Locale).Translate(Definition.SuccessMessage);

    /// <summary>One field has failed, for the reason that a hint gives.</summary>
    public Problem FieldFailed(FormField field, string[] path, string rule, string hintKey, RequestCulture culture)
    {
        var phrases = PhrasesFor(culture);
        var label = TextsFor(culture.Locale).LabelOf(field);
        var hint = phrases[hintKey];
        return new Faults(1)
            .Add(path, rule, [], phrases.Labelled(label, hint), label, hint)
            .AsValidationFailure(phrases);
    }

    public RunOptions RunOptionsFor(RequestCulture culture)
    {
        var locale = CultureFor(culture).Locale;
        var texts = TextsFor(locale);
        return new RunOptions(culture.Now, Zone, locale)
        {
            Labels = texts.Labels,
            Messages = texts.Messages,
            HasFreeLabels = true,
        };
    }
}

internal sealed record FormStep(string Key, string Title)
{
    public Formula? Condition { get; init; }
}
