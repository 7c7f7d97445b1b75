using FormState.Api.Forms.Drafts;
using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms;

/// <summary>Deletes what has expired. Every node may run it.</summary>
internal sealed class Sweeper(Database database, IClock clock, ILogger<Sweeper> logger)
    : RecurringJob(TimeSpan.FromMinutes(10), logger)
{
    private const int FilesAtOnce = 20;
    private static readonly Duration LooseFileLifetime = Duration.FromDays(1);

    // An expired draft or export loses its content at once. Its row stays this long, to answer 410 and not 404.
    private static readonly Duration ExpiredRowLifetime = DraftStore.Lifetime;

    public override async Task RunOnceAsync(CancellationToken stopping)
    {
        var now = clock.Now();
        await database.WriteAsync(async db =>
        {
            await db.LockAsync("sweep");
            await SweepIdempotencyKeysAsync(db, now);
            await SweepDraftsAsync(db, now);
            await SweepExportsAsync(db, now);
        });

        // A few at a time, since other writes wait meanwhile.
        while (!stopping.IsCancellationRequested)
        {
            var deleted = await database.WriteAsync(db => SweepSomeFilesAsync(db, now));
            if (deleted.Value < FilesAtOnce)
            {
                return;
            }
        }
    }

    private static async Task SweepIdempotencyKeysAsync(FormsContext db, Instant now)
    {
        var cutoff = Microseconds.From(now - IdempotencyKeys.Lifetime);
        await db.IdempotencyKeys.Where(key => key.CreatedAt <= cutoff).ExecuteDeleteAsync();
    }

    private static async Task SweepDraftsAsync(FormsContext db, Instant now)
    {
        var expired = db.Drafts.Where(draft => draft.ExpiresAt <= now);
        await db
            .Files.Where(file => expired.Any(draft => draft.Id == file.DraftId))
            .ExecuteUpdateAsync(set => set.SetProperty(file => file.DraftId, (Guid?)null));
        await expired
            .Where(draft => draft.Values != "{}")
            .ExecuteUpdateAsync(set => set.SetProperty(draft => draft.Values, "{}"));
        var cutoff = now - ExpiredRowLifetime;
        await db.Drafts.Where(draft => draft.ExpiresAt <= cutoff).ExecuteDeleteAsync();
    }

    private static async Task SweepExportsAsync(FormsContext db, Instant now)
    {
        var cutoff = now - ExpiredRowLifetime;
        await db.Exports.Where(export => export.ExpiresAt <= cutoff).ExecuteDeleteAsync();
        await db
            .ExportChunks.Where(chunk =>
                db.Exports.Any(export => export.Id == chunk.ExportId && export.ExpiresAt <= now)
            )
            .ExecuteDeleteAsync();
    }

    private static async Task<Result<int>> SweepSomeFilesAsync(FormsContext db, Instant now)
    {
        var cutoff = now - LooseFileLifetime;
        var loose = db.Files.Where(file =>
            file.SubmissionId == null && file.DraftId == null && file.CreatedAt <= cutoff
        );
        var ids = await loose.OrderBy(file => file.CreatedAt).Select(file => file.Id).Take(FilesAtOnce).ToListAsync();
        return await loose.Where(file => ids.Contains(file.Id)).ExecuteDeleteAsync();
    }
}
