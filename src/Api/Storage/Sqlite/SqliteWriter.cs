using System.Diagnostics;
using System.Threading.Channels;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Storage.Sqlite;

/// <summary>
/// All writes go through one loop, so none ever finds the database locked, and those that wait together share a
/// transaction and its sync to disk.
/// </summary>
internal sealed class SqliteWriter : IAsyncDisposable
{
    // After this long a batch takes no more writes, so that its first ones are not kept waiting.
    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(25);

    private readonly Channel<Job> jobs = Channel.CreateUnbounded<Job>(
        new UnboundedChannelOptions { SingleReader = true }
    );
    private readonly Func<FormsContext> createContext;
    private readonly SemaphoreSlim writing;
    private readonly Task loop;

    /// <param name="writing">Held by whoever writes to the file.</param>
    public SqliteWriter(Func<FormsContext> createContext, SemaphoreSlim writing)
    {
        this.createContext = createContext;
        this.writing = writing;
        loop = Task.Run(WriteBatchesAsync);
    }

    /// <summary>Keeps the work's changes if it returns true.</summary>
    public Task RunAsync(Func<FormsContext, Task<bool>> work)
    {
        var job = new Job(work, new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        ObjectDisposedException.ThrowIf(!jobs.Writer.TryWrite(job), this);
        return job.Done.Task;
    }

    public async ValueTask DisposeAsync()
    {
        jobs.Writer.TryComplete();
        await loop;
    }

    private static async Task RunAsync(Job job, FormsContext db)
    {
        await db.Database.ExecuteSqlRawAsync("SAVEPOINT job");
        var keep = false;
        try
        {
            keep = await job.Work(db);
        }
        catch (Exception own) when (StorageFault.From(own) is null)
        {
            // One request's failure must not cost the others in the batch their writes.
            job.Done.SetException(own);
        }

        db.ChangeTracker.Clear();
        await db.Database.ExecuteSqlRawAsync(keep ? "RELEASE job" : "ROLLBACK TO job; RELEASE job");
    }

    private async Task WriteBatchesAsync()
    {
        // A method of its own, so that the waiting loop does not keep the last batch's values in memory.
        while (await jobs.Reader.WaitToReadAsync())
        {
            await WriteBatchAsync();
        }
    }

    private async Task WriteBatchAsync()
    {
        List<Job> batch = [await jobs.Reader.ReadAsync()];
        await writing.WaitAsync();
        try
        {
            await CommitAsync(batch);
            batch.ForEach(job => job.Done.TrySetResult());
        }
        catch (Exception fault)
        {
            batch.ForEach(job => job.Done.TrySetException(fault));
        }
        finally
        {
            writing.Release();
        }
    }

    /// <param name="batch">Holds the first job, and gets those that join it.</param>
    private async Task CommitAsync(List<Job> batch)
    {
        await using var db = createContext();
        db.Database.AutoSavepointsEnabled = false;
        await db.Database.OpenConnectionAsync();
        await db.Database.ExecuteSqlRawAsync(
            "PRAGMA synchronous = FULL; PRAGMA secure_delete = ON; PRAGMA journal_size_limit = 16777216"
        );
        await using var transaction = await db.Database.BeginTransactionAsync();
        var started = Stopwatch.GetTimestamp();
        await RunAsync(batch[0], db);
        while (Stopwatch.GetElapsedTime(started) < BatchTime && jobs.Reader.TryRead(out var job))
        {
            batch.Add(job);
            await RunAsync(job, db);
        }

        await transaction.CommitAsync();
    }

    private sealed record Job(Func<FormsContext, Task<bool>> Work, TaskCompletionSource Done);
}
