using FormState.Api.Forms.Definitions;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Core.Forms.Values;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Submissions;

/// <summary>
/// Makes the search text, facets and sort keys again for rows that an earlier release stored. It takes a few rows at a time, so
/// other writes go on. Each row notes that it is done, so any node can resume the work.
/// </summary>
internal sealed class Reindexer(Database database, FormCatalog catalog, ILogger<Reindexer> logger)
    : RecurringJob(TimeSpan.FromMinutes(1), logger)
{
    private const int MaxRows = 200;
    private const int MaxBytes = 256 << 10;

    public override async Task RunOnceAsync(CancellationToken stopping)
    {
        while (!stopping.IsCancellationRequested)
        {
            var rows = await database.ReadAsync(db => ReadSomeAsync(db, stopping), stopping);
            if (rows.Count == 0)
            {
                return;
            }

            foreach (var ofForm in rows.GroupBy(row => row.FormKey))
            {
                await ReindexAsync(ofForm.Key, [.. ofForm], stopping);
            }
        }
    }

    private static IQueryable<SubmissionEntity> Outdated(FormsContext db) =>
        db.Submissions.AsNoTracking().Where(row => row.IndexVersion < SubmissionIndex.Version);

    private static async Task<List<SubmissionEntity>> ReadSomeAsync(FormsContext db, CancellationToken cancel)
    {
        var numbers = await Outdated(db)
            .OrderBy(row => row.IndexVersion)
            .Select(row => new Sized<long>(row.Number, FormsContext.SizeOf(row.Values)))
            .TakeUpToAsync(MaxRows, MaxBytes, cancel);
        return numbers.Count == 0
            ? []
            : await db.Submissions.AsNoTracking().Where(row => numbers.Contains(row.Number)).ToListAsync(cancel);
    }

    private static async Task StoreAsync(
        FormsContext db,
        string formKey,
        List<SubmissionEntity> changed,
        List<long> all
    )
    {
        await db.LockEditsAsync(formKey);

        // A row whose values were edited meanwhile is no longer outdated, and is left alone.
        foreach (var fresh in changed)
        {
            await Outdated(db).Where(row => row.Number == fresh.Number).ExecuteUpdateAsync(set => set.SetIndex(fresh));
        }

        await Outdated(db)
            .Where(row => all.Contains(row.Number))
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.IndexVersion, SubmissionIndex.Version));
    }

    private async Task ReindexAsync(string formKey, List<SubmissionEntity> rows, CancellationToken cancel)
    {
        var ids = rows.ConvertAll(row => (Guid?)row.Id);
        var attached = await database.ReadAsync(
            db => db.Files.AsNoTracking().Where(file => ids.Contains(file.SubmissionId)).ToListAsync(cancel),
            cancel
        );
        var files = attached.ToDictionary(file => file.Id.ToString(), file => file.ToFacts());
        var changed = new List<SubmissionEntity>();
        foreach (var row in rows)
        {
            var form = await catalog.GetVersionAsync(formKey, row.Version, cancel);
            var fresh = SubmissionIndex.NewEntity(new CheckedValues(form, JsonMap.Parse(row.Values), files));
            fresh.Number = row.Number;
            if (
                fresh.SearchText != row.SearchText
                || fresh.LongSearchText != row.LongSearchText
                || fresh.Facets != row.Facets
                || fresh.SortKeys != row.SortKeys
                || fresh.Excerpt != row.Excerpt
            )
            {
                changed.Add(fresh);
            }
        }

        await database.WriteAsync(db => StoreAsync(db, formKey, changed, rows.ConvertAll(row => row.Number)));
    }
}
