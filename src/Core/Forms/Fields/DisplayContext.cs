using System.Text;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Localization;

namespace FormState.Core.Forms.Fields;

/// <summary>What the texts of one summary share.</summary>
/// <param name="fileNames">By id.</param>
internal sealed class DisplayContext(Form form, RequestCulture culture, IReadOnlyDictionary<string, string> fileNames)
{
    // Labels are repeated in every row, so short values can stand for gigabytes of text.
    private const int MaxCharactersInRows = 4 << 20;

    private const int MaxBriefLength = 1_000;

    private long charactersInRows;

    public RequestCulture Culture { get; } = form.CultureFor(culture);

    public FormTexts Texts { get; } = form.TextsFor(culture.Locale);

    public IReadOnlyDictionary<string, string> FileNames { get; } = fileNames;

    public LocaleData Locale => Culture.Locale.Data;

    public bool HasRoomForRows => charactersInRows < MaxCharactersInRows;

    /// <summary>Joins the texts of a value that has the wrong shape. Its start is enough to show what was sent.</summary>
    public static string JoinBriefly(string separator, IEnumerable<string> texts) =>
        Join(separator, texts, MaxBriefLength);

    /// <summary>Joins the texts of a list's entries, each of which may be far longer than its value.</summary>
    public static string JoinEntries(IEnumerable<string> texts) => Join(", ", texts, MaxCharactersInRows);

    /// <summary>Counts text that goes with a value in a row.</summary>
    public void CountInRow(string text)
    {
        Work.Spend(text.Length / 16, bytes: 40 + (2L * text.Length));
        charactersInRows += text.Length;
    }

    /// <summary>A value with its field's prefix and suffix, such as €20 or 3 kg.</summary>
    public string Show(FormField field, JsonData value)
    {
        Work.Spend(8);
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
        if (field.Parent is not null)
        {
            CountInRow(shown);
            CountInRow(Texts.LabelOf(field));
        }

        return shown;
    }

    private static string Join(string separator, IEnumerable<string> texts, int maxLength)
    {
        var joined = new StringBuilder();
        foreach (var (index, text) in texts.Index())
        {
            joined.Append(index == 0 ? "" : separator);
            var room = maxLength - joined.Length;
            var length = Math.Clamp(room, 0, text.Length);
            Work.Spend(3 + (length / 16), bytes: 4L * length);
            if (text.Length > room)
            {
                return joined.Append(room > 0 ? Wording.Shorten(text, room) : "…").ToString();
            }

            joined.Append(text);
        }

        return joined.ToString();
    }
}
