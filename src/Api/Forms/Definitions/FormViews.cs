using FormState.Api.Http.Errors;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Definitions;

internal static class FormViews
{
    private const string RowPlaceholder = "__id__";

    public static FormView Of(Form form, bool closed, Instant now) => new()
    {
        Key = form.Key,
        Version = form.Version,
        Title = form.Definition.Title!,
        SuccessMessage = form.SuccessMessage,
        RedirectUrl = FormDefinitionValidator.RedirectTarget(form.Definition.RedirectUrl ?? ""),
        TimeZone = form.Zone.Id,
        Closed = closed,
        Steps = [.. form.Steps.Select((step, index) => new StepView
        {
            Key = step.Key!,
            Title = Form.TitleOf(step),
            Fields = [.. form.Fields.Where(field => field.Step == index).Select(field => Of(field, now))],
        })],
    };

    public static bool IsRequired(FormField field) => field.Checks.Any(check => check.Rule.Name is "required" or "accepted");

    private static FieldView Of(FormField field, Instant now)
    {
        var definition = field.Definition;
        var keys = Array.ConvertAll(field.Path.Keys, key => key == "*" ? RowPlaceholder : key);
        var inputId = FieldNames.InputId(keys);
        return field.Kind.Describe(
            new FieldView
            {
                Name = definition.Name!,
                Type = field.Type,
                Label = field.Label,
                Help = definition.Help,
                Group = definition.Group,
                Rules = [.. definition.Rules ?? []],
                Required = IsRequired(field),
                InputId = inputId,
                HtmlName = FieldNames.HtmlName(keys),
                HelpId = string.IsNullOrEmpty(definition.Help) ? null : $"{inputId}-help",
                ErrorId = FieldNames.ErrorId(inputId),
                Autocomplete = definition.Autocomplete,
                Default = field.Default,
                VisibleWhen = definition.VisibleWhen,
                Fields = field.Children.Count == 0 ? null : [.. field.Children.Select(child => Of(child, now))],
            },
            now);
    }
}
