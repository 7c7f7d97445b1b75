namespace FormState.Core.Forms.Files;

/// <summary>Tells sound and video apart, and the images that share their containers.</summary>
internal static class MediaSniffer
{
    private const int Id3HeaderSize = 10;

    public static string? FindExtension(byte[] head, FileBytes file) =>
        head.Text(0, 4) switch
        {
            "RIFF" or "RIFX" or "RF64" or "FORM" => FindChunkedType(head),
            "OggS" when head.Has(4, "\0") => head.AsSpan().IndexOf("theora"u8) is >= 0 and < 512 ? "ogv" : "ogg",
            "fLaC" => "flac",
            "MThd" when head.Has(4, "\0") => "mid",
            "#!AM" when head.Has(4, "R") => "amr",
            "FLV\u0001" => "flv",
            "0&\u00b2u" => "wmv",
            "\0\0\u0001\u00ba" or "\0\0\u0001\u00b3" => "mpg",
            "\u001aE\u00df\u00a3" => ReadDocType(head) == "webm" ? "webm" : "mkv",
            "ID3\u0002" or "ID3\u0003" or "ID3\u0004" => FindAfterTag(head, file),
            _ => FindByBrand(head) ?? FindFrameType(head),
        };

    private static string? FindChunkedType(byte[] head) =>
        head.Text(8, 4) switch
        {
            "WAVE" => "wav",
            "AVI " => "avi",
            "WEBP" => "webp",
            "AIFF" or "AIFC" => "aiff",
            _ => null,
        };

    /// <summary>An MP4 or HEIF file begins with a box that lists its brands, the main one first.</summary>
    private static string? FindByBrand(byte[] head)
    {
        if (!head.Has(0, "\0"))
        {
            return null;
        }

        if (!head.Has(4, "ftyp"))
        {
            // QuickTime had no brands at first.
            return head.Text(4, 4) is "moov" or "mdat" or "wide" ? "mov" : null;
        }

        var otherCount = (int)Math.Clamp((head.BigEndian(0, 4) - 16) / 4, 0, 64);
        var others = Enumerable.Range(0, otherCount).Select(index => head.Text(16 + (4 * index), 4));
        return head.Text(8, 4) switch
        {
            "mif1" or "msf1" or "miaf" => others.Any(brand => brand is "avif" or "avis") ? "avif" : "heic",
            "avif" or "avis" => "avif",
            "heic" or "heix" or "heim" or "heis" or "hevc" or "hevx" => "heic",
            "M4A " or "M4B " => "m4a",
            "qt  " => "mov",
            ['3', 'g', ..] => "3gp",
            // A raw photo from a Canon camera.
            "crx " => null,
            _ => "mp4",
        };
    }

    /// <summary>Matroska and WebM differ in one element of their header.</summary>
    private static string ReadDocType(byte[] head)
    {
        const int DocType = 0x4282;
        var offset = 4 + WidthOfNumber(head, 4);
        while (offset < Math.Min(head.Length, 256))
        {
            var id = head.BigEndian(offset, WidthOfNumber(head, offset));
            offset += WidthOfNumber(head, offset);

            // The sizes here fit their last byte, in which a size of one byte also has the bit that marks its width.
            var width = WidthOfNumber(head, offset);
            var size = (int)head.BigEndian(offset + width - 1, 1) & 0x7f;
            offset += width;
            if (id == DocType)
            {
                return head.Text(offset, size).TrimEnd('\0');
            }

            offset += size;
        }

        return "";
    }

    // Each leading zero bit of the first byte stands for one more byte.
    private static int WidthOfNumber(byte[] head, int offset) =>
        Math.Min(byte.LeadingZeroCount((byte)head.BigEndian(offset, 1)) + 1, 8);

    /// <summary>An ID3 tag may stand before any sound. Its size has seven bits in each byte.</summary>
    private static string FindAfterTag(byte[] head, FileBytes file)
    {
        var size = Enumerable.Range(6, 4).Aggregate(0L, (sum, offset) => (sum << 7) + head.BigEndian(offset, 1));
        var sound = file.Read(Id3HeaderSize + size, 4);
        return sound.Has(0, "fLaC") ? "flac" : FindFrameType(sound) ?? "mp3";
    }

    /// <summary>
    /// A frame of MPEG audio begins with eleven set bits, then its version, layer, bit rate and sample rate.
    /// </summary>
    private static string? FindFrameType(byte[] head)
    {
        if (head is not [0xff, >= 0xe0 and var kind, var rates, ..])
        {
            return null;
        }

        var version = (kind >> 3) & 3;
        var layer = (kind >> 1) & 3;
        if (layer == 0)
        {
            return kind >= 0xf0 ? "aac" : null;
        }

        // Layer I, which has the code 3, is long out of use. Its header could be the byte-order mark of UTF-16.
        var isValid = version != 1 && layer != 3 && rates >> 4 != 15 && ((rates >> 2) & 3) != 3;
        return isValid ? "mp3" : null;
    }
}
