using System.Globalization;
using System.Text;
using FormState.Core.Input;

namespace FormState.Core.Localization;

internal static class TextFolding
{
    /// <summary>A host without ICU, where .NET leaves text as it is, brings its own.</summary>
    public static Func<string, NormalizationForm, string> Normalize { get; set; } =
        (text, form) => text.Normalize(form);

    public static bool CanNormalize => Decompose("é").Length == 2;

    /// <summary>
    /// Text without what people leave out or type in several ways: case, accents, vowel points, kinds of hyphen,
    /// apostrophe and space. "Céleste O’Hara" gives "celeste o'hara".
    /// </summary>
    public static string Fold(string text)
    {
        // Plain comes first too, since decomposing would turn ´ into a space with an accent.
        var plain = TypedText.Plain(text);
        var decomposed = Ascii.IsValid(plain) ? plain : TypedText.Plain(Decompose(plain));
        var folded = new StringBuilder(decomposed.Length);
        foreach (var character in decomposed.ToLowerInvariant())
        {
            if (SpellingOf(character) is { } spelling)
            {
                folded.Append(spelling);
            }
            else if (!IsOptionalMark(character))
            {
                folded.Append(character);
            }
        }

        var words = folded.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return Normalize(string.Join(' ', words), NormalizationForm.FormC);
    }

    // Normalize throws on U+FFFE.
    private static string Decompose(string text) =>
        Normalize(text.Replace('\ufffe', '\ufffd'), NormalizationForm.FormKD);

    // Other scripts' marks are vowels that are always written, so they stay.
    private static bool IsOptionalMark(char character) =>
        character switch
        {
            >= '\u0300' and <= '\u036f' => true,
            // The Arabic tatweel only stretches a word.
            '\u0640' => true,
            // Hebrew and Arabic.
            >= '\u0590' and <= '\u06ff' => char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark,
            _ => false,
        };

    private static string? SpellingOf(char letter) =>
        letter switch
        {
            '`' => "'",
            // Letters with a stroke or a ligature have no decomposition.
            'ß' => "ss",
            'æ' => "ae",
            'œ' => "oe",
            'þ' => "th",
            'ø' => "o",
            'ł' => "l",
            'đ' or 'ð' => "d",
            'ħ' => "h",
            'ı' => "i",
            'ς' => "σ",
            // Arabic and Persian keyboards give different forms of alef, yeh, kaf and heh.
            '\u0671' => "\u0627",
            '\u0649' or '\u06cc' => "\u064a",
            '\u06a9' => "\u0643",
            '\u0629' or '\u06d5' => "\u0647",
            _ => null,
        };
}
