using System.Globalization;
using System.Text;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Forms.Files;

internal static class FileNames
{
    private const int MaxLength = 200;
    private const int MaxExtensionLength = 20;

    /// <summary>
    /// The name without folders, and without the invisible characters that can disguise an extension.
    /// </summary>
    public static string Sanitize(string sent)
    {
        var withoutFolders = sent[(sent.LastIndexOfAny(['/', '\\']) + 1)..];
        var runes = withoutFolders.EnumerateRunes().ToList();
        var kept = runes.Where((rune, index) => IsVisible(rune) || (index > 0 && Joins(rune, runes[index - 1])));
        var name = TypedText.Trim(string.Concat(kept)).TrimEnd('.', ' ');
        if (name.Length == 0)
        {
            return "file";
        }

        // A name that is cut keeps its extension.
        var extension = Path.GetExtension(name);
        var keepsExtension = name.Length > MaxLength && extension.Length <= MaxExtensionLength;
        return Wording.Shorten(name, MaxLength) + (keepsExtension ? extension : "");
    }

    // Persian, the scripts of India and emoji need joiners. After an ASCII letter, one could only disguise.
    private static bool Joins(Rune rune, Rune previous) =>
        TypedText.IsJoiner(rune) && !previous.IsAscii && IsVisible(previous);

    private static bool IsVisible(Rune rune) =>
        Rune.GetUnicodeCategory(rune)
            is not (
                UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
            );
}
