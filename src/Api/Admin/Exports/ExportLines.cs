using System.Buffers.Binary;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Exports;

/// <summary>The index of a chunk's lines: for each, its submission's time in 8 bytes and its length in 4, little-endian.</summary>
internal static class ExportLines
{
    private const int EntrySize = sizeof(long) + sizeof(int);

    public static Task LockAsync(FormsContext db, string formKey) => db.LockAsync($"exports {formKey}");

    public static byte[] Pack(List<(long Row, int Length)> lines)
    {
        var packed = new byte[lines.Count * EntrySize];
        foreach (var (index, (row, length)) in lines.Index())
        {
            BinaryPrimitives.WriteInt64LittleEndian(packed.AsSpan(index * EntrySize), row);
            BinaryPrimitives.WriteInt32LittleEndian(packed.AsSpan((index * EntrySize) + sizeof(long)), length);
        }

        return packed;
    }

    /// <summary>Cuts a submission out of every export of its form, finished or not.</summary>
    public static async Task RemoveAsync(FormsContext db, SubmissionEntity submission)
    {
        var (key, time) = (submission.FormKey, submission.CreatedAt);
        await LockAsync(db, key);
        var exports = db.Exports.Where(export => export.FormKey == key);
        // A chunk that is being made may hold it too. This makes its worker start that chunk again.
        await exports.ExecuteUpdateAsync(export => export.SetProperty(row => row.Revision, row => row.Revision + 1));
        foreach (var chunk in await db.ExportChunks.Where(chunk => exports.Any(export => export.Id == chunk.ExportId) && chunk.FirstRow <= time && chunk.LastRow >= time).ToListAsync())
        {
            var lines = chunk.Lines.Chunk(EntrySize)
                .Select(entry => (Row: BinaryPrimitives.ReadInt64LittleEndian(entry), Length: BinaryPrimitives.ReadInt32LittleEndian(entry.AsSpan(sizeof(long))))).ToList();
            var (start, length) = (lines.TakeWhile(line => line.Row < time).Sum(line => line.Length), lines.Find(line => line.Row == time).Length);
            chunk.Bytes = [.. chunk.Bytes.AsSpan(0, start), .. chunk.Bytes.AsSpan(start + length)];
            chunk.Lines = Pack(lines.FindAll(line => line.Row != time));
        }
    }
}
