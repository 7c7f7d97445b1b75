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
internal sealed partial class ExportWorker(Database database, FormCatalog catalog, IClock clock, ILogger<ExportWorker> logger) : RecurringJob(TimeSpan.FromSeconds(2), logger)
{
    private const int RowsInChunk = 1_000;
    private const int BytesInChunk = 512 << 10;
    private static readonly Duration Lease = Duration.FromSeconds(6);

    private readonly Guid worker = Guid.NewGuid();
    private readonly ILogger log = logger;

    public static string Serialize(Selection selection) => JsonSerializer.Serialize(selection, StoredJson.Default.Selection);

    public override async Task RunOnceAsync(CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested && await NextAsync() is { } export)
        {
            try
            {
                await AdvanceAsync(export);
            }
            catch (Exception bug) when (!StorageFailures.IsOutage(bug) && !stopping.IsCancellationRequested)
            {
                LogBug(log, bug);
                await ChangeAsync(export, (_, row) => row.Status = ExportStatus.Failed);
            }
        }
    }

    private Task<ExportEntity?> NextAsync()
    {
        var now = clock.Now();
        return database.ReadAsync(db => db.Exports.AsNoTracking()
            .Where(row => (row.Status == ExportStatus.Queued || row.Status == ExportStatus.Running) && row.ExpiresAt > now && (row.Worker == worker || row.LeaseEndsAt <= now))
            .OrderBy(row => row.CreatedAt).FirstOrDefaultAsync());
    }

    private async Task AdvanceAsync(ExportEntity export)
    {
        if (export.Worker != worker)
        {
            await ChangeAsync(export, (_, _) => { });
            return;
        }

        var selection = JsonSerializer.Deserialize(export.Selection, StoredJson.Default.Selection)!;
        using var csv = new CsvChunk(await catalog.VersionsAsync(export.FormKey, export.Version));
        if (export.Status == ExportStatus.Queued)
        {
            var total = await database.ReadAsync(db => selection.In(db).CountAsync());
            csv.WriteHeader();
            await ChangeAsync(export, (db, row) =>
            {
                db.ExportChunks.Add(csv.ToEntity(row.Id, row.Chunks++));
                (row.Status, row.Total) = (ExportStatus.Running, total);
            });
            return;
        }

        await database.ReadAsync(async db =>
        {
            // One bound, since an index can begin its search at only one.
            var rows = (selection with { From = Math.Max(selection.From ?? 0, export.Cursor + 1) }).In(db).OrderBy(row => row.CreatedAt).Take(RowsInChunk)
                .Select(row => new ExportedRow(row.Id, row.Status, row.CreatedAt, row.Version, row.Note, row.Values));
            await foreach (var row in rows.AsAsyncEnumerable().TakeWhile(_ => csv.Length < BytesInChunk))
            {
                csv.Write(row);
            }

            return csv.Rows;
        });
        await ChangeAsync(export, (db, row) =>
        {
            if (csv.Rows == 0)
            {
                row.Status = ExportStatus.Done;
                return;
            }

            (row.Cursor, row.Written) = (db.ExportChunks.Add(csv.ToEntity(row.Id, row.Chunks++)).Entity.LastRow, row.Written + csv.Rows);
        });
    }

    /// <summary>Does nothing if another node or a deletion got there first. The loop then reads the export again.</summary>
    private Task ChangeAsync(ExportEntity read, Action<FormsContext, ExportEntity> change) => database.WriteAsync(async db =>
    {
        await ExportLines.LockAsync(db, read.FormKey);
        if (await db.Exports.FindAsync(read.Id) is { } row && row.Revision == read.Revision)
        {
            (row.Revision, row.Worker, row.LeaseEndsAt) = (row.Revision + 1, worker, clock.Now() + Lease);
            change(db, row);
        }
    });

    [JsonSourceGenerationOptions(UseStringEnumConverter = true)]
    [JsonSerializable(typeof(Selection))]
    private sealed partial class StoredJson : JsonSerializerContext;
}
