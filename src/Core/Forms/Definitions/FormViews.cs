using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Forms.Definitions;

/// <summary>A form as a front end needs it.</summary>
internal static class FormViews
{
    private const string RowPlaceholder = "__id__";

    public static FormView Build(Form form, bool closed, Instant now) =>
        new()
        {
            Key = form.Key,
            Version = form.Version,
            Title = form.Title,
            SuccessMessage = form.SuccessMessage,
            RedirectUrl = form.RedirectUrl,
            TimeZone = form.Zone.Id,
            Closed = closed,
            Steps = [.. Enumerable.Range(0, form.Steps.Count).Select(step => BuildStep(form, step, now))],
        };

    private static StepView BuildStep(Form form, int step, Instant now) =>
        new()
        {
            Key = form.Steps[step].Key,
            Title = form.Steps[step].Title,
            Fields = [.. form.Fields.Where(field => field.Step == step).Select(field => BuildField(field, now))],
        };

    private static FieldView BuildField(FormField field, Instant now)
    {
        var definition = field.Definition;
        var keys = Array.ConvertAll(field.Path.Keys, key => key == PathPattern.Star ? RowPlaceholder : key);
        var inputId = FieldNames.InputId(keys);
        var view = new FieldView
        {
            Name = field.Name,
            Type = field.Type,
            Label = field.Label,
            Help = definition.Help,
            Group = definition.Group,
            Rules = [.. definition.Rules ?? []],
            Required = field.IsRequired,
            InputId = inputId,
            HtmlName = FieldNames.HtmlName(keys),
            HelpId = string.IsNullOrEmpty(definition.Help) ? null : $"{inputId}-help",
            ErrorId = FieldNames.ErrorId(inputId),
            Autocomplete = definition.Autocomplete,
            Default = field.Default,
            VisibleWhen = definition.VisibleWhen,
            Fields = field.Children.Count == 0 ? null : [.. field.Children.Select(child => BuildField(child, now))],
        };
        return field.Kind.Describe(view, now);
    }
}
