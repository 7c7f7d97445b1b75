using System.Text;

namespace FormState.Core.Localization;

internal static class TextFolding
{
    /// <summary>Text without case or accents, for matching what people type: "Céleste" gives "celeste".</summary>
    public static string Fold(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.ToLowerInvariant();
        }

        var folded = new StringBuilder(text.Length);
        // Normalize throws on U+FFFE.
        foreach (
            var character in text.Replace('\ufffe', '\ufffd').Normalize(NormalizationForm.FormKD).ToLowerInvariant()
        )
        {
            if (SpellingOf(character) is { } spelling)
            {
                folded.Append(spelling);
            }
            else if (!IsAccent(character))
            {
                folded.Append(character);
            }
        }

        return folded.ToString().Normalize(NormalizationForm.FormC);
    }

    private static bool IsAccent(char character) => character is >= '\u0300' and <= '\u036f';

    // Letters with a stroke or a ligature have no decomposition.
    private static string? SpellingOf(char letter) =>
        letter switch
        {
            'ß' => "ss",
            'æ' => "ae",
            'œ' => "oe",
            'ø' => "o",
            'ł' => "l",
            'đ' => "d",
            'ı' => "i",
            'ς' => "σ",
            _ => null,
        };
}
