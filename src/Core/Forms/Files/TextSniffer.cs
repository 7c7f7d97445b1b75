using System.Text;
using System.Text.RegularExpressions;

namespace FormState.Core.Forms.Files;

/// <summary>Tells the kinds of text file apart, which have no signatures.</summary>
internal static partial class TextSniffer
{
    /// <summary>Null where the file is empty or is not text.</summary>
    public static string? FindExtension(byte[] head)
    {
        // Without a byte-order mark, Latin-1 reads any encoding well enough to see its ASCII.
        using var reader = new StreamReader(
            new MemoryStream(head),
            Encoding.Latin1,
            detectEncodingFromByteOrderMarks: true
        );
        var text = reader.ReadToEnd().TrimStart();
        if (head.Length == 0 || text.AsSpan().ContainsAnyInRange('\0', '\u0008'))
        {
            return null;
        }

        return text switch
        {
            ['<', ..] => FindMarkupExtension(text),
            _ when text.StartsWith("BEGIN:VCALENDAR", StringComparison.OrdinalIgnoreCase) => "ics",
            _ when text.StartsWith("BEGIN:VCARD", StringComparison.OrdinalIgnoreCase) => "vcf",
            _ when Json().IsMatch(text) => "json",
            _ when ",;\t".Any(separator => HasEvenColumns(text, separator)) => "csv",
            _ => "txt",
        };
    }

    private static string FindMarkupExtension(string text)
    {
        var root = RootElement().Match(text).Groups["name"].Value.ToLowerInvariant();
        if (root == "svg")
        {
            return "svg";
        }

        var isXml = text.StartsWith("<?xml", StringComparison.Ordinal);
        var isHtmlPart =
            root is "head" or "body" or "script" or "iframe" or "div" or "p" or "a" or "h1" or "table" or "img";
        if (
            root == "html"
            || (isHtmlPart && !isXml)
            || text.StartsWith("<!doctype html", StringComparison.OrdinalIgnoreCase)
        )
        {
            return "html";
        }

        return isXml ? "xml" : "txt";
    }

    /// <summary>Its first two or three whole lines have the same number of separators outside quotes.</summary>
    private static bool HasEvenColumns(string text, char separator)
    {
        var wholeLines = Quoted().Replace(text, "").Split('\n', 4)[..^1];
        var counts = Array.ConvertAll(wholeLines, line => line.AsSpan().Count(separator));
        return counts.Length >= 2 && counts[0] > 0 && counts.All(count => count == counts[0]);
    }

    // It follows any declarations, comments and document type. Atomic groups keep the match linear.
    [GeneratedRegex(
        @"^(?>(\s+|<\?.*?\?>|<!--.*?-->|<!doctype(?>[^>\[]*)(\[.*?\]\s*)?>)*)<(\w+:)?(?<name>\w+)[\s/>]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex RootElement();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex("""^(\{\s*["}]|\[\s*[\[{"\]])""")]
    private static partial Regex Json();
}
