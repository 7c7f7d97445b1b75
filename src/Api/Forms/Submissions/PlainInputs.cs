using FormState.Api.Http;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Api.Forms.Submissions;

/// <summary>One input, or one group of them, with its texts.</summary>
internal sealed record PlainInput(FieldType Type, string[] Path, string Label)
{
    public string? Help { get; init; }

    public string? Html { get; init; }

    public string? Placeholder { get; init; }

    public string? Prefix { get; init; }

    public string? Suffix { get; init; }

    public string? InputMode { get; init; }

    public bool IsReadonly { get; init; }

    public string Id => FieldNames.InputId(Path);

    public string Name => FieldNames.HtmlName(Path);
}

/// <summary>Writes the inputs of an error page, each with its messages.</summary>
internal sealed class PlainInputs(HtmlPage page, ErrorEnvelope error, SentForm sent, Phrases phrases)
{
    // Rows times fields could make a page of gigabytes.
    private const int MaxInputs = 5_000;
    private const int CharactersPerInput = 500;

    private readonly ILookup<string, Violation> violations = error.Violations.ToLookup(violation => violation.Path);
    private int inputCount;

    public bool HasRoom => inputCount < MaxInputs;

    public bool HasError(string[] path) => violations.Contains(string.Join('.', path));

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

    public void AddContent(PlainInput content)
    {
        inputCount++;
        if (content.Label.Length > 0)
        {
            page.Add($"<h2>{content.Label}</h2>");
        }

        AddMessages(content);
    }

    public void BeginGroup(PlainInput group)
    {
        page.Add($"""<fieldset class="field" id="{group.Id}" tabindex="-1" """);
        if (HasError(group.Path))
        {
            page.Add($"""aria-describedby="{FieldNames.ErrorId(group.Id)}" """);
        }

        page.Add($"><legend>{group.Label}</legend>");
        AddMessages(group);
    }

    public void AddOption(PlainInput option, string inputType, string value, bool isChosen)
    {
        inputCount++;
        page.Add($"""<label class="choice"><input type="{inputType}" name="{option.Name}" value="{value}" """);
        page.Add($"{(isChosen ? "checked" : "")}> {option.Label}</label>");
    }

    public void AddFiles(string[] path, string label, JsonData? value)
    {
        var name = $"{FieldNames.HtmlName(path)}[]";
        var ids = value is null ? [] : SentLists.Entries(value).Select(TextOf);
        foreach (var (index, id) in ids.Index().TakeWhile(_ => HasRoom))
        {
            inputCount++;
            var file = new PlainInput(FieldType.File, [.. path, JsonList.Empty.KeyAt(index)], label)
            {
                Help = AdviceOnLost(id),
            };
            page.Add($"""<div id="{file.Id}">""");
            AddMessages(file);
            if (file.Help is null && !HasError(file.Path))
            {
                page.Add($"""<input type="hidden" name="{name}" value="{id}">""");
            }

            page.Add($"</div>");
        }

        page.Add($"""<input type="file" name="{name}" aria-label="{label}" multiple>""");
    }

    public void Add(PlainInput input, JsonData? value)
    {
        inputCount++;
        var text = TextOf(value);

        // A file that was uploaded earlier is kept by its id.
        var isStoredFile = input.Type == FieldType.File && text.Length > 0 && !sent.Uploads.ContainsKey(text);
        if (!HasError(input.Path) && (input.Type == FieldType.Hidden || isStoredFile))
        {
            page.Add($"""<input type="hidden" name="{input.Name}" value="{text}">""");
            return;
        }

        page.Add($"""<div class="field"><label for="{input.Id}">{input.Label}</label>""");
        AddMessages(input with { Help = AdviceOnLost(text) ?? input.Help });
        page.Add($"""<div class="affixed">{input.Prefix}""");
        AddControl(input, value);
        page.Add($"{input.Suffix}</div></div>");
    }

    private static string TextOf(JsonData? value)
    {
        Work.Spend(1 + ((value?.ByteSize ?? 0) / 16));
        return value switch
        {
            JsonContainer parts => string.Join(", ", parts.Values.Select(TextOf)),
            JsonScalar { IsNull: false } scalar => scalar.Text,
            _ => "",
        };
    }

    // A file that came with this post is not stored.
    private string? AdviceOnLost(string id) =>
        sent.Uploads.TryGetValue(id, out var upload) ? phrases.Format("plain.fileLost", upload.Facts.Name) : null;

    private void AddControl(PlainInput input, JsonData? value)
    {
        var element = input.Type == FieldType.Textarea ? "textarea" : "input";
        page.Add($"""<{element} id="{input.Id}" name="{input.Name}" """);
        AddAttribute("placeholder", input.Placeholder);
        AddAttribute("inputmode", input.InputMode);
        AddAttribute("readonly", input.IsReadonly ? "" : null);
        if (HasError(input.Path))
        {
            page.Add($"""aria-describedby="{FieldNames.ErrorId(input.Id)}" aria-invalid=true """);
        }

        switch (input.Type)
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
                // An input of type time or month would drop a value that needs mending.
                var inputType = input.Type is FieldType.Email or FieldType.Url or FieldType.Tel
                    ? WireNames.For(input.Type)
                    : "text";
                page.Add($"""type="{inputType}" value="{TextOf(value)}">""");
                break;
        }
    }

    private void AddAttribute(string name, string? value)
    {
        if (value is not null)
        {
            page.Add($"""{name}="{value}" """);
        }
    }

    private void AddUnknown(JsonData value, string[] path)
    {
        if (value is not JsonContainer container)
        {
            var type = path is [SentForm.LocaleField] ? FieldType.Hidden : GuessType(TextOf(value));
            Add(new PlainInput(type, path, FieldNames.Label(path)), value);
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

    private void AddMessages(PlainInput input)
    {
        if (input.Html is { } html)
        {
            inputCount += html.Length / CharactersPerInput;
            page.AddTrusted($"""<div class="prose" dir="auto">{html}</div>""");
        }

        if (!string.IsNullOrEmpty(input.Help))
        {
            page.Add($"""<p class="help">{input.Help}</p>""");
        }

        if (HasError(input.Path))
        {
            var hints = violations[string.Join('.', input.Path)].Select(violation => violation.Hint);
            page.Add($"""<p class="error-text" id="{FieldNames.ErrorId(input.Id)}">{string.Join(' ', hints)}</p>""");
        }
    }
}
