using System.Globalization;
using FormState.Api.Http;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;

namespace FormState.Api.Forms.Submissions;

/// <summary>
/// Writes a form's fields as plain HTML inputs that hold what was sent. Widgets become text inputs, since the page has
/// no script.
/// </summary>
internal sealed class PlainFields(HtmlPage page, ErrorEnvelope error, SentForm sent)
{
    // Rows times fields could make a page of gigabytes.
    private const int MaxInputs = 5_000;
    private int inputCount;

    private bool HasRoom => inputCount < MaxInputs;

    public void AddAll(Form form, JsonMap values) => AddRow(form.Fields, values, []);

    /// <summary>
    /// Without the definition, as when the database is down, each value gets an input of its own name.
    /// </summary>
    public void AddUnknown()
    {
        var typed = sent.Fields.Where(field => field.Keys[0] is not (IdempotencyKeys.Field or Charsets.Field));
        foreach (var field in typed.TakeWhile(_ => HasRoom))
        {
            AddUnknown(field.Value, Array.ConvertAll(field.Keys, key => Wording.Shorten(key, 100)));
        }
    }

    private static string TextOf(JsonData? value) =>
        value switch
        {
            JsonContainer parts => string.Join(", ", parts.Values.Select(TextOf)),
            JsonScalar { IsNull: false } scalar => scalar.Text,
            _ => "",
        };

    // A date may have come in three parts, and any value after a blank.
    private static JsonData? Shown(FormField field, JsonData? value) =>
        value is JsonContainer ? field.Kind.Cast(value) : value;

    private static string ErrorIdOf(string[] path) => FieldNames.ErrorId(FieldNames.InputId(path));

    private IReadOnlyList<string>? ErrorsAt(string[] path) => error.Errors.GetValueOrDefault(string.Join('.', path));

    private void AddRow(IReadOnlyList<FormField> fields, JsonData? row, string[] rowPath)
    {
        foreach (var field in fields.TakeWhile(_ => HasRoom))
        {
            string[] path = [.. rowPath, .. field.Keys];
            var label = field.IsRequired && field.Controller is null ? $"{field.Label} (required)" : field.Label;
            if (
                field.Type
                is FieldType.DateRange
                    or FieldType.Repeater
                    or FieldType.KeyValue
                    or FieldType.Select
                    or FieldType.Multiselect
            )
            {
                AddGroup(field, path, label, field.ValueIn(row));
            }
            else
            {
                AddInput(field.Type, path, label, Shown(field, field.ValueIn(row)), field.Definition.Help);
            }
        }
    }

    private void AddGroup(FormField field, string[] path, string label, JsonData? value)
    {
        page.Add($"""<fieldset class="field" id="{FieldNames.InputId(path)}" tabindex="-1" """);
        if (ErrorsAt(path) is not null)
        {
            page.Add($"""aria-describedby="{ErrorIdOf(path)}" """);
        }

        page.Add($"><legend>{label}</legend>");
        AddMessages(path, field.Definition.Help);
        switch (field.Kind)
        {
            case ChoiceKind choice:
                AddOptions(choice, field.Type == FieldType.Select ? "radio" : "checkbox", path, value);
                break;
            case KeyValueKind:
                AddPairs(path, value);
                break;
            case RepeaterKind:
                AddRows(field, path, value);
                break;
            default:
                AddInput(FieldType.Date, [.. path, "start"], "Start", value?.Find("start"));
                AddInput(FieldType.Date, [.. path, "end"], "End", value?.Find("end"));
                break;
        }

        page.Add($"</fieldset>");
    }

    private void AddOptions(ChoiceKind choice, string inputType, string[] path, JsonData? value)
    {
        var sentValues = (value as JsonContainer)?.Values ?? [value ?? JsonData.Null];
        var chosen = sentValues.Select(choice.ReadOne).Select(ChoiceKind.TextOf).ToHashSet();
        foreach (var option in choice.Options.TakeWhile(_ => HasRoom))
        {
            inputCount++;
            var text = ChoiceKind.TextOf(option);
            page.Add(
                $"""<label class="choice"><input type="{inputType}" name="{FieldNames.HtmlName(path)}" value="{text}" """
            );
            page.Add($"{(chosen.Contains(text) ? "checked" : "")}> {option.Label ?? text}</label>");
        }
    }

