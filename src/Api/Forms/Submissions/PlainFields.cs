using System.Globalization;
using FormState.Api.Http;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Localization;

namespace FormState.Api.Forms.Submissions;

/// <summary>
/// Writes a form's fields as plain HTML that holds what was sent. The page has no script, so widgets become text
/// inputs, and hidden fields are shown too, since a corrected answer may call for them.
/// </summary>
internal sealed class PlainFields(HtmlPage page, PlainInputs inputs, FormTexts texts, Phrases phrases)
{
    public void AddAll(Form form, JsonMap values)
    {
        foreach (var field in form.Fields.TakeWhile(_ => inputs.HasRoom))
        {
            AddField(field, values, [], mayBeHidden: form.Steps[field.Step].Condition is not null);
        }
    }

    // A date may have come in three parts, and any value after a blank.
    private static JsonData? Shown(FormField field, JsonData? value) =>
        value is JsonContainer ? field.Kind.Cast(value) : value;

    private void AddField(FormField field, JsonData? row, string[] rowPath, bool mayBeHidden)
    {
        string[] path = [.. rowPath, .. field.Keys];
        var value = field.ValueIn(row);
        var input = Describe(field, path, isRequired: field.IsRequired && field.Condition is null && !mayBeHidden);
        if (!field.HasValue)
        {
            inputs.AddContent(input);
        }
        else if (
            field.Kind is ChoiceKind or RepeaterKind or KeyValueKind
            || field.Type is FieldType.DateRange or FieldType.Files
        )
        {
            inputs.BeginGroup(input);
            AddParts(field, path, value);
            page.Add($"</fieldset>");
        }
        else
        {
            inputs.Add(input, Shown(field, value));
        }
    }

    private PlainInput Describe(FormField field, string[] path, bool isRequired)
    {
        var definition = field.Definition;
        var label = texts.LabelOf(field);
        return new PlainInput(field.Type, path, isRequired ? $"{label} {phrases["page.required"]}" : label)
        {
            Help = texts.Translate(definition.Help),
            Html = texts.HtmlOf(field),
            Placeholder = texts.Translate(definition.Placeholder),
            Prefix = texts.Translate(definition.Prefix),
            Suffix = texts.Translate(definition.Suffix),
            InputMode = definition.InputMode,
            IsReadonly = field.IsFixed || definition.Readonly == true,
        };
    }

    private void AddParts(FormField field, string[] path, JsonData? value)
    {
        switch (field.Kind)
        {
            case ChoiceKind choice:
                AddOptions(field, choice, path, value);
                break;
            case KeyValueKind:
                AddPairs(field.Definition, path, value);
                break;
            case RepeaterKind:
                AddRows(field, path, value);
                break;
            case FileKind:
                inputs.AddFiles(path, texts.LabelOf(field), value);
                break;
            default:
                inputs.Add(
                    new PlainInput(FieldType.Date, [.. path, "start"], phrases["page.start"]),
                    value?.Find("start")
                );
                inputs.Add(new PlainInput(FieldType.Date, [.. path, "end"], phrases["page.end"]), value?.Find("end"));
                break;
        }
    }

    private void AddOptions(FormField field, ChoiceKind choice, string[] path, JsonData? value)
    {
        var inputType = field.Type == FieldType.Multiselect ? "checkbox" : "radio";
        var sentValues = (value as JsonContainer)?.Values ?? [value ?? JsonData.Null];
        var chosen = sentValues.Select(choice.ReadOne).Select(ChoiceKind.TextOf).ToHashSet();

        // A choice that can't be changed shows only what is chosen.
        var isReadonly = field.IsFixed || field.Definition.Readonly == true;
        var shown = choice.Options.Where(option => !isReadonly || chosen.Contains(ChoiceKind.TextOf(option)));
        foreach (var option in shown.TakeWhile(_ => inputs.HasRoom))
        {
            var text = ChoiceKind.TextOf(option);
            inputs.AddOption(
                new PlainInput(field.Type, path, ChoiceKind.LabelOf(option, texts)),
                inputType,
                text,
                chosen.Contains(text)
            );
        }
    }

    private void AddPairs(FieldDefinition definition, string[] path, JsonData? value)
    {
        var keyLabel = texts.Translate(definition.KeyLabel) ?? phrases["page.key"];
        var valueLabel = texts.Translate(definition.ValueLabel) ?? phrases["page.value"];
        var pairs = KeyValueKind.ReadPairs(value ?? JsonMap.Empty) ?? [];
        foreach (var (index, pair) in pairs.Index().TakeWhile(_ => inputs.HasRoom))
        {
            var position = index.ToString(CultureInfo.InvariantCulture);
            inputs.Add(new PlainInput(FieldType.Text, [.. path, position, "key"], keyLabel), JsonData.Of(pair.Key));
            inputs.Add(
                new PlainInput(FieldType.Text, [.. path, position, "value"], valueLabel),
                JsonData.Of(pair.Value)
            );
        }
    }

    private void AddRows(FormField repeater, string[] path, JsonData? value)
    {
        var rows = value is JsonContainer container ? SentLists.Rows(container) : [];

        // Only a repeater that is at fault gets a blank row. In an optional one, that row would have to be filled in.
        if (inputs.HasError(path))
        {
            rows = rows.DefaultIfEmpty(("0", JsonMap.Empty));
        }

        foreach (var (key, row) in rows.TakeWhile(_ => inputs.HasRoom))
        {
            page.Add($"""<div class="row stack">""");
            foreach (var field in repeater.Children.TakeWhile(_ => inputs.HasRoom))
            {
                AddField(field, row, [.. path, Wording.Shorten(key)], mayBeHidden: false);
            }

            page.Add($"</div>");
        }
    }
}
