using System.Text.Json;
using System.Text.Json.Serialization;
using FormState.Api.Admin.Listing;
using FormState.Api.Forms.Definitions;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Exports;

/// <summary>
/// Writes exports a chunk at a time. Each chunk commits together with the place it reached, so after
/// a crash any node goes on from there, and no row is written twice.
/// </summary>
internal sealed partial class ExportWorker(
    Database database,
    FormCatalog catalog,
    IClock clock,
    ILogger<ExportWorker> logger
) : RecurringJob(TimeSpan.FromSeconds(2), logger)
{
    private const int RowsInChunk = 1_000;
    private const int BytesInChunk = 512 << 10;
    private static readonly Duration Lease = Duration.FromSeconds(6);

    private readonly Guid worker = Guid.NewGuid();
    private readonly ILogger log = logger;

    public static string Serialize(Selection selection) =>
        JsonSerializer.Serialize(selection, SelectionJson.Default.Selection);

    public override async Task RunOnceAsync(CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            var export = await FindNextAsync(stopping);
            if (export is null)
            {
                return;
            }

            try
            {
                await AdvanceAsync(export, stopping);
            }
            catch (Exception bug) when (StorageFault.From(bug) is null && !stopping.IsCancellationRequested)
            {
                LogBug(log, bug);
                await ChangeAsync(export, (_, row) => row.Status = ExportStatus.Failed);
            }
        }
    }

    private static void AddChunk(FormsContext db, ExportEntity export, ExportChunkEntity chunk)
    {
        db.ExportChunks.Add(chunk);
        export.Chunks++;
    }

    /// <summary>
    /// Null where no row is left. The sizes come first, since PostgreSQL sends all rows of a query, also to a reader
    /// that stops early.
    /// </summary>
    private static async Task<List<ExportedRow>?> ReadSomeAsync(
        FormsContext db,
        Selection selection,
        CancellationToken stopping
    )
    {
        var times = await selection
            .In(db)
            .OrderBy(row => row.CreatedAt)
            .Select(row => new Sized<long>(
                row.CreatedAt,
                FormsContext.SizeOf(row.Values) + FormsContext.SizeOf(row.Note ?? "")
            ))
            .TakeUpToAsync(RowsInChunk, BytesInChunk, stopping);
        if (times.Count == 0)
        {
            return null;
        }

        var first = selection with { From = times[0], Before = times[^1] + 1 };
        return await first
            .In(db)
            .OrderBy(row => row.CreatedAt)
            .Select(row => new ExportedRow(row.Id, row.Status, row.CreatedAt, row.Version, row.Note, row.Values))
            .ToListAsync(stopping);
    }

    /// <summary>The oldest unfinished export that is this worker's, or whose worker has not been heard from.</summary>
    private Task<ExportEntity?> FindNextAsync(CancellationToken stopping)
    {
        var now = clock.Now();
        return database.ReadAsync(
            db =>
                db.Exports.AsNoTracking()
                    .Where(row => row.Status == ExportStatus.Queued || row.Status == ExportStatus.Running)
                    .Where(row => row.ExpiresAt > now && (row.Worker == worker || row.LeaseEndsAt <= now))
                    .OrderBy(row => row.CreatedAt)
                    .FirstOrDefaultAsync(stopping),
            stopping
        );
    }

    private async Task AdvanceAsync(ExportEntity export, CancellationToken stopping)
    {
        if (export.Worker != worker)
        {
            // Any change takes the lease.
            await ChangeAsync(export, (_, _) => { });
            return;
        }

        var selection = JsonSerializer.Deserialize(export.Selection, SelectionJson.Default.Selection)
            ?? throw new JsonException("The stored selection is null.");
        var versions = await catalog.GetVersionsAsync(export.FormKey, export.Version, stopping);
        using var lines = new ExportChunk(export, new ExportTable(export, versions));
        if (export.Status == ExportStatus.Queued)
        {
            await WriteHeaderAsync(export, selection, lines, stopping);
        }
        else
        {
            await WriteRowsAsync(export, selection, lines, stopping);
        }
    }

    private async Task WriteHeaderAsync(
        ExportEntity export,
        Selection selection,
        ExportChunk lines,
        CancellationToken stopping
    )
    {
        var total = await database.ReadAsync(db => selection.In(db).CountAsync(stopping), stopping);
        lines.WriteHeader();
        await ChangeAsync(export, (db, row) =>
        {
            AddChunk(db, row, lines.ToEntity(row.Chunks));
            row.Status = ExportStatus.Running;
            row.Total = total;
        });
    }

    private async Task WriteRowsAsync(
        ExportEntity export,
        Selection selection,
        ExportChunk lines,
        CancellationToken stopping
    )
    {
        // One lower bound, since an index can begin its search at only one.
        var remaining = selection with { From = Math.Max(selection.From ?? 0, export.Cursor + 1) };
        var rows = await database.ReadAsync(db => ReadSomeAsync(db, remaining, stopping), stopping);
        if (rows is null)
        {
            await ChangeAsync(export, (_, row) => row.Status = ExportStatus.Done);
            return;
        }

        // They were all deleted between the two queries. The loop reads again.
        if (rows.Count == 0)
        {
            return;
        }

        var fileNames = export.HasLabels
            ? await database.ReadAsync(db => db.FindFileNamesAsync(rows.Select(row => row.Id), stopping), stopping)
            : [];
        rows.ForEach(row => lines.Write(row, fileNames));
        var chunk = lines.ToEntity(export.Chunks);
        await ChangeAsync(export, (db, row) =>
        {
            AddChunk(db, row, chunk);
            row.Cursor = chunk.LastRow;
            row.Written += rows.Count;
        });
    }

    /// <summary>
    /// Does nothing if another node or a deletion got there first. The loop then reads the export again.
    /// </summary>
    private Task ChangeAsync(ExportEntity read, Action<FormsContext, ExportEntity> change) =>
        database.WriteAsync(async db =>
        {
            await ExportLines.LockAsync(db, read.FormKey);
            var row = await db.Exports.FindAsync(read.Id);
            if (row?.Revision != read.Revision)
            {
                return;
            }

            row.Revision++;
            row.Worker = worker;
            row.LeaseEndsAt = clock.Now() + Lease;
            change(db, row);
        });

    [JsonSourceGenerationOptions(UseStringEnumConverter = true)]
    [JsonSerializable(typeof(Selection))]
    private sealed partial class SelectionJson : JsonSerializerContext;
}
