namespace FormState.Core.Forms.Files;

/// <summary>Tags of the first directory in a TIFF structure, which Exif is too. One that is absent is 0.</summary>
internal readonly record struct TiffTags(long Width, long Height, long Orientation)
{
    private const int WidthTag = 0x100;
    private const int HeightTag = 0x101;
    private const int OrientationTag = 0x112;
    private const int BigTiff = 43;
    private const int MaxTags = 1_000;

    /// <param name="start">Where the structure begins. Its offsets count from there.</param>
    public static TiffTags Read(FileBytes file, long start)
    {
        var header = file.Read(start, 16);
        if (!header.Has(0, "II") && !header.Has(0, "MM"))
        {
            return default;
        }

        // BigTIFF has offsets and counts of 8 bytes.
        var isBigEndian = header.Has(0, "MM");
        var isBig = header.Number(2, 2, isBigEndian) == BigTiff;
        var offsetSize = isBig ? 8 : 4;
        var countSize = isBig ? 8 : 2;
        var directory = start + header.Number(offsetSize, offsetSize, isBigEndian);
        var count = Math.Min(file.Read(directory, countSize).Number(0, countSize, isBigEndian), MaxTags);

        // An entry is a tag, a type, a count and a value.
        var entrySize = 4 + (2 * offsetSize);
        var values = new Dictionary<long, long>();
        foreach (var entry in file.Read(directory + countSize, count * entrySize).Chunk(entrySize))
        {
            var valueSize = SizeOfType(entry.Number(2, 2, isBigEndian));
            values.TryAdd(entry.Number(0, 2, isBigEndian), entry.Number(4 + offsetSize, valueSize, isBigEndian));
        }

        return new TiffTags(
            values.GetValueOrDefault(WidthTag),
            values.GetValueOrDefault(HeightTag),
            values.GetValueOrDefault(OrientationTag)
        );
    }

    /// <summary>The orientations 5 to 8 lay an image on its side.</summary>
    public ImageSize? Orient(ImageSize? stored) => Orientation is >= 5 and <= 8 ? stored?.Turned : stored;

    private static int SizeOfType(long type) =>
        type switch
        {
            3 => 2,
            16 => 8,
            _ => 4,
        };
}
