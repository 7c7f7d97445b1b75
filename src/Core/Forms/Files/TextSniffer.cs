using System.Text.RegularExpressions;

namespace FormState.Core.Forms.Files;

/// <summary>Tells the kinds of text file apart, which have no signatures.</summary>
internal static partial class TextSniffer
{
    /// <summary>Null where the file is empty or is not text.</summary>
    /// <param name="head">The file's first bytes, as Latin-1.</param>
    public static string? FindExtension(string head)
    {
        var text = WithoutEncoding(head).TrimStart();
        if (head.Length == 0 || text.AsSpan().ContainsAnyInRange('\0', '\u0008'))
        {
            return null;
        }

        if (text.StartsWith('<'))
        {
            return FindMarkupExtension(text);
        }

        if (Json().IsMatch(text))
        {
            return "json";
        }

        return LooksLikeCsv(text) ? "csv" : "txt";
    }

    /// <summary>
    /// Drops a byte-order mark. Of UTF-16 it also drops the zero bytes, which leaves its ASCII readable.
    /// </summary>
    private static string WithoutEncoding(string head)
    {
        var isUtf16 = head is ['\u00ff', '\u00fe', ..] or ['\u00fe', '\u00ff', ..];
        var text = isUtf16 ? head[2..].Replace("\0", "", StringComparison.Ordinal) : head;
        return text.TrimStart('\u00ef', '\u00bb', '\u00bf');
    }

    private static string FindMarkupExtension(string text)
    {
        if (Html().IsMatch(text))
        {
            return "html";
        }

        if (text.Contains("<svg", StringComparison.Ordinal))
        {
            return "svg";
        }

        return text.StartsWith("<?xml", StringComparison.Ordinal) ? "xml" : "txt";
    }

    /// <summary>Its first two or three whole lines have the same number of commas.</summary>
    private static bool LooksLikeCsv(string text)
    {
        var wholeLines = text.Split('\n', 4)[..^1];
        var commas = Array.ConvertAll(wholeLines, line => line.AsSpan().Count(','));
        return commas.Length >= 2 && commas[0] > 0 && commas.All(count => count == commas[0]);
    }

    [GeneratedRegex(
        @"^<(!doctype html|html|head|body|script|iframe|div|p|a|h1|table|img)[\s>]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Html();

    [GeneratedRegex("""^(\{\s*["}]|\[\s*[\[{"\]])""")]
    private static partial Regex Json();
}
