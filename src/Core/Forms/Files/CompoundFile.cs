using System.Text;

namespace FormState.Core.Forms.Files;

/// <summary>
/// The container of Office files before 2007. Only the streams at its top tell its type, since a document may have a
/// workbook inside it.
/// </summary>
internal sealed class CompoundFile(byte[] header, FileBytes file)
{
    private const int EntrySize = 128;
    private const int MaxDirectorySectors = 2_000;
    private const int TableSectorsInHeader = 109;
    private const int MaxTableListSectors = 100;

    // Sector numbers from here on are marks, such as the end of a chain.
    private const long FirstMark = 0xfffffffa;

    private readonly int sectorSize = header.LittleEndian(30, 2) == 12 ? 4096 : 512;

    public string? FindExtension()
    {
        var directory = ReadDirectory();
        var seen = new HashSet<long>();

        // The root's children are a binary tree, in which each entry names a left and a right one.
        var waiting = new Stack<long>([directory.LittleEndian(76, 4)]);
        while (waiting.TryPop(out var entry))
        {
            var offset = entry * EntrySize;
            if (offset > directory.Length - EntrySize || !seen.Add(entry))
            {
                continue;
            }

            if (ExtensionFor(Encoding.Unicode.GetString(directory, (int)offset, 64).Split('\0')[0]) is { } extension)
            {
                return extension;
            }

            waiting.Push(directory.LittleEndian(offset + 68, 4));
            waiting.Push(directory.LittleEndian(offset + 72, 4));
        }

        return null;
    }

    private static string? ExtensionFor(string stream) =>
        stream.ToLowerInvariant() switch
        {
            "worddocument" => "doc",
            "workbook" or "book" => "xls",
            "powerpoint document" => "ppt",
            "__properties_version1.0" => "msg",
            _ => null,
        };

    private byte[] ReadDirectory()
    {
        var directory = new List<byte>();
        var seen = new HashSet<long>();
        for (var sector = header.LittleEndian(48, 4); sector < FirstMark; sector = NextSector(sector))
        {
            if (!seen.Add(sector) || seen.Count > MaxDirectorySectors)
            {
                break;
            }

            directory.AddRange(file.Read(PositionOf(sector), sectorSize));
        }

        return [.. directory];
    }

    /// <summary>Looks a sector up in the allocation table, whose own sectors the header lists.</summary>
    private long NextSector(long sector)
    {
        var (tableSector, slot) = Math.DivRem(sector, sectorSize / 4);
        return ReadSlot(FindTableSector(tableSector), slot);
    }

    private long FindTableSector(long index)
    {
        if (index < TableSectorsInHeader)
        {
            return header.LittleEndian(76 + (4 * index), 4);
        }

        // The list goes on in a chain of sectors. The last slot of each names the next.
        var lastSlot = (sectorSize / 4) - 1;
        var (hops, slot) = Math.DivRem(index - TableSectorsInHeader, lastSlot);
        var listSector = header.LittleEndian(68, 4);
        for (var hop = 0; hop < Math.Min(hops, MaxTableListSectors); hop++)
        {
            listSector = ReadSlot(listSector, lastSlot);
        }

        return ReadSlot(listSector, slot);
    }

    private long ReadSlot(long sector, long slot) => file.Read(PositionOf(sector) + (4 * slot), 4).LittleEndian(0, 4);

    private long PositionOf(long sector) => (sector + 1) * sectorSize;
}
