using FormState.Core.Forms.Definitions;
using FormState.Core.Localization;

namespace FormState.Core.Forms.Fields;

/// <summary>What the texts of one summary share.</summary>
/// <param name="fileNames">By id.</param>
internal sealed class DisplayContext(Form form, RequestCulture culture, IReadOnlyDictionary<string, string> fileNames)
{
    // Labels are repeated in every row, so short values can stand for gigabytes of text.
    private const int MaxCharactersInRows = 4 << 20;

    private long charactersInRows;

    public RequestCulture Culture { get; } = form.CultureFor(culture);

    public FormTexts Texts { get; } = form.TextsFor(culture.Locale);

    public IReadOnlyDictionary<string, string> FileNames { get; } = fileNames;

    public LocaleData Locale => Culture.Locale.Data;

    public bool HasRoomForRows => charactersInRows < MaxCharactersInRows;

    /// <summary>A value with its field's prefix and suffix, such as €20 or 3 kg.</summary>
    public string Show(FormField field, JsonData value)
    {
        var text = field.Kind.Display(value, this);
        if (text.Length == 0)
        {
            return text;
        }

        var prefix = Texts.Translate(field.Definition.Prefix) ?? "";
        var suffix = Texts.Translate(field.Definition.Suffix) ?? "";
        var before = prefix is [.., var last] && char.IsLetter(last) ? $"{prefix} " : prefix;
        var after = suffix is [var first, ..] && (char.IsLetter(first) || char.IsSymbol(first)) ? $" {suffix}" : suffix;
        var shown = before + text + after;
        charactersInRows += field.Parent is null ? 0 : shown.Length + Texts.LabelOf(field).Length;
        return shown;
    }
}
