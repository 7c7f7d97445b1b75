using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Files;

/// <summary>
/// Tells the formats that are zip archives apart, by whole names in the central directory. The framework's reader would
/// load every entry of a hostile one.
/// </summary>
internal static class ZipSniffer
{
    private const int EndRecordSize = 22;
    private const int MaxCommentSize = ushort.MaxValue;
    private const int EntrySize = 46;
    private const int LocalHeaderSize = 30;
    private const int MaxDirectorySize = 4 << 20;

    public static string FindExtension(FileBytes file)
    {
        var directory = ReadDirectory(file);
        var offset = 0L;
        while (directory.Has(offset, "PK\u0001\u0002"))
        {
            var nameLength = directory.LittleEndian(offset + 28, 2);
            var extension = directory.Text(offset + EntrySize, nameLength).Replace('\\', '/').ToLowerInvariant() switch
            {
                "word/document.xml" or "word/document2.xml" => "docx",
                "xl/workbook.xml" or "xl/workbook.bin" => "xlsx",
                "ppt/presentation.xml" => "pptx",
                "mimetype" => ReadDeclaredType(file, directory, offset),
                _ => null,
            };
            if (extension is not null)
            {
                return extension;
            }

            // An extra field and a comment follow the name.
            offset +=
                EntrySize
                + nameLength
                + directory.LittleEndian(offset + 30, 2)
                + directory.LittleEndian(offset + 32, 2);
        }

        return "zip";
    }

    private static byte[] ReadDirectory(FileBytes file)
    {
        var tail = file.Read(Math.Max(0, file.Length - EndRecordSize - MaxCommentSize), EndRecordSize + MaxCommentSize);
        var end = tail.AsSpan().LastIndexOf("PK\u0005\u0006"u8);
        if (end < 0)
        {
            return [];
        }

        var size = tail.LittleEndian(end + 12, 4);
        var start = tail.LittleEndian(end + 16, 4);

        // In Zip64, a locator of 20 bytes before this record points to one with wider fields.
        if (tail.Has(end - 20, "PK\u0006\u0007"))
        {
            var wide = file.Read(tail.LittleEndian(end - 12, 8), 56);
            size = wide.LittleEndian(40, 8);
            start = wide.LittleEndian(48, 8);
        }

        return file.Read(start, Math.Min(size, MaxDirectorySize));
    }

    /// <summary>OpenDocument and EPUB hold their media type, uncompressed, in an entry named mimetype.</summary>
    private static string? ReadDeclaredType(FileBytes file, byte[] directory, long entry)
    {
        var start = directory.LittleEndian(entry + 42, 4);
        var header = file.Read(start, LocalHeaderSize);
        var contentStart = start + LocalHeaderSize + header.LittleEndian(26, 2) + header.LittleEndian(28, 2);
        var content = file.Read(contentStart, Math.Min(directory.LittleEndian(entry + 20, 4), 100));
        var declared = content.Text(0, content.Length).Trim();
        string[] extensions = ["odt", "ods", "odp", "odg", "epub"];
        return Array.Find(extensions, extension =>
            declared.StartsWith($"{MediaTypes.ForExtension(extension)}", StringComparison.Ordinal)
        );
    }
}
