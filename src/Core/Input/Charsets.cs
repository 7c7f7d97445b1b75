using System.Text;
using System.Text.RegularExpressions;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>Character encodings by their labels, as the WHATWG Encoding standard reads them.</summary>
internal static partial class Charsets
{
    /// <summary>The hidden input that a browser fills with the encoding of its form post.</summary>
    public const string Field = "_charset_";

    private const int Utf8 = 65001;

    // The standard's labels that .NET lacks.
    private static readonly Dictionary<string, int> CodePagesByLabel = new (int CodePage, string Labels)[]
    {
        (Utf8, "utf8 unicode11utf8 unicode20utf8 x-unicode20utf8"),
        (866, "866 csibm866"),
        (874, "iso8859-11 iso885911"),
        (932, "windows-31j ms932"),
        (949, "windows-949"),
        (1250, "cp1250"),
        (1251, "cp1251"),
        (1252, "cp1252 x-cp1252 iso88591"),
        (1253, "cp1253 x-cp1253"),
        (1254, "cp1254 x-cp1254 iso88599 iso8859-9"),
        (1255, "cp1255 x-cp1255"),
        (1256, "x-cp1256"),
        (1257, "cp1257 x-cp1257"),
        (1258, "cp1258 x-cp1258"),
        (10000, "mac csmacintosh x-mac-roman"),
        (28592, "iso88592"),
        (28605, "iso8859-15 iso885915"),
        (54936, "x-gbk gb_2312"),
    }
        .SelectMany(entry => entry.Labels.Split(' ').Select(label => (label, entry.CodePage)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The encoding that a label names. Without one it is UTF-8.</summary>
    public static Result<Encoding> Find(string label)
    {
        var name = label.Trim();
        try
        {
            var codePage = name.Length == 0 ? Utf8 : Widen(CodePageOf(name));
            return codePage == Utf8
                ? BodyEncoding.StrictUtf8
                : Encoding.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return ProblemKind.UnsupportedMediaType.Because(
                $"The charset {Wording.Quote(label)} is not known. Send UTF-8."
            );
        }
    }

    /// <summary>The encoding that a _charset_ field names. A page in UTF-16 posts its forms in UTF-8.</summary>
    public static Result<Encoding> FindForPost(string label)
    {
        var encoding = Find(label);
        return encoding.Value is UnicodeEncoding ? BodyEncoding.StrictUtf8 : encoding;
    }

    /// <summary>A form field's text, or null where the bytes are not valid in the encoding.</summary>
    public static string? DecodeField(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            var text = encoding.GetString(bytes);
            return encoding.CodePage == Utf8
                ? text
                : CharacterReference().Replace(text, match => Restore(match, encoding));
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    private static int CodePageOf(string label) =>
        CodePagesByLabel.TryGetValue(label, out var codePage) ? codePage : Encoding.GetEncoding(label).CodePage;

    /// <summary>Browsers use a larger encoding than these labels name. In "ISO-8859-1", the byte 0x80 is €.</summary>
    private static int Widen(int codePage) =>
        codePage switch
        {
            20127 or 28591 => 1252,
            28599 => 1254,
            936 or 20936 => 54936,
            51949 => 949,
            _ => codePage,
        };

    /// <summary>
    /// A browser writes a character that the encoding lacks as &amp;#321;. A reference to one that it has was typed.
    /// </summary>
    private static string Restore(Match reference, Encoding encoding)
    {
        if (!Rune.TryCreate(reference.Number("code"), out var rune) || rune.IsAscii)
        {
            return reference.Value;
        }

        // With a fallback of nothing, such a character takes no bytes.
        var lenient = Encoding.GetEncoding(
            encoding.CodePage,
            new EncoderReplacementFallback(""),
            DecoderFallback.ExceptionFallback
        );
        return lenient.GetByteCount(rune.ToString()) == 0 ? rune.ToString() : reference.Value;
    }

    [GeneratedRegex("&#(?<code>[0-9]{3,7});")]
    private static partial Regex CharacterReference();
}
