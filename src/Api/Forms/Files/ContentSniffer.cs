using System.Text;
using System.Text.RegularExpressions;
using FormState.Api.Validation.Values;

namespace FormState.Api.Forms.Files;

/// <summary>Tells a file's type from its bytes. Nothing is decoded or unpacked, so a hostile file costs no more than another.</summary>
internal static partial class ContentSniffer
{
    private const int Window = 64 << 10;

    // Bytes as Latin-1 characters, at an offset.
    private static readonly (int Offset, string Mark, string Extension)[] Signatures =
    [
        (0, "\u0089PNG\r\n\u001a\n", "png"), (0, "\u00ff\u00d8\u00ff", "jpg"), (0, "GIF87a", "gif"), (0, "GIF89a", "gif"), (8, "WEBPVP8", "webp"),
        (0, "II*\0", "tif"), (0, "MM\0*", "tif"), (4, "ftypavif", "avif"), (4, "ftyphei", "heic"), (4, "ftypmif1", "heic"),
        (0, "%PDF-", "pdf"), (0, @"{\rtf", "rtf"), (0, "\u001f\u008b", "gz"), (0, "7z\u00bc\u00af", "7z"), (0, "Rar!\u001a\a", "rar"),
        (0, "ID3\u0002", "mp3"), (0, "ID3\u0003", "mp3"), (0, "ID3\u0004", "mp3"), (0, "\u00ff\u00fb", "mp3"), (8, "WAVEfmt", "wav"), (0, "OggS\0", "ogg"), (0, "fLaC", "flac"),
        (4, "ftypM4A", "m4a"), (4, "ftypqt", "mov"), (4, "ftyp", "mp4"), (0, "\u001aE\u00df\u00a3", "webm"), (8, "AVI LIST", "avi"),
    ];

    private static readonly (string Entry, string Extension)[] ZipKinds =
    [
        ("mimetypeapplication/vnd.oasis.opendocument.text", "odt"), ("mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "ods"),
        ("mimetypeapplication/vnd.oasis.opendocument.presentation", "odp"), ("mimetypeapplication/epub+zip", "epub"),
        ("word/document", "docx"), ("xl/workbook", "xlsx"), ("ppt/presentation", "pptx"),
    ];

    private static readonly (string Stream, string Extension)[] OfficeKinds = [("WordDocument", "doc"), ("Workbook", "xls"), ("PowerPoint Document", "ppt")];

    public static (string MediaType, int? Width, int? Height) Sniff(Stream content)
    {
        var head = Read(content, 0);
        var extension = Array.Find(Signatures, signature => head.AsSpan(Math.Min(signature.Offset, head.Length)).StartsWith(signature.Mark)).Extension ?? head switch
        {
            ['B', 'M', _, _, _, _, '\0', '\0', '\0', '\0', ..] => "bmp",
            ['P', 'K', '\u0003' or '\u0005', '\u0004' or '\u0006', ..] => KindIn(ZipKinds, name => name) ?? "zip",
            ['\u00d0', '\u00cf', '\u0011', '\u00e0', ..] => KindIn(OfficeKinds, name => string.Join('\0', name.ToCharArray())),
            _ => TextKind(head),
        };
        var size = ImageSize.Of(extension, Encoding.Latin1.GetBytes(head), content);
        return (MediaTypes.OfExtension(extension ?? "") ?? "application/octet-stream", size?.Width, size?.Height);

        // Archives list their entries at the start or at the end.
        string? KindIn((string Name, string Extension)[] kinds, Func<string, string> spelt) =>
            head + Read(content, Math.Max(0, content.Length - Window)) is var ends ? Array.Find(kinds, kind => ends.Contains(spelt(kind.Name), StringComparison.Ordinal)).Extension : null;
    }

    private static string Read(Stream content, long from)
    {
        var bytes = new byte[Window];
        content.Position = from;
        return Encoding.Latin1.GetString(bytes, 0, content.ReadAtLeast(bytes, Window, throwOnEndOfStream: false));
    }

    private static string? TextKind(string head)
    {
        var text = (head is ['\u00ff', '\u00fe', ..] or ['\u00fe', '\u00ff', ..] ? head[2..].Replace("\0", "", StringComparison.Ordinal) : head).TrimStart('\u00ef', '\u00bb', '\u00bf').TrimStart();
        var commas = text.Split('\n', 4)[..^1].Select(line => line.Count(character => character == ',')).ToList();
        return head.Length == 0 || text.AsSpan().ContainsAnyInRange('\0', '\u0008') ? null
            : text.StartsWith('<') ? Html().IsMatch(text) ? "html" : text.Contains("<svg", StringComparison.Ordinal) ? "svg" : text.StartsWith("<?xml", StringComparison.Ordinal) ? "xml" : "txt"
            : Json().IsMatch(text) ? "json"
            : commas is [> 0, _, ..] && commas.Distinct().Count() == 1 ? "csv"
            : "txt";
    }

    [GeneratedRegex(@"^<(!doctype html|html|head|body|script|iframe|div|p|a|h1|table|img)[\s>]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Html();

    [GeneratedRegex("""^(\{\s*["}]|\[\s*[\[{"\]])""")]
    private static partial Regex Json();
}
