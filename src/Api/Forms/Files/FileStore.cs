using FormState.Api.Forms.Definitions;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Forms.Files;

/// <summary>Files in the database, written and read a chunk at a time.</summary>
internal sealed class FileStore(Database database, IClock clock)
{
    private const int ChunkSize = 256 << 10;

    public async Task AddAsync(FormsContext db, Upload upload, Form form, FormField field, string token)
    {
        var facts = upload.Facts;
        db.Files.Add(new FileEntity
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
        });
        await db.SaveChangesAsync();

        // Plain SQL, since the change tracker would hold on to every chunk.
        var buffer = new byte[(int)Math.Min(ChunkSize, facts.Size)];
        upload.Content.Position = 0;
        for (var position = 0; upload.Content.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) is > 0 and var read; position++)
        {
            var bytes = read == buffer.Length ? buffer : buffer[..read];
            await db.Database.ExecuteSqlAsync($"""INSERT INTO "FileChunks" ("FileId", "Position", "Bytes") VALUES ({upload.Id}, {position}, {bytes})""");
        }
    }

    public async Task<List<FileEntity>> FindAsync(string formKey, List<Guid> ids) =>
        ids.Count == 0 ? [] : await database.ReadAsync(db => db.Files.AsNoTracking().Where(file => file.FormKey == formKey && ids.Contains(file.Id)).ToListAsync());

    public Task<FileEntity?> FindAsync(Guid id) => database.ReadAsync(db => db.Files.AsNoTracking().FirstOrDefaultAsync(file => file.Id == id));

    /// <summary>Only a raster image is shown in the browser. Anything else could hold a script, so it is a download.</summary>
    public IResult Serve(FileEntity file) => new ChunkedDownload(
        file.MediaType,
        file.Name,
        Validation.Values.MediaTypes.IsRasterImage(file.MediaType),
        (int)((file.Size + ChunkSize - 1) / ChunkSize),
        position => database.ReadAsync(db => db.FileChunks.Where(chunk => chunk.FileId == file.Id && chunk.Position == position).Select(chunk => chunk.Bytes).FirstOrDefaultAsync()),
        file.Size);
}

/// <summary>Streams stored chunks, each read by a query of its own, so that a slow client holds no connection to the database.</summary>
internal sealed class ChunkedDownload(string mediaType, string name, bool inline, int chunks, Func<int, Task<byte[]?>> read, long? length = null) : IResult
{
    public async Task ExecuteAsync(HttpContext http)
    {
        for (var position = 0; position < chunks; position++)
        {
            if (await read(position) is not { } bytes)
            {
                // It was deleted meanwhile. A download that just ended would look whole.
                http.Abort();
                return;
            }

            if (position == 0)
            {
                SetHeaders(http.Response);
            }

            await http.Response.Body.WriteAsync(bytes, http.RequestAborted);
        }
    }

    private void SetHeaders(HttpResponse response)
    {
        var disposition = new ContentDispositionHeaderValue(inline ? "inline" : "attachment");
        disposition.SetHttpFileName(name.Replace('"', '\''));
        response.ContentType = mediaType;
        response.ContentLength = length;
        response.Headers.ContentDisposition = disposition.ToString();
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.ContentSecurityPolicy = "default-src 'none'; sandbox";
    }
}
