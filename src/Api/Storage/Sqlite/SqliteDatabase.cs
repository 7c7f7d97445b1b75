using System.Threading.Channels;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace FormState.Api.Storage.Sqlite;

/// <summary>
/// One file in WAL mode. All writes go through one loop, so none ever finds the database locked,
/// and those that wait together share a transaction and its sync to disk.
/// </summary>
internal sealed class SqliteDatabase : Database, IAsyncDisposable
{
    private const int MaxInBatch = 64;

    private readonly Channel<Job> jobs = Channel.CreateUnbounded<Job>(
        new UnboundedChannelOptions { SingleReader = true }
    );
    private readonly PooledDbContextFactory<SqliteContext> contexts;
    private readonly string connectionString;
    private readonly Task writer;

    public SqliteDatabase(string directory, ILoggerFactory logging)
    {
        Directory = Path.GetFullPath(directory);
        connectionString = new SqliteConnectionStringBuilder
        {
            DataSource = Path.Combine(Directory, "formstate.db"),
            ForeignKeys = true,
        }.ToString();
        contexts = new(OptionsFor<SqliteContext>(logging).UseSqlite(connectionString).Options);
        writer = Task.Run(WriteBatchesAsync);
    }

    public string Directory { get; }

    public async ValueTask DisposeAsync()
    {
        jobs.Writer.TryComplete();
        await writer;
        // Closing the last connection folds the log into the main file.
        await using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    protected override FormsContext CreateContext() => contexts.CreateDbContext();

    protected override async Task MigrateAsync()
    {
        System.IO.Directory.CreateDirectory(Directory);
        await using var db = CreateContext();
        await db.Database.OpenConnectionAsync();
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");
        // A start that was killed while migrating leaves this lock behind for good. Dropping it also proves that the
        // file can be written.
        await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock");
        await db.Database.MigrateAsync();
    }

    protected override Task TransactAsync(Func<FormsContext, Task<bool>> work)
    {
        var job = new Job(work, new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        ObjectDisposedException.ThrowIf(!jobs.Writer.TryWrite(job), this);
        return job.Done.Task;
    }

    private static async Task RunAsync(Job job, FormsContext db)
    {
        await db.Database.ExecuteSqlRawAsync("SAVEPOINT job");
        var keep = false;
        try
        {
            keep = await job.Work(db);
        }
        catch (Exception bug) when (!StorageFailures.IsOutage(bug))
        {
            // One request's bug must not cost the others in the batch their writes.
            job.Done.SetException(bug);
        }

        db.ChangeTracker.Clear();
        await db.Database.ExecuteSqlRawAsync(keep ? "RELEASE job" : "ROLLBACK TO job; RELEASE job");
    }

    private async Task WriteBatchesAsync()
    {
        while (await jobs.Reader.WaitToReadAsync())
        {
            var batch = new List<Job>();
            while (batch.Count < MaxInBatch && jobs.Reader.TryRead(out var job))
            {
                batch.Add(job);
            }

            try
            {
                await CommitAsync(batch);
                batch.ForEach(job => job.Done.TrySetResult());
            }
            catch (Exception fault)
            {
                batch.ForEach(job => job.Done.TrySetException(fault));
            }
        }
    }

    private async Task CommitAsync(List<Job> batch)
    {
        await using var db = CreateContext();
        db.Database.AutoSavepointsEnabled = false;
        await db.Database.OpenConnectionAsync();
        await db.Database.ExecuteSqlRawAsync(
            "PRAGMA synchronous = FULL; PRAGMA secure_delete = ON; PRAGMA journal_size_limit = 16777216"
        );
        await using var transaction = await db.Database.BeginTransactionAsync();
        foreach (var job in batch)
        {
            await RunAsync(job, db);
        }

        await transaction.CommitAsync();
    }

    private sealed record Job(Func<FormsContext, Task<bool>> Work, TaskCompletionSource Done);
}
