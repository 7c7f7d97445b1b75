using static System.Buffers.Binary.BinaryPrimitives;

namespace FormState.Api.Forms.Files;

/// <summary>An image's width and height, from its header.</summary>
internal static class ImageSize
{
    private const int MostJpegSegments = 1_000;

    public static (int Width, int Height)? Of(string? extension, ReadOnlySpan<byte> head, Stream content)
    {
        (int Width, int Height)? size = head.Length < 30 ? null : extension switch
        {
            "png" => (ReadInt32BigEndian(head[16..]), ReadInt32BigEndian(head[20..])),
            "gif" => (ReadUInt16LittleEndian(head[6..]), ReadUInt16LittleEndian(head[8..])),
            // A negative height means that the rows run top down.
            "bmp" => (ReadInt32LittleEndian(head[18..]), (int)Math.Abs((long)ReadInt32LittleEndian(head[22..]))),
            "webp" when head[15] == 'X' => (1 + (ReadInt32LittleEndian(head[23..]) >>> 8), 1 + (ReadInt32LittleEndian(head[26..]) >>> 8)),
            "webp" when head[15] == 'L' && ReadInt32LittleEndian(head[21..]) is var bits => (1 + (bits & 0x3fff), 1 + ((bits >> 14) & 0x3fff)),
            "webp" => (ReadUInt16LittleEndian(head[26..]) & 0x3fff, ReadUInt16LittleEndian(head[28..]) & 0x3fff),
            "avif" or "heic" when head[..^16].IndexOf("ispe"u8) is >= 0 and var box => (ReadInt32BigEndian(head[(box + 8)..]), ReadInt32BigEndian(head[(box + 12)..])),
            "jpg" => OfJpeg(content),
            _ => null,
        };
        return size is ( > 0, > 0) ? size : null;
    }

    // The frame header may follow any amount of metadata, so the segments are skipped one by one.
    private static (int, int)? OfJpeg(Stream content)
    {
        Span<byte> segment = stackalloc byte[9];
        content.Position = 2;
        for (var count = 0; count < MostJpegSegments && content.ReadAtLeast(segment, segment.Length, throwOnEndOfStream: false) == segment.Length && segment[0] == 0xff; count++)
        {
            if (segment[1] is >= 0xc0 and <= 0xcf and not (0xc4 or 0xc8 or 0xcc))
            {
                return (ReadUInt16BigEndian(segment[7..]), ReadUInt16BigEndian(segment[5..]));
            }

            content.Position += (segment[1] == 0xff ? 1 : 2 + ReadUInt16BigEndian(segment[2..])) - segment.Length;
        }

        return null;
    }
}
