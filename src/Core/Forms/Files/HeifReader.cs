namespace FormState.Core.Forms.Files;

/// <summary>
/// Reads the size of a HEIC or AVIF file's primary image. A phone's photo also holds tiles and a thumbnail, each with
/// a size of its own.
/// </summary>
internal static class HeifReader
{
    private const int MaxMetaSize = 1 << 20;
    private const int MaxBoxes = 4_096;

    // Most boxes begin with a version of one byte and flags of three.
    private const int VersionSize = 4;

    public static ImageSize? ReadSize(FileBytes file)
    {
        var meta = ReadMeta(file);
        var boxes = ListBoxes(meta, VersionSize);
        var primary = Find(boxes, "pitm");
        var primaryId = primary.BigEndian(VersionSize, primary is [0, ..] ? 2 : 4);
        var propertyBoxes = ListBoxes(Find(boxes, "iprp"), 0);
        var properties = ListBoxes(Find(propertyBoxes, "ipco"), 0);

        ImageSize? size = null;
        var isTurned = false;
        foreach (var number in FindPropertyNumbers(Find(propertyBoxes, "ipma"), primaryId))
        {
            var property = properties.ElementAtOrDefault(number - 1);
            switch (property?.Type)
            {
                case "ispe":
                    size ??= ImageSize.Create(
                        property.Body.BigEndian(VersionSize, 4),
                        property.Body.BigEndian(VersionSize + 4, 4)
                    );
                    break;
                case "clap":
                    // Encoders pad a picture to whole blocks, and crop it here.
                    size = ImageSize.Create(ReadFraction(property.Body, 0), ReadFraction(property.Body, 8)) ?? size;
                    break;
                case "irot":
                    isTurned = property.Body.BigEndian(0, 1) % 2 == 1;
                    break;
            }
        }

        return isTurned ? size?.Turned : size;
    }

    private static long ReadFraction(byte[] body, int offset) =>
        body.BigEndian(offset, 4) / Math.Max(body.BigEndian(offset + 4, 4), 1);

    private static byte[] Find(List<Box> boxes, string type) => boxes.Find(box => box.Type == type)?.Body ?? [];

    private static byte[] ReadMeta(FileBytes file)
    {
        var position = 0L;
        while (true)
        {
            // A size of 1 says that one of 8 bytes follows the type.
            var header = file.Read(position, 16);
            var headerSize = header.BigEndian(0, 4) == 1 ? 16 : 8;
            var size = headerSize == 16 ? header.BigEndian(8, 8) : header.BigEndian(0, 4);
            if (size < headerSize)
            {
                return [];
            }

            if (header.Has(4, "meta"))
            {
                return file.Read(position + headerSize, Math.Min(size - headerSize, MaxMetaSize));
            }

            position += size;
        }
    }

    private static List<Box> ListBoxes(byte[] bytes, int start)
    {
        var boxes = new List<Box>();
        var offset = start;
        while (boxes.Count < MaxBoxes)
        {
            var size = bytes.BigEndian(offset, 4);
            if (size < 8 || size > bytes.Length - offset)
            {
                break;
            }

            boxes.Add(new Box(bytes.Text(offset + 4, 4), bytes[(offset + 8)..(offset + (int)size)]));
            offset += (int)size;
        }

        return boxes;
    }

    /// <summary>
    /// The properties of one item, counted from 1. The top bit of each number only says if it is essential.
    /// </summary>
    private static IEnumerable<int> FindPropertyNumbers(byte[] associations, long itemId)
    {
        var idSize = associations is [0, ..] ? 2 : 4;
        var numberSize = associations.BigEndian(3, 1) % 2 == 1 ? 2 : 1;
        var mask = numberSize == 2 ? 0x7fff : 0x7f;
        var offset = VersionSize + 4;
        while (offset < associations.Length)
        {
            var first = offset + idSize + 1;
            var count = (int)associations.BigEndian(offset + idSize, 1);
            if (associations.BigEndian(offset, idSize) == itemId)
            {
                return Enumerable
                    .Range(0, count)
                    .Select(index => (int)associations.BigEndian(first + (index * numberSize), numberSize) & mask);
            }

            offset = first + (count * numberSize);
        }

        return [];
    }

    private sealed record Box(string Type, byte[] Body);
}
