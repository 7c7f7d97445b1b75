using System.Text;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Files;

/// <summary>
/// Tells a file's type from its bytes. Nothing is decoded or unpacked, so a hostile file costs no more than another.
/// Bytes are handled as Latin-1 text, which has one character for each.
/// </summary>
internal static class ContentSniffer
{
    private const int WindowSize = 64 << 10;

    // The first match wins, so "ftypavif" stands before "ftyp".
    private static readonly (int Offset, string Mark, string Extension)[] Signatures =
    [
        (0, "\u0089PNG\r\n\u001a\n", "png"),
        (0, "\u00ff\u00d8\u00ff", "jpg"),
        (0, "GIF87a", "gif"),
        (0, "GIF89a", "gif"),
        (8, "WEBPVP8", "webp"),
        (0, "II*\0", "tif"),
        (0, "MM\0*", "tif"),
        (4, "ftypavif", "avif"),
        (4, "ftyphei", "heic"),
        (4, "ftypmif1", "heic"),
        (0, "%PDF-", "pdf"),
        (0, @"{\rtf", "rtf"),
        (0, "\u001f\u008b", "gz"),
        (0, "7z\u00bc\u00af", "7z"),
        (0, "Rar!\u001a\a", "rar"),
        (0, "ID3\u0002", "mp3"),
        (0, "ID3\u0003", "mp3"),
        (0, "ID3\u0004", "mp3"),
        (0, "\u00ff\u00fb", "mp3"),
        (8, "WAVEfmt", "wav"),
        (0, "OggS\0", "ogg"),
        (0, "fLaC", "flac"),
        (4, "ftypM4A", "m4a"),
        (4, "ftypqt", "mov"),
        (4, "ftyp", "mp4"),
        (0, "\u001aE\u00df\u00a3", "webm"),
        (8, "AVI LIST", "avi"),
    ];

    private static readonly (string Name, string Extension)[] ZipEntries =
    [
        ("mimetypeapplication/vnd.oasis.opendocument.text", "odt"),
        ("mimetypeapplication/vnd.oasis.opendocument.spreadsheet", "ods"),
        ("mimetypeapplication/vnd.oasis.opendocument.presentation", "odp"),
        ("mimetypeapplication/epub+zip", "epub"),
        ("word/document", "docx"),
        ("xl/workbook", "xlsx"),
        ("ppt/presentation", "pptx"),
    ];

    private static readonly (string Name, string Extension)[] CompoundFileStreams =
    [
        (InUtf16("WordDocument"), "doc"),
        (InUtf16("Workbook"), "xls"),
        (InUtf16("PowerPoint Document"), "ppt"),
    ];

    public static (string MediaType, int? Width, int? Height) Sniff(Stream content)
    {
        var head = ReadWindow(content, 0);
        var extension = FindExtension(head, content);
        var size = ImageSize.Read(extension, Encoding.Latin1.GetBytes(head), content);
        var mediaType = MediaTypes.ForExtension(extension ?? "") ?? "application/octet-stream";
        return (mediaType, size?.Width, size?.Height);
    }

    private static string? FindExtension(string head, Stream content)
    {
        foreach (var (offset, mark, extension) in Signatures)
        {
            if (HasAt(head, offset, mark))
            {
                return extension;
            }
        }

        // "BM" alone begins many texts. A bitmap also has four reserved zeros.
        if (HasAt(head, 0, "BM") && HasAt(head, 6, "\0\0\0\0"))
        {
            return "bmp";
        }

        if (head is ['P', 'K', '\u0003' or '\u0005', '\u0004' or '\u0006', ..])
        {
            return FindEntry(ZipEntries, head, content) ?? "zip";
        }

        if (HasAt(head, 0, "\u00d0\u00cf\u0011\u00e0"))
        {
            return FindEntry(CompoundFileStreams, head, content);
        }

        return TextSniffer.FindExtension(head);
    }

    private static bool HasAt(string head, int offset, string mark) =>
        offset <= head.Length && head.AsSpan(offset).StartsWith(mark);

    /// <summary>An archive lists its entries at its start or at its end, so both are searched.</summary>
    private static string? FindEntry((string Name, string Extension)[] entries, string head, Stream content)
    {
        var ends = head + ReadWindow(content, Math.Max(0, content.Length - WindowSize));
        return Array.Find(entries, entry => ends.Contains(entry.Name, StringComparison.Ordinal)).Extension;
    }

    private static string InUtf16(string name) => string.Join('\0', name.ToCharArray());

    private static string ReadWindow(Stream content, long position)
    {
        var bytes = new byte[WindowSize];
        content.Position = position;
        var length = content.ReadAtLeast(bytes, WindowSize, throwOnEndOfStream: false);
        return Encoding.Latin1.GetString(bytes, 0, length);
    }
}
