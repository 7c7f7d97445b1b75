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
    private const int ChunksInWrite = 8;
    private const int FilesInDelete = 100;

    private static readonly Duration LooseLifetime = Duration.FromDays(1);

    /// <summary>
    /// Stores a file that belongs to nobody yet. It takes several short transactions, but no one knows its id before
    /// the last, and the sweeper removes what a crash leaves.
    /// </summary>
    public async Task AddAsync(Upload upload, Form form, FormField field, string token)
    {
        var facts = upload.Facts;
        var file = new FileEntity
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
        };
        upload.Content.Position = 0;
        foreach (var positions in Enumerable.Range(0, CountChunks(facts.Size)).Chunk(ChunksInWrite))
        {
            var chunks = Array.ConvertAll(positions, position => ReadChunk(upload, position));
            await database.WriteAsync(db =>
            {
                if (positions[0] == 0)
                {
                    db.Files.Add(file);
                }

                db.FileChunks.AddRange(chunks);
                return Task.CompletedTask;
            });
        }
    }

    /// <summary>Deletes files that were stored for a submission which then failed.</summary>
    public async Task DiscardAsync(List<Guid> ids)
    {
        await database.WriteAsync(db =>
            FileClaims.DiscardAsync(db.Files.Where(file => ids.Contains(file.Id) && file.SubmissionId == null))
        );
        await DeleteOverdueAsync(CancellationToken.None);
    }

    /// <summary>
    /// Deletes the files that were discarded, or that nothing has referred to for a day, a few at a time.
    /// </summary>
    public async Task DeleteOverdueAsync(CancellationToken stopping)
    {
        var cutoff = clock.Now() - LooseLifetime;
        IQueryable<FileEntity> Overdue(FormsContext db) =>
            db.Files.Where(file => file.SubmissionId == null && file.DraftId == null && file.CreatedAt <= cutoff);

        while (true)
        {
            var ids = await database.ReadAsync(
                db =>
                    Overdue(db)
                        .OrderBy(file => file.CreatedAt)
                        .Select(file => new Sized<Guid>(file.Id, file.Size))
                        .TakeUpToAsync(FilesInDelete, ChunksInWrite * ChunkSize, stopping),
                stopping
            );
            if (ids.Count == 0)
            {
                return;
            }

            await database.WriteAsync(db => Overdue(db).Where(file => ids.Contains(file.Id)).ExecuteDeleteAsync());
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

    private static FileChunkEntity ReadChunk(Upload upload, int position)
    {
        var bytes = new byte[Math.Min(ChunkSize, upload.Facts.Size - upload.Content.Position)];
        upload.Content.ReadExactly(bytes);
        return new FileChunkEntity
        {
            FileId = upload.Id,
            Position = position,
            Bytes = bytes,
        };
    }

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
