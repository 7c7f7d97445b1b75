using static System.Buffers.Binary.BinaryPrimitives;

namespace FormState.Core.Forms.Files;

/// <summary>An image's width and height, from its header.</summary>
internal readonly record struct ImageSize(int Width, int Height)
{
    private const int MinHeaderLength = 30;
    private const int MaxJpegSegments = 1_000;
    private const int FourteenBits = 0x3fff;

    public static ImageSize? Read(string? extension, ReadOnlySpan<byte> head, Stream content)
    {
        if (head.Length < MinHeaderLength)
        {
            return null;
        }

        var size = extension switch
        {
            "png" => new ImageSize(ReadInt32BigEndian(head[16..]), ReadInt32BigEndian(head[20..])),
            "gif" => new ImageSize(ReadUInt16LittleEndian(head[6..]), ReadUInt16LittleEndian(head[8..])),
            "bmp" => ReadBmp(head),
            "webp" => ReadWebp(head),
            "avif" or "heic" => ReadHeif(head),
            "jpg" => ReadJpeg(content),
            _ => null,
        };
        return size is { Width: > 0, Height: > 0 } ? size : null;
    }

    // A negative height means that the rows run top down.
    private static ImageSize ReadBmp(ReadOnlySpan<byte> head) =>
        new(ReadInt32LittleEndian(head[18..]), (int)Math.Abs((long)ReadInt32LittleEndian(head[22..])));

    private static ImageSize ReadWebp(ReadOnlySpan<byte> head)
    {
        // The extended form has 24 bits a side and the lossless one 14, both less one.
        if (head[12..].StartsWith("VP8X"u8))
        {
            return new ImageSize(
                1 + (ReadInt32LittleEndian(head[23..]) >>> 8),
                1 + (ReadInt32LittleEndian(head[26..]) >>> 8)
            );
        }

        if (head[12..].StartsWith("VP8L"u8))
        {
            var bits = ReadInt32LittleEndian(head[21..]);
            return new ImageSize(1 + (bits & FourteenBits), 1 + ((bits >> 14) & FourteenBits));
        }

        return new ImageSize(
            ReadUInt16LittleEndian(head[26..]) & FourteenBits,
            ReadUInt16LittleEndian(head[28..]) & FourteenBits
        );
    }

    private static ImageSize? ReadHeif(ReadOnlySpan<byte> head)
    {
        var box = head[..^16].IndexOf("ispe"u8);
        return box < 0
            ? null
            : new ImageSize(ReadInt32BigEndian(head[(box + 8)..]), ReadInt32BigEndian(head[(box + 12)..]));
    }

    // The frame header may follow any amount of metadata, so the segments are skipped one by one.
    private static ImageSize? ReadJpeg(Stream content)
    {
        Span<byte> segment = stackalloc byte[9];
        var position = 2L;
        for (var count = 0; count < MaxJpegSegments; count++)
        {
            content.Position = position;
            var length = content.ReadAtLeast(segment, segment.Length, throwOnEndOfStream: false);
            if (length < segment.Length || segment[0] != 0xff)
            {
                return null;
            }

            var marker = segment[1];
            if (marker is >= 0xc0 and <= 0xcf and not (0xc4 or 0xc8 or 0xcc))
            {
                return new ImageSize(ReadUInt16BigEndian(segment[7..]), ReadUInt16BigEndian(segment[5..]));
            }

            var isPadding = marker == 0xff;
            position += isPadding ? 1 : 2 + ReadUInt16BigEndian(segment[2..]);
        }

        return null;
    }
}
