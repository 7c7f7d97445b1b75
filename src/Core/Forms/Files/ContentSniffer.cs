using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Files;

/// <summary>
/// Tells a file's type from its structure. Nothing is decoded or unpacked, so a hostile file costs no more than
/// another.
/// </summary>
internal static class ContentSniffer
{
    private const int HeadSize = 64 << 10;

    // Readers of PDF look this far for its header, and for its last line.
    private const int PdfMargin = 1024;

    private static readonly (int Offset, string Mark, string Extension)[] Signatures =
    [
        (0, "\u0089PNG\r\n\u001a\n", "png"),
        (0, "\u00ff\u00d8\u00ff", "jpg"),
        (0, "GIF87a", "gif"),
        (0, "GIF89a", "gif"),
        (0, "II*\0", "tif"),
        (0, "MM\0*", "tif"),
        (0, "II+\0", "tif"),
        (0, "MM\0+", "tif"),
        (0, "8BPS\0", "psd"),
        (0, "\0\0\0\fJXL ", "jxl"),
        (0, "%PDF-", "pdf"),
        (0, "%!PS", "ps"),
        (0, @"{\rtf", "rtf"),
        (0, "\u001f\u008b", "gz"),
        (0, "\u00fd7zXZ\0", "xz"),
        (4, "1AY&SY", "bz2"),
        (0, "7z\u00bc\u00af", "7z"),
        (0, "Rar!\u001a\a", "rar"),
        (257, "ustar\0", "tar"),
        (257, "ustar  \0", "tar"),
    ];

    public static (string MediaType, int? Width, int? Height) Sniff(Stream content)
    {
        var file = new FileBytes(content);
        var head = file.Read(0, HeadSize);
        var extension = FindExtension(head, file);
        var size = ImageSize.Read(extension, head, file);
        return (MediaTypes.ForExtension(extension ?? "") ?? MediaTypes.Unknown, size?.Width, size?.Height);
    }

    private static string? FindExtension(byte[] head, FileBytes file)
    {
        if (head.Has(0, "PK\u0003\u0004") || head.Has(0, "PK\u0005\u0006"))
        {
            return ZipSniffer.FindExtension(file);
        }

        if (head.Has(0, "\u00d0\u00cf\u0011\u00e0"))
        {
            return new CompoundFile(head, file).FindExtension();
        }

        var signed = Array.Find(Signatures, signature => head.Has(signature.Offset, signature.Mark)).Extension;
        return signed
            ?? FindBitmap(head)
            ?? MediaSniffer.FindExtension(head, file)
            ?? FindLatePdf(head, file)
            ?? TextSniffer.FindExtension(head);
    }

    // Their marks are short, so a field that follows is checked too.
    private static string? FindBitmap(byte[] head)
    {
        if (head.Has(0, "BM") && head.LittleEndian(14, 4) is 12 or 16 or 40 or 52 or 56 or 64 or 108 or 124)
        {
            return "bmp";
        }

        var iconCount = head.LittleEndian(4, 2);
        return head.Has(0, "\0\0\u0001\0") && head.LittleEndian(18, 4) == 6 + (16 * iconCount) ? "ico" : null;
    }

    /// <summary>
    /// Scripts that serve a PDF often print something before it. A text that only mentions one has no end mark.
    /// </summary>
    private static string? FindLatePdf(byte[] head, FileBytes file)
    {
        var start = head.AsSpan(0, Math.Min(head.Length, PdfMargin)).IndexOf("%PDF-"u8);
        if (start < 0)
        {
            return null;
        }

        var isAfterBlanks = head.AsSpan(0, start).TrimStart("\ufeff \t\r\n\0"u8).IsEmpty;
        var tail = file.Read(Math.Max(0, file.Length - PdfMargin), PdfMargin);
        return isAfterBlanks || tail.AsSpan().TrimEnd(" \r\n\0"u8).EndsWith("%%EOF"u8) ? "pdf" : null;
    }
}
