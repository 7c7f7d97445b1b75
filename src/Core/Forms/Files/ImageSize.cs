namespace FormState.Core.Forms.Files;

/// <summary>An image's width and height as it is seen, which is after any turn that its camera noted.</summary>
internal readonly record struct ImageSize(int Width, int Height)
{
    private const int FourteenBits = 0x3fff;

    public ImageSize Turned => new(Height, Width);

    /// <summary>Null unless both sides are positive and fit an int.</summary>
    public static ImageSize? Create(long width, long height) =>
        width is > 0 and <= int.MaxValue && height is > 0 and <= int.MaxValue
            ? new ImageSize((int)width, (int)height)
            : null;

    public static ImageSize? Read(string? extension, byte[] head, FileBytes file) =>
        extension switch
        {
            "png" => ReadPng(head, file),
            "gif" => Create(head.LittleEndian(6, 2), head.LittleEndian(8, 2)),
            "bmp" => ReadBmp(head),
            "psd" => Create(head.BigEndian(18, 4), head.BigEndian(14, 4)),
            "webp" => ReadWebp(head, file),
            "avif" or "heic" => HeifReader.ReadSize(file),
            "jpg" => ReadJpeg(file),
            "tif" => ReadTiff(file),
            _ => null,
        };

    private static ImageSize? ReadTiff(FileBytes file)
    {
        var tags = TiffTags.Read(file, 0);
        return tags.Orient(Create(tags.Width, tags.Height));
    }

    private static ImageSize? ReadPng(byte[] head, FileBytes file)
    {
        var size = Create(head.BigEndian(16, 4), head.BigEndian(20, 4));

        // A chunk is its length, its name, its data and a checksum. Exif comes before the pixels.
        var position = 8L;
        var chunk = file.Read(position, 8);
        while (chunk.Text(4, 4) is not ("" or "IDAT" or "eXIf"))
        {
            position += 12 + chunk.BigEndian(0, 4);
            chunk = file.Read(position, 8);
        }

        return chunk.Has(4, "eXIf") ? TiffTags.Read(file, position + 8).Orient(size) : size;
    }

    private static ImageSize? ReadBmp(byte[] head)
    {
        // The header of OS/2 has 12 bytes, and sides of 16 bits.
        if (head.LittleEndian(14, 4) == 12)
        {
            return Create(head.LittleEndian(18, 2), head.LittleEndian(20, 2));
        }

        // A negative height means that the rows run top down.
        long height = (int)head.LittleEndian(22, 4);
        return Create(head.LittleEndian(18, 4), Math.Abs(height));
    }

    private static ImageSize? ReadWebp(byte[] head, FileBytes file)
    {
        // The extended form has 24 bits a side and the lossless one 14, both less one.
        var lossless = head.LittleEndian(21, 4);
        return head.Text(12, 4) switch
        {
            "VP8X" when head.Length >= 30 => ReadWebpExif(file)
                .Orient(Create(1 + head.LittleEndian(24, 3), 1 + head.LittleEndian(27, 3))),
            "VP8L" when head.Length >= 25 => Create(
                1 + (lossless & FourteenBits),
                1 + ((lossless >> 14) & FourteenBits)
            ),
            _ => Create(head.LittleEndian(26, 2) & FourteenBits, head.LittleEndian(28, 2) & FourteenBits),
        };
    }

    private static TiffTags ReadWebpExif(FileBytes file)
    {
        // A chunk is its name, its length, and its data padded to an even length.
        var position = 12L;
        var chunk = file.Read(position, 8);
        while (chunk.Text(0, 4) is not ("" or "EXIF"))
        {
            var length = chunk.LittleEndian(4, 4);
            position += 8 + length + (length % 2);
            chunk = file.Read(position, 8);
        }

        return TiffTags.Read(file, position + 8);
    }

    // The frame header may follow any amount of metadata, so the segments are skipped one by one.
    private static ImageSize? ReadJpeg(FileBytes file)
    {
        TiffTags? exif = null;
        var position = 2L;
        while (file.Read(position, 10) is [0xff, var marker, ..] segment)
        {
            if (marker is >= 0xc0 and <= 0xcf and not (0xc4 or 0xc8 or 0xcc))
            {
                return (exif ?? default).Orient(Create(segment.BigEndian(7, 2), segment.BigEndian(5, 2)));
            }

            if (marker == 0xe1 && segment.Has(4, "Exif\0"))
            {
                exif ??= TiffTags.Read(file, position + 10);
            }

            var isPadding = marker == 0xff;
            position += isPadding ? 1 : 2 + segment.BigEndian(2, 2);
        }

        return null;
    }
}
