using FormState.Core.Budgets;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace FormState.Api.Storage;

/// <summary>The way to the database. While it is down, each call throws and the next one tries again.</summary>
internal abstract class Database
{
    private readonly Lock starting = new();
    private Task? migration;

    /// <param name="read">It may be run twice, so it changes nothing outside itself.</param>
    /// <param name="cancel">Ends the wait for the migrations. Give it to the query too.</param>
    public virtual async Task<T> ReadAsync<T>(Func<FormsContext, Task<T>> read, CancellationToken cancel)
    {
        await MigratedAsync().WaitAsync(cancel);
        await using var db = CreateContext();
        return await read(db);
    }

    /// <summary>
    /// Removes what is left on disk of deleted rows, and gives their space back. PostgreSQL does so by itself, in time.
    /// </summary>
    public virtual Task ScrubAsync() => Task.CompletedTask;

    /// <summary>
    /// Runs a change in a transaction. It is durable once this returns, and undone if it returns a problem. Other
    /// writes may wait for it, so read, check and compute before.
    /// </summary>
    public async Task<Result<T>> WriteAsync<T>(Func<FormsContext, Task<Result<T>>> change)
    {
        Work.Commit();
        await MigratedAsync();
        Result<T> result = default;
        await TransactAsync(async db =>
        {
            result = await change(db);
            if (!result.Failed)
            {
                await db.SaveChangesAsync();
            }

            return !result.Failed;
        });
        return result;
    }

    public Task WriteAsync(Func<FormsContext, Task> change) =>
        WriteAsync<bool>(async db =>
        {
            await change(db);
            return true;
        });

    /// <summary>For a change that has no result. It is undone if it returns a problem.</summary>
    public async Task<Problem?> TryWriteAsync(Func<FormsContext, Task<Problem?>> change)
    {
        var result = await WriteAsync<bool>(async db =>
        {
            var problem = await change(db);
            return problem is null ? true : problem;
        });
        return result.Problem;
    }

    /// <summary>
    /// A quick look without EF Core, which takes seconds to start. It throws what it finds wrong, and is false where only
    /// migrating can show that the database is set up rightly.
    /// </summary>
    public abstract Task<bool> ProbeAsync();

    /// <summary>Callers share one attempt, so that they don't queue up behind a database that is down.</summary>
    public Task MigratedAsync()
    {
        lock (starting)
        {
            if (migration is null || migration.IsFaulted)
            {
                migration = Task.Run(MigrateAsync);
            }

            return migration;
        }
    }

    // A test compares the model with its migrations. Doing so at each start would cost time and resident memory.
    protected static DbContextOptionsBuilder<T> OptionsFor<T>(ILoggerFactory logging)
        where T : FormsContext =>
        new DbContextOptionsBuilder<T>()
            .UseLoggerFactory(logging)
            .ConfigureWarnings(warnings => warnings.Ignore(RelationalEventId.PendingModelChangesWarning));

    protected abstract FormsContext CreateContext();

    protected abstract Task MigrateAsync();

    /// <summary>Commits if the work returns true.</summary>
    protected abstract Task TransactAsync(Func<FormsContext, Task<bool>> work);
}