    private void AddPairs(string[] path, JsonData? value)
    {
        var pairs = KeyValueKind.ReadPairs(value ?? JsonMap.Empty) ?? [];
        foreach (var (index, pair) in pairs.Index().TakeWhile(_ => HasRoom))
        {
            var position = index.ToString(CultureInfo.InvariantCulture);
            AddInput(FieldType.Text, [.. path, position, "key"], "Key", JsonData.Of(pair.Key));
            AddInput(FieldType.Text, [.. path, position, "value"], "Value", JsonData.Of(pair.Value));
        }
    }

    private void AddRows(FormField repeater, string[] path, JsonData? value)
    {
        var rows = value is JsonContainer container ? SentLists.Rows(container) : [];

        // Only a repeater that is at fault gets a blank row. In an optional one, that row would have to be filled in.
        if (ErrorsAt(path) is not null)
        {
            rows = rows.DefaultIfEmpty(("0", JsonMap.Empty));
        }

        foreach (var (key, row) in rows.TakeWhile(_ => HasRoom))
        {
            page.Add($"""<div class="row stack">""");
            AddRow(repeater.Children, row, [.. path, Wording.Shorten(key)]);
            page.Add($"</div>");
        }
    }

    private void AddInput(FieldType type, string[] path, string label, JsonData? value, string? help = null)
    {
        inputCount++;
        var text = TextOf(value);

        // A file that was uploaded earlier is kept by its id. One that came with this post is not stored.
        var lostUpload = sent.Uploads.GetValueOrDefault(text);
        var isStoredFile = type == FieldType.File && text.Length > 0 && lostUpload is null;
        if (ErrorsAt(path) is null && (type == FieldType.Hidden || isStoredFile))
        {
            page.Add($"""<input type="hidden" name="{FieldNames.HtmlName(path)}" value="{text}">""");
            return;
        }

        page.Add($"""<div class="field"><label for="{FieldNames.InputId(path)}">{label}</label>""");
        AddMessages(path, lostUpload is null ? help : $"Choose the file again: {lostUpload.Facts.Name} was not kept.");
        AddControl(type, path, value);
        page.Add($"</div>");
    }

    private void AddControl(FieldType type, string[] path, JsonData? value)
    {
        var element = type == FieldType.Textarea ? "textarea" : "input";
        page.Add($"""<{element} id="{FieldNames.InputId(path)}" name="{FieldNames.HtmlName(path)}" """);
        if (ErrorsAt(path) is not null)
        {
            page.Add($"""aria-describedby="{ErrorIdOf(path)}" aria-invalid=true """);
        }

        switch (type)
        {
            case FieldType.Textarea:
                // A browser drops the first line end in a textarea.
                page.Add($">\n{TextOf(value)}</textarea>");
                break;
            case FieldType.File:
                page.Add($"""type="file">""");
                break;
            case FieldType.Checkbox:
                var isTicked = CheckboxKind.IsTicked(value ?? JsonData.False) == true;
                page.Add($"""type="checkbox" value="1" {(isTicked ? "checked" : "")}>""");
                break;
            default:
                var inputType = type is FieldType.Email or FieldType.Url or FieldType.Tel
                    ? WireNames.For(type)
                    : "text";
                page.Add($"""type="{inputType}" value="{TextOf(value)}">""");
                break;
        }
    }

    private void AddUnknown(JsonData value, string[] path)
    {
        if (value is not JsonContainer container)
        {
            AddInput(
                path is [SentForm.LocaleField] ? FieldType.Hidden : GuessType(TextOf(value)),
                path,
                FieldNames.Label(path),
                value
            );
            return;
        }

        foreach (var (key, child) in SentLists.Rows(container).TakeWhile(_ => HasRoom))
        {
            AddUnknown(child, [.. path, Wording.Shorten(key, 100)]);
        }
    }

    private FieldType GuessType(string text)
    {
        if (sent.Uploads.ContainsKey(text))
        {
            return FieldType.File;
        }

        return text.Contains('\n', StringComparison.Ordinal) ? FieldType.Textarea : FieldType.Text;
    }

    private void AddMessages(string[] path, string? help)
    {
        if (!string.IsNullOrEmpty(help))
        {
            page.Add($"""<p class="help">{help}</p>""");
        }

        if (ErrorsAt(path) is { } messages)
        {
            page.Add($"""<p class="error-text" id="{ErrorIdOf(path)}">{string.Join(' ', messages)}</p>""");
        }
    }
}
