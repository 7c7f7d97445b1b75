using System.Collections.Concurrent;
using System.Collections.Frozen;
using System.Diagnostics.CodeAnalysis;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Forms.Definitions;

/// <summary>A form's own texts in one language.</summary>
internal sealed class FormTexts
{
    private readonly Form form;
    private readonly IReadOnlyDictionary<string, string>[] translations;
    private readonly ConcurrentDictionary<FormField, string> htmlByField = new();

    /// <param name="languages">Those of its translations to use, the best first.</param>
    public FormTexts(Form form, string[] languages)
    {
        this.form = form;
        translations =
        [
            .. languages
                .Select(language => form.Definition.Translations?[language])
                .OfType<IReadOnlyDictionary<string, string>>(),
        ];
        Language = languages.FirstOrDefault(form.Translations.OwnLanguage);
        foreach (var field in form.AllFields)
        {
            AddField(field, field.Path.Keys);
            if (field.Type == FieldType.Files)
            {
                AddField(field, [.. field.Path.Keys, PathPattern.Star]);
            }
        }
    }

    public string Language { get; }

    public string Title => Translate(form.Title);

    public PathIndex<string> Labels { get; } = new();

    public PathIndex<string> Messages { get; } = new();

    /// <summary>About what one language's texts take to build, and in memory.</summary>
    public static Cost CostFor(Form form)
    {
        var nodes = form.AllFields.Sum(field =>
            (field.Keys.Length + (3L * (field.Definition.Messages?.Count ?? 0))) * (field.HoldsFiles ? 2 : 1)
        );
        var markdown = form.AllFields.Sum(field => field.Definition.Markdown is { } text ? 64L + text.Length : 0);
        return new Cost(8 * nodes, (200 * nodes) + (12 * markdown));
    }

    /// <summary>A text that has no translation stays as it is.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public string? Translate(string? text)
    {
        if (text is null)
        {
            return null;
        }

        foreach (var translation in translations)
        {
            Work.Spend(PathPattern.StepsToFind(text));
            if (translation.TryGetValue(text, out var translated) && !string.IsNullOrWhiteSpace(translated))
            {
                return translated;
            }
        }

        return text;
    }

    public string LabelOf(FormField field) => Translate(field.Label);

    public string? HtmlOf(FormField field) =>
        string.IsNullOrWhiteSpace(field.Definition.Markdown)
            ? null
            : htmlByField.GetOrAdd(field, _ =>
                Work.ForFree(() => SafeMarkdown.ToHtml(Translate(field.Definition.Markdown)))
            );

    private void AddField(FormField field, string[] path)
    {
        Labels.Add(path, LabelOf(field));
        foreach (var (rule, text) in field.Definition.Messages ?? FrozenDictionary<string, string>.Empty)
        {
            Messages.Add([.. path, .. rule.Split('.', 2)], Translate(text));
        }
    }
}
