using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Localization;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Forms.Definitions;

/// <summary>A form as a front end needs it.</summary>
internal sealed class FormViews(Form form, FormTexts texts, Instant now)
{
    private const string RowPlaceholder = "__id__";

    public static FormView Build(Form form, bool closed, RequestCulture culture)
    {
        var texts = form.TextsFor(culture.Locale);
        return new FormView
        {
            Key = form.Key,
            Version = form.Version,
            Title = texts.Title,
            SuccessMessage = form.SuccessMessage(culture),
            RedirectUrl = form.RedirectUrl,
            TimeZone = form.Zone.Id,
            Closed = closed,
            Language = texts.Language,
            Languages = form.Translations.Languages,
            Confirm = form.Confirms,
            Honeypot = form.Definition.Honeypot,
            Steps = [.. form.Steps.Select(new FormViews(form, texts, culture.Now).BuildStep)],
        };
    }

    private static IReadOnlyList<string> RulesOf(FieldDefinition definition) =>
        definition.Required == true && definition.Rules?.Contains("required") != true
            ? ["required", .. definition.Rules ?? []]
            : [.. definition.Rules ?? []];

    private StepView BuildStep(FormStep step, int index) =>
        new()
        {
            Key = step.Key,
            Title = texts.Translate(step.Title),
            VisibleWhen = form.Definition.Steps?[index].VisibleWhen,
            Fields = [.. form.Fields.Where(field => field.Step == index).Select(BuildField)],
        };

    private FieldView BuildField(FormField field)
    {
        Work.Spend(80 + (field.Definition.Rules?.Count ?? 0) + field.Checks.Count, bytes: 600);
        var definition = field.Definition;
        var keys = Array.ConvertAll(field.Path.Keys, key => key == PathPattern.Star ? RowPlaceholder : key);
        var inputId = FieldNames.InputId(keys);
        var view = new FieldView
        {
            Name = field.Name,
            Type = field.Type,
            Label = texts.LabelOf(field),
            Help = texts.Translate(definition.Help),
            Html = texts.HtmlOf(field),
            Placeholder = texts.Translate(definition.Placeholder),
            Prefix = texts.Translate(definition.Prefix),
            Suffix = texts.Translate(definition.Suffix),
            RowLabel = texts.Translate(definition.RowLabel),
            AddLabel = texts.Translate(definition.AddLabel),
            KeyLabel = texts.Translate(definition.KeyLabel),
            ValueLabel = texts.Translate(definition.ValueLabel),
            Group = texts.Translate(definition.Group),
            Rules = RulesOf(definition),
            Required = field.IsRequired,
            Readonly = definition.Readonly == true || field.Calculation is not null ? true : null,
            Calculate = field.Calculation is null ? null : definition.Calculate,
            InputId = inputId,
            HtmlName = FieldNames.HtmlName(keys),
            HelpId = string.IsNullOrEmpty(definition.Help) ? null : $"{inputId}-help",
            ErrorId = FieldNames.ErrorId(inputId),
            Autocomplete = definition.Autocomplete,
            Default = field.Default,
            VisibleWhen = definition.VisibleWhen,
            Fields = field.Children.Count == 0 ? null : [.. field.Children.Select(BuildField)],
        };
        var described = field.Kind.Describe(view, new ViewContext(texts, now));
        return definition.InputMode is null ? described : described with { InputMode = definition.InputMode };
    }
}

internal sealed record ViewContext(FormTexts Texts, Instant Now);
