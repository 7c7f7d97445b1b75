using FormState.Api.Forms.Drafts;
using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms;

/// <summary>Deletes what has expired. Every node may run it.</summary>
internal sealed class Sweeper(Database database, IClock clock, ILogger<Sweeper> logger) : RecurringJob(TimeSpan.FromMinutes(10), logger)
{
    private const int FilesAtOnce = 20;
    private static readonly Duration LooseFileLifetime = Duration.FromDays(1);

    public override async Task RunOnceAsync(CancellationToken stopping)
    {
        var now = clock.Now();
        var (longExpired, oldestKey, oldestFile) = (now - DraftStore.Lifetime, Microseconds.Of(now - SubmissionStore.KeyLifetime), now - LooseFileLifetime);
        await database.WriteAsync(async db =>
        {
            await db.LockAsync("sweep");
            await db.IdempotencyKeys.Where(key => key.CreatedAt <= oldestKey).ExecuteDeleteAsync();
            // An expired draft loses its values at once. Its row stays a while, to answer 410 and not 404.
            var expired = db.Drafts.Where(draft => draft.ExpiresAt <= now);
            await db.Files.Where(file => expired.Any(draft => draft.Id == file.DraftId)).ExecuteUpdateAsync(file => file.SetProperty(row => row.DraftId, (Guid?)null));
            await expired.Where(draft => draft.Values != "{}").ExecuteUpdateAsync(draft => draft.SetProperty(row => row.Values, "{}"));
            await db.Drafts.Where(draft => draft.ExpiresAt <= longExpired).ExecuteDeleteAsync();
            await db.Exports.Where(export => export.ExpiresAt <= longExpired).ExecuteDeleteAsync();
            await db.ExportChunks.Where(chunk => db.Exports.Any(export => export.Id == chunk.ExportId && export.ExpiresAt <= now)).ExecuteDeleteAsync();
        });

        // A few at a time, since other writes wait meanwhile.
        for (var deleted = FilesAtOnce; deleted == FilesAtOnce && !stopping.IsCancellationRequested;)
        {
            await database.WriteAsync(async db =>
            {
                var loose = db.Files.Where(file => file.SubmissionId == null && file.DraftId == null && file.CreatedAt <= oldestFile);
                var ids = await loose.OrderBy(file => file.CreatedAt).Select(file => file.Id).Take(FilesAtOnce).ToListAsync();
                deleted = await loose.Where(file => ids.Contains(file.Id)).ExecuteDeleteAsync();
            });
        }
    }
}
