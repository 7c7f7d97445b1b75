using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Core.Forms.Definitions;
using FormState.Core.Validation.Values;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Files;

/// <summary>Files in the database, written and read a chunk at a time.</summary>
internal sealed class FileStore(Database database, IClock clock)
{
    private const int ChunkSize = 256 << 10;

    public async Task AddAsync(FormsContext db, Upload upload, Form form, FormField field, string token)
    {
        var facts = upload.Facts;
        db.Files.Add(
            new FileEntity
            {
                Id = upload.Id,
                FormKey = form.Key,
                Field = field.FullName,
                Name = facts.Name,
                Size = facts.Size,
                MediaType = facts.MediaType,
                Width = facts.Width,
                Height = facts.Height,
                TokenHash = Secrets.Hash(token),
                CreatedAt = clock.Now(),
            }
        );
        await db.SaveChangesAsync();

        // Plain SQL, since the change tracker would hold on to every chunk.
        var buffer = new byte[(int)Math.Min(ChunkSize, facts.Size)];
        upload.Content.Position = 0;
        for (var position = 0; position < CountChunks(facts.Size); position++)
        {
            var read = upload.Content.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            var bytes = read == buffer.Length ? buffer : buffer[..read];
            await db.Database.ExecuteSqlAsync(
                $"""INSERT INTO "FileChunks" ("FileId", "Position", "Bytes") VALUES ({upload.Id}, {position}, {bytes})"""
            );
        }
    }

    public async Task<List<FileEntity>> FindAsync(string formKey, List<Guid> ids, CancellationToken cancel)
    {
        if (ids.Count == 0)
        {
            return [];
        }

        return await database.ReadAsync(
            db =>
                db.Files.AsNoTracking()
                    .Where(file => file.FormKey == formKey && ids.Contains(file.Id))
                    .ToListAsync(cancel),
            cancel
        );
    }

    public async Task<FileEntity?> FindAsync(string id, CancellationToken cancel)
    {
        if (!Guid.TryParse(id, out var fileId))
        {
            return null;
        }

        return await database.ReadAsync(
            db => db.Files.AsNoTracking().FirstOrDefaultAsync(file => file.Id == fileId, cancel),
            cancel
        );
    }

    /// <summary>
    /// Only a raster image is shown in the browser. Anything else could hold a script, so it is a download.
    /// </summary>
    public IResult Serve(FileEntity file) =>
        new ChunkedDownload
        {
            MediaType = file.MediaType,
            Name = file.Name,
            Inline = MediaTypes.IsRasterImage(file.MediaType),
            Length = file.Size,
            Chunks = CountChunks(file.Size),
            ReadChunk = (position, cancel) => ReadChunkAsync(file.Id, position, cancel),
        };

    private static int CountChunks(long size) => (int)((size + ChunkSize - 1) / ChunkSize);

    private Task<byte[]?> ReadChunkAsync(Guid fileId, int position, CancellationToken cancel) =>
        database.ReadAsync(
            db =>
                db.FileChunks.Where(chunk => chunk.FileId == fileId && chunk.Position == position)
                    .Select(chunk => chunk.Bytes)
                    .FirstOrDefaultAsync(cancel),
            cancel
        );
}
