using System.Globalization;
using System.Text;

namespace FormState.Core.Input;

/// <summary>Text as people type and paste it: with their own digits and signs, and marks that they can't see.</summary>
internal static class TypedText
{
    private const char ZeroWidthNonJoiner = '\u200c';
    private const char ZeroWidthJoiner = '\u200d';

    /// <summary>Null, an empty list or object, or a text with nothing to see.</summary>
    public static bool IsBlank(JsonData value) =>
        value is { IsNull: true } or JsonContainer { Count: 0 }
        || (value.AsString is { } text && Trim(text).Length == 0);

    /// <summary>Without spaces and invisible characters at its ends.</summary>
    public static string Trim(string text)
    {
        var rest = text.AsSpan();
        while (!rest.IsEmpty)
        {
            Rune.DecodeFromUtf16(rest, out var first, out var length);
            if (!Rune.IsWhiteSpace(first) && !IsInvisible(first))
            {
                break;
            }

            rest = rest[length..];
        }

        while (!rest.IsEmpty)
        {
            Rune.DecodeLastFromUtf16(rest, out var last, out var length);
            var before = rest[..^length];
            if (!Rune.IsWhiteSpace(last) && (!IsInvisible(last) || Shapes(last, before)))
            {
                break;
            }

            rest = before;
        }

        return rest.Length == text.Length ? text : rest.ToString();
    }

    /// <summary>Trimmed, with ASCII digits, signs and spaces, and without any invisible character.</summary>
    public static string Plain(string text) => PlainUntrimmed(text).Trim();

    public static string PlainUntrimmed(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        Span<char> units = stackalloc char[2];

        var plain = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (ToAscii(rune) is { } ascii)
            {
                plain.Append(ascii);
            }
            else if (!IsInvisible(rune))
            {
                plain.Append(units[..rune.EncodeToUtf16(units)]);
            }
        }

        return plain.ToString();
    }

    /// <summary>
    /// Unicode's default-ignorable characters, and the blank Braille cell that people use as a filler.
    /// </summary>
    public static bool IsInvisible(Rune rune) =>
        rune.Value switch
        {
            < 0xad => false,
            // Signs such as the Arabic end of a verse are formatting characters that show.
            (>= 0x600 and <= 0x605) or 0x6dd or 0x70f or 0x890 or 0x891 or 0x8e2 or 0x110bd or 0x110cd => false,
            0x34f or 0x115f or 0x1160 or 0x17b4 or 0x17b5 or 0x2800 or 0x3164 or 0xffa0 => true,
            _ => IsModifier(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format,
        };

    public static bool IsJoiner(Rune rune) => rune.Value is ZeroWidthNonJoiner or ZeroWidthJoiner;

    /// <summary>A variation selector, as in the emoji heart, or a tag, as in the flag of Wales.</summary>
    private static bool IsModifier(Rune rune) =>
        rune.Value is (>= 0xfe00 and <= 0xfe0f) or (>= 0x180b and <= 0x180d) or (>= 0xe0020 and <= 0xe01ef);

    /// <summary>Whether an invisible character changes how the one before it is drawn.</summary>
    private static bool Shapes(Rune invisible, ReadOnlySpan<char> before)
    {
        Rune.DecodeLastFromUtf16(before, out var previous, out _);
        if (IsModifier(invisible))
        {
            return !previous.IsAscii;
        }

        // Malayalam and its neighbours end words with a virama and a joiner.
        return IsJoiner(invisible) && Rune.GetUnicodeCategory(previous) == UnicodeCategory.NonSpacingMark;
    }

    private static char? ToAscii(Rune rune) =>
        rune.Value switch
        {
            < 0x80 => (char)rune.Value,
            // Full-width forms.
            >= 0xff01 and <= 0xff5e => (char)(rune.Value - 0xff01 + '!'),
            // Hyphens, dashes and minus signs.
            (>= 0x2010 and <= 0x2015) or 0x2212 or 0x58a or 0x5be or 0xfe58 or 0xfe63 => '-',
            // Apostrophes, and the accents and primes that are typed for them.
            (>= 0x2018 and <= 0x201b) or 0xb4 or 0x2b9 or 0x2bb or 0x2bc or 0x5f3 or 0x2032 => '\'',
            (>= 0x201c and <= 0x201f) or 0x5f4 or 0x2033 => '"',
            // The commas of Arabic and Adlam.
            0x60c or 0x2e41 => ',',
            _ when Rune.IsDigit(rune) => (char)('0' + (int)Rune.GetNumericValue(rune)),
            _ when Rune.IsWhiteSpace(rune) => ' ',
            _ => null,
        };
}
