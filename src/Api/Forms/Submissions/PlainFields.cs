using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Fields;
using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Submissions;

/// <summary>Writes a form's fields as plain HTML inputs that hold what was sent. Widgets become text inputs, since the page has no script.</summary>
internal sealed class PlainFields(HtmlPage page, ErrorEnvelope error, SentForm sent)
{
    // Rows times fields could make a page of gigabytes.
    private int inputsLeft = 5_000;

    public void AddAll(Form? form)
    {
        if (form is null)
        {
            AddUnknown(sent.Data.Without(key => key == SubmissionEndpoints.KeyField), []);
        }
        else
        {
            AddRow(form.Fields, sent.Data, []);
        }
    }

    private static string TextOf(JsonData? value) => value switch
    {
        JsonContainer parts => string.Join(", ", parts.Values.Select(TextOf)),
        JsonScalar { IsNull: false } scalar => scalar.Text,
        _ => "",
    };

    private void AddRow(IReadOnlyList<FormField> fields, JsonData? row, string[] at)
    {
        foreach (var field in fields.TakeWhile(_ => inputsLeft > 0))
        {
            string[] path = [.. at, .. field.Keys];
            var (value, label) = (field.ValueIn(row), FormViews.IsRequired(field) && field.Controller is null ? $"{field.Label} (required)" : field.Label);
            if (field.Type is FieldType.DateRange or FieldType.Repeater or FieldType.KeyValue or FieldType.Select or FieldType.Multiselect)
            {
                page.Add($"""<fieldset class="field" id="{FieldNames.InputId(path)}" tabindex="-1" """);
                Describe(path, invalid: false).Add($"><legend>{label}</legend>");
                AddMessages(path, field.Definition.Help);
                AddParts(field, value, path);
                page.Add($"</fieldset>");
            }
            else
            {
                AddInput(field.Type, path, label, value, field.Definition.Help);
            }
        }
    }

    private void AddParts(FormField field, JsonData? value, string[] path)
    {
        var rows = value is JsonContainer { Count: > 0 } container ? FieldKind.RowsOf(container) : [];
        if (field.Type == FieldType.DateRange)
        {
            AddInput(FieldType.Date, [.. path, "start"], "Start", value?.Find("start"));
            AddInput(FieldType.Date, [.. path, "end"], "End", value?.Find("end"));
        }
        else if (field.Type == FieldType.KeyValue)
        {
            foreach (var (index, row) in (KeyValueKind.ToRows(value ?? JsonMap.Empty) ?? []).Index().TakeWhile(_ => inputsLeft > 0))
            {
                var position = FormattableString.Invariant($"{index}");
                AddInput(FieldType.Text, [.. path, position, "key"], "Key", JsonData.Of(row.Key));
                AddInput(FieldType.Text, [.. path, position, "value"], "Value", row.Value);
            }
        }
        else if (field.Type == FieldType.Repeater)
        {
            // An optional repeater that was left out stays out; a blank row would have to be filled in.
            foreach (var (key, row) in (error.Errors.ContainsKey(string.Join('.', path)) ? rows.DefaultIfEmpty(("0", JsonMap.Empty)) : rows).TakeWhile(_ => inputsLeft > 0))
            {
                page.Add($"""<div class="row stack">""");
                AddRow(field.Children, row, [.. path, Wording.Shorten(key)]);
                page.Add($"</div>");
            }
        }
        else
        {
            HashSet<string?> chosen = [.. ((value as JsonContainer)?.Values ?? [value!]).Select(ChoiceKind.TextOf)];
            foreach (var option in field.Definition.Options!.TakeWhile(_ => inputsLeft-- > 0))
            {
                var text = ChoiceKind.TextOf(option.Value);
                page.Add($"""<label class="choice"><input type="{(field.Type == FieldType.Select ? "radio" : "checkbox")}" name="{FieldNames.HtmlName(path)}" value="{text}" """);
                page.Add($"{(chosen.Contains(text) ? "checked" : "")}> {option.Label ?? text}</label>");
            }
        }
    }

    private void AddInput(FieldType type, string[] path, string label, JsonData? value, string? help = null)
    {
        var (id, name, text) = (FieldNames.InputId(path), FieldNames.HtmlName(path), TextOf(value));
        var failed = error.Errors.ContainsKey(string.Join('.', path));
        inputsLeft--;
        // A file that was uploaded earlier is kept by its id. One that came with this post is not stored.
        if (!failed && (type == FieldType.Hidden || (type == FieldType.File && text.Length > 0 && !sent.Uploads.ContainsKey(text))))
        {
            page.Add($"""<input type="hidden" name="{name}" value="{text}">""");
            return;
        }

        page.Add($"""<div class="field"><label for="{id}">{label}</label>""");
        AddMessages(path, sent.Uploads.TryGetValue(text, out var upload) ? $"Choose the file again: {upload.Facts.Name} was not kept." : help);
        _ = type == FieldType.Textarea ? page.Add($"<textarea ") : page.Add($"<input ");
        page.Add($"""id="{id}" name="{name}" """);
        _ = type switch
        {
            FieldType.Textarea => Describe(path, failed).Add($">\n{text}</textarea>"),
            FieldType.File => Describe(path, failed).Add($"""type="file">"""),
            FieldType.Checkbox => Describe(path, failed).Add($"""type="checkbox" value="1" {(CleanScalars.ReadBoolean((value as JsonList)?.Values[^1] ?? value ?? JsonData.False) == true ? "checked" : "")}>"""),
            _ => Describe(path, failed).Add($"""type="{(type is FieldType.Email or FieldType.Url or FieldType.Tel ? WireNames.Of(type) : "text")}" value="{text}">"""),
        };
        page.Add($"</div>");
    }

    /// <summary>Without the definition, as when the database is down, each value gets an input named after its path.</summary>
    private void AddUnknown(JsonData value, string[] path)
    {
        if (value is not JsonContainer container)
        {
            AddInput(sent.Uploads.ContainsKey(TextOf(value)) ? FieldType.File : TextOf(value).Contains('\n', StringComparison.Ordinal) ? FieldType.Textarea : FieldType.Text, path, FieldNames.Label(path), value);
            return;
        }

        foreach (var (key, child) in FieldKind.RowsOf(container).TakeWhile(_ => inputsLeft > 0))
        {
            AddUnknown(child, [.. path, Wording.Shorten(key, 100)]);
        }
    }

    private HtmlPage Describe(string[] path, bool invalid) => !error.Errors.ContainsKey(string.Join('.', path))
        ? page
        : page.Add($"""aria-describedby="{FieldNames.ErrorId(FieldNames.InputId(path))}" """).Add($"{(invalid ? "aria-invalid=true " : "")}");

    private void AddMessages(string[] path, string? help)
    {
        _ = string.IsNullOrEmpty(help) ? page : page.Add($"""<p class="help">{help}</p>""");
        _ = error.Errors.TryGetValue(string.Join('.', path), out var messages)
            ? page.Add($"""<p class="error-text" id="{FieldNames.ErrorId(FieldNames.InputId(path))}">{string.Join(' ', messages)}</p>""")
            : page;
    }
}
