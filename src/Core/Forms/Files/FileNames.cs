using System.Globalization;
using System.Text;
using FormState.Core.Errors;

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
        var name = string.Concat(withoutFolders.EnumerateRunes().Where(IsVisible)).Trim().TrimEnd('.', ' ');
        if (name.Length == 0)
        {
            return "file";
        }

        // A name that is cut keeps its extension.
        var extension = Path.GetExtension(name);
        var keepsExtension = name.Length > MaxLength && extension.Length <= MaxExtensionLength;
        return Wording.Shorten(name, MaxLength) + (keepsExtension ? extension : "");
    }

    private static bool IsVisible(Rune rune) =>
        Rune.GetUnicodeCategory(rune)
            is not (
                UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
            );
}
