using System.Globalization;
using System.Text;
using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Localization;

internal static class TextFolding
{
    // One character can decompose into eighteen, so a text is folded, and paid for, a piece at a time.
    private const int PieceLength = 256;

    /// <summary>A host without ICU, where .NET leaves text as it is, brings its own.</summary>
    public static Func<string, NormalizationForm, string> Normalize { get; set; } =
        (text, form) => text.Normalize(form);

    public static bool CanNormalize => Decompose("é").Length == 2;

    /// <summary>
    /// Text without what people leave out or type in several ways: case, accents, vowel points, kinds of hyphen,
    /// apostrophe and space. "Céleste O’Hara" gives "celeste o'hara".
    /// </summary>
    public static string Fold(string text) => FoldStart(text, int.MaxValue);

    /// <summary>Folds no more of a text than it takes to know that many characters of the result.</summary>
    public static string FoldStart(string text, int length)
    {
        var folded = new StringBuilder();

        // Composing joins up to four characters into one.
        var enough = 4L * (length + 1L);
        for (var start = 0; start < text.Length && folded.Length <= enough; )
        {
            var end = Math.Min(start + PieceLength, text.Length);
            if (end < text.Length && char.IsLowSurrogate(text[end]))
            {
                end++;
            }

            AppendFolded(folded, text[start..end]);
            start = end;
        }

        return Compose(folded.ToString().TrimEnd());
    }

    private static void AppendFolded(StringBuilder folded, string piece)
    {
        // Plain comes first too, since decomposing would turn ´ into a space with an accent.
        var plain = TypedText.PlainUntrimmed(piece);
        var isAscii = Ascii.IsValid(plain);
        var decomposed = isAscii ? plain : TypedText.PlainUntrimmed(Decompose(plain));
        var characters = Math.Max(piece.Length, decomposed.Length);
        Work.Spend(4 + (isAscii ? characters / 2 : 3 * characters), bytes: 4 * decomposed.Length);
        foreach (var character in decomposed.ToLowerInvariant())
        {
            if (char.IsWhiteSpace(character))
            {
                AppendSpace(folded);
            }
            else if (SpellingOf(character) is { } spelling)
            {
                folded.Append(spelling);
            }
            else if (!IsOptionalMark(character))
            {
                folded.Append(character);
            }
        }
    }

    private static void AppendSpace(StringBuilder folded)
    {
        if (folded.Length > 0 && folded[^1] != ' ')
        {
            folded.Append(' ');
        }
    }

    private static string Compose(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        // Normalizing sorts each run of marks by insertion, so the time grows with the square of its length.
        var marksInRun = 0L;
        var swaps = 0L;
        foreach (var rune in text.EnumerateRunes())
        {
            var isMark =
                Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
            marksInRun = isMark ? marksInRun + 1 : 0;
            swaps += marksInRun;
        }

        Work.Spend(swaps / 8);
        return Normalize(text, NormalizationForm.FormC);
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
