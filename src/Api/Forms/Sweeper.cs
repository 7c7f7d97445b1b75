using FormState.Api.Forms.Drafts;
using FormState.Api.Forms.Files;
using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms;

/// <summary>
/// Deletes what has expired, a little at a time, since other writes wait meanwhile. Every node may run it.
/// </summary>
internal sealed class Sweeper(Database database, FileStore files, IClock clock, ILogger<Sweeper> logger)
    : RecurringJob(TimeSpan.FromMinutes(10), logger)
{
    private const int MaxRows = 1_000;
    private const int MaxBytes = 4 << 20;
    private const int MaxExportChunks = 8;

    // An expired draft or export loses its content at once. Its row stays this long, to answer 410 and not 404.
    private static readonly Duration ExpiredRowLifetime = DraftStore.Lifetime;

    private static readonly Duration DeliveryLifetime = Duration.FromDays(30);

    public override async Task RunOnceAsync(CancellationToken stopping)
    {
        var now = clock.Now();
        var forgotten = now - ExpiredRowLifetime;
        var keyCutoff = Microseconds.From(now - IdempotencyKeys.Lifetime);
        await DeleteAsync(
            db => db.IdempotencyKeys.Where(key => key.CreatedAt <= keyCutoff).OrderBy(key => key.CreatedAt),
            MaxRows,
            stopping
        );
        await EmptyDraftsAsync(now, stopping);
        await DeleteAsync(
            db => db.Drafts.Where(draft => draft.ExpiresAt <= forgotten).OrderBy(draft => draft.ExpiresAt),
            MaxRows,
            stopping
        );
        await DeleteAsync(
            db =>
                db.ExportChunks.Where(chunk =>
                        db.Exports.Any(export => export.Id == chunk.ExportId && export.ExpiresAt <= now)
                    )
                    .OrderBy(chunk => chunk.ExportId),
            MaxExportChunks,
            stopping
        );
        await DeleteAsync(
            db => db.Exports.Where(export => export.ExpiresAt <= forgotten).OrderBy(export => export.ExpiresAt),
            MaxRows,
            stopping
        );
        var deliveryCutoff = Microseconds.From(now - DeliveryLifetime);
        await DeleteAsync(
            db =>
                db.Deliveries.Where(delivery =>
                        (delivery.DueAt == null && delivery.CreatedAt <= deliveryCutoff)
                        || !db.Receivers.Any(receiver => receiver.Number == delivery.ReceiverNumber)
                    )
                    .OrderBy(delivery => delivery.Number),
            MaxRows,
            stopping
        );
        await files.DeleteOverdueAsync(stopping);
        await database.ScrubAsync().WaitAsync(stopping);
    }

    private async Task DeleteAsync<T>(
        Func<FormsContext, IOrderedQueryable<T>> expired,
        int atOnce,
        CancellationToken stopping
    )
    {
        while (await database.ReadAsync(db => expired(db).AnyAsync(stopping), stopping))
        {
            await database.WriteAsync(async db =>
            {
                await db.LockAsync("sweep");
                await expired(db).Take(atOnce).ExecuteDeleteAsync(CancellationToken.None);
            });
        }
    }

    private async Task EmptyDraftsAsync(Instant now, CancellationToken stopping)
    {
        const string Empty = "{}";
        while (true)
        {
            var ids = await database.ReadAsync(
                db =>
                    db.Drafts.Where(draft => draft.ExpiresAt <= now && FormsContext.SizeOf(draft.Values) > Empty.Length)
                        .OrderBy(draft => draft.ExpiresAt)
                        .Select(draft => new Sized<Guid?>(draft.Id, FormsContext.SizeOf(draft.Values)))
                        .TakeUpToAsync(MaxRows, MaxBytes, stopping),
                stopping
            );
            if (ids.Count == 0)
            {
                return;
            }

            await database.WriteAsync(async db =>
            {
                await db.LockAsync("sweep");
                var drafts = db.Drafts.Where(draft => ids.Contains(draft.Id) && draft.ExpiresAt <= now);
                await drafts.ExecuteUpdateAsync(
                    set => set.SetProperty(draft => draft.Values, Empty),
                    CancellationToken.None
                );
                await db
                    .Files.Where(file => drafts.Select(draft => (Guid?)draft.Id).Contains(file.DraftId))
                    .ExecuteUpdateAsync(
                        set => set.SetProperty(file => file.DraftId, (Guid?)null),
                        CancellationToken.None
                    );
            });
        }
    }
}
