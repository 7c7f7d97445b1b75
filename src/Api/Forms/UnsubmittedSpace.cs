using System.Diagnostics;
using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Api.Storage;
using FormState.Core.Errors;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms;

/// <summary>Holds drafts and unclaimed files to their limit, on all nodes together.</summary>
internal sealed class UnsubmittedSpace
{
    /// <summary>What a row counts for beside its content, so that empty ones meet the limit too.</summary>
    public const int RowBytes = 256;

    // The sum is taken again once it is this many times as old as it took, so summing never takes much of the time.
    private const int RestFactor = 20;

    private readonly Lock gate = new();
    private readonly Database database;
    private readonly IClock clock;
    private readonly long maxBytes;
    private readonly Batcher<bool, bool> measurements;
    private long stored;
    private long beingWritten;
    private long written;
    private long freshUntil;
    private bool wasFreed;

    public UnsubmittedSpace(Database database, IClock clock, ServerLimits limits)
    {
        this.database = database;
        this.clock = clock;
        maxBytes = limits.UnsubmittedBytes;
        measurements = new(int.MaxValue, (_, waiting) => MeasureAsync(waiting));
    }

    private Problem Full =>
        ProblemKind.Unavailable.Because(
            $"Drafts and files that are not submitted yet have reached the limit of {Wording.Bytes(maxBytes)} "
                + "(FormState__Limits__UnsubmittedBytes). Try again later."
        ) with
        {
            RetryAfterSeconds = 60,
        };

    /// <summary>Says that this node has removed something, so that no request is refused on an old sum.</summary>
    public void NoteFreed() => Volatile.Write(ref wasFreed, true);

    /// <summary>Also has the disk space given back, which nobody needs to wait for.</summary>
    public void NoteDeleted()
    {
        NoteFreed();
        _ = database.ScrubAsync();
    }

    /// <summary>A problem where there is no room for so many more bytes.</summary>
    public async Task<Problem?> CheckAsync(long bytes)
    {
        var isOld = Stopwatch.GetTimestamp() >= Volatile.Read(ref freshUntil);
        if (isOld || (!HasRoom(bytes) && Volatile.Read(ref wasFreed)))
        {
            await measurements.AddAsync("", true);
        }

        return HasRoom(bytes) ? null : Full;
    }

    /// <summary>Runs a write that adds so many bytes, if there is room and its client may store them.</summary>
    public async Task<Problem?> WriteAsync(long bytes, Allowance allowance, Func<Task> write)
    {
        if (await CheckAsync(bytes) is not null || !TryReserve(bytes))
        {
            return Full;
        }

        var refused = allowance.Store(bytes);
        try
        {
            if (refused is null)
            {
                await write();
            }

            return refused;
        }
        finally
        {
            lock (gate)
            {
                beingWritten -= bytes;
                written += refused is null ? bytes : 0;
            }
        }
    }

    private bool HasRoom(long bytes)
    {
        lock (gate)
        {
            return stored + written + beingWritten + bytes <= maxBytes;
        }
    }

    private bool TryReserve(long bytes)
    {
        lock (gate)
        {
            if (!HasRoom(bytes))
            {
                return false;
            }

            beingWritten += bytes;
            return true;
        }
    }

    private async Task MeasureAsync(List<Waiting<bool, bool>> waiting)
    {
        Volatile.Write(ref wasFreed, false);
        var writtenBefore = Interlocked.Read(ref written);
        var started = Stopwatch.GetTimestamp();
        var sum = await database.ReadAsync(SumAsync, CancellationToken.None);
        var ended = Stopwatch.GetTimestamp();
        lock (gate)
        {
            stored = sum;
            written -= writtenBefore;
            freshUntil = ended + (RestFactor * (ended - started));
        }

        waiting.ForEach(caller => caller.Done.SetResult(true));
    }

    private async Task<long> SumAsync(FormsContext db)
    {
        var now = clock.Now();
        var drafts = await db
            .Drafts.Where(draft => draft.SubmissionId == null && draft.ExpiresAt > now)
            .SumAsync(draft => (long)FormsContext.SizeOf(draft.Values) + RowBytes);
        return drafts + await db.Files.Where(file => file.SubmissionId == null).SumAsync(file => file.Size + RowBytes);
    }
}
