using System.Buffers.Binary;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Exports;

/// <summary>A submission's line in a chunk of an export.</summary>
/// <param name="Length">In bytes.</param>
internal readonly record struct ExportLine(long CreatedAt, int Length);

/// <summary>
/// The index of a chunk's lines: for each, its submission's time in 8 bytes and its length in 4, little-endian.
/// </summary>
internal static class ExportLines
{
    private const int EntrySize = sizeof(long) + sizeof(int);

    public static Task LockAsync(FormsContext db, string formKey) => db.LockAsync($"exports {formKey}");

    public static byte[] Pack(List<ExportLine> lines)
    {
        var packed = new byte[lines.Count * EntrySize];
        foreach (var (index, line) in lines.Index())
        {
            var entry = packed.AsSpan(index * EntrySize);
            BinaryPrimitives.WriteInt64LittleEndian(entry, line.CreatedAt);
            BinaryPrimitives.WriteInt32LittleEndian(entry[sizeof(long)..], line.Length);
        }

        return packed;
    }

    /// <summary>Cuts a submission out of every export of its form, finished or not.</summary>
    public static async Task RemoveAsync(FormsContext db, string key, long time)
    {
        await LockAsync(db, key);
        var exports = db.Exports.Where(export => export.FormKey == key);

        // A chunk that is being made may hold it too. This makes its worker start that chunk again.
        await exports.ExecuteUpdateAsync(set =>
            set.SetProperty(export => export.Revision, export => export.Revision + 1)
        );
        var places = await db
            .ExportChunks.Where(chunk =>
                exports.Any(export => export.Id == chunk.ExportId) && chunk.FirstRow <= time && chunk.LastRow >= time
            )
            .Select(chunk => new { chunk.ExportId, chunk.Position })
            .ToListAsync();

        // One at a time, since a form may have many exports.
        foreach (var place in places)
        {
            var chunk = await db.ExportChunks.FindAsync(place.ExportId, place.Position);
            if (chunk is not null)
            {
                RemoveLine(chunk, time);
                await db.SaveChangesAsync();
                db.Entry(chunk).State = EntityState.Detached;
            }
        }
    }

    private static ExportLine Unpack(byte[] entry) =>
        new(
            BinaryPrimitives.ReadInt64LittleEndian(entry),
            BinaryPrimitives.ReadInt32LittleEndian(entry.AsSpan(sizeof(long)))
        );

    private static void RemoveLine(ExportChunkEntity chunk, long createdAt)
    {
        var lines = chunk.Lines.Chunk(EntrySize).Select(Unpack).ToList();
        var start = lines.TakeWhile(line => line.CreatedAt < createdAt).Sum(line => line.Length);
        var length = lines.Find(line => line.CreatedAt == createdAt).Length;
        chunk.Bytes = [.. chunk.Bytes.AsSpan(0, start), .. chunk.Bytes.AsSpan(start + length)];
        chunk.Lines = Pack(lines.FindAll(line => line.CreatedAt != createdAt));
    }
}
