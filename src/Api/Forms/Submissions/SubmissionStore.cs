using System.Buffers.Binary;
using FormState.Api.Forms.Files;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Forms.Submissions;

/// <summary>A submission that is ready to be written, with what must be taken for it in the same transaction.</summary>
internal sealed record NewSubmission(Form Form, SubmissionEntity Row, List<Guid> FileIds)
{
    public IdempotencyEntity? Key { get; init; }

    /// <summary>Marks the draft as submitted under an id, or says why it can't.</summary>
    public Func<FormsContext, Guid, Task<Problem?>>? ClaimDraft { get; init; }
}

/// <summary>
/// Adds submissions. Those of one form take turns, so that their times rise in commit order and a cursor skips nothing.
/// The ones that wait on a node share a turn.
/// </summary>
internal sealed class SubmissionStore
{
    private const int MaxInBatch = 128;
    private const string Savepoint = "claims";

    private static readonly Problem KeyTaken = ProblemKind.Conflict.Because(
        "A request with this idempotency key is still running. Try again."
    );

    private readonly Database database;
    private readonly Outbox outbox;
    private readonly IClock clock;
    private readonly Batcher<NewSubmission, Result<StoredSubmission>> batches;

    public SubmissionStore(Database database, Outbox outbox, IClock clock)
    {
        this.outbox = outbox;
        this.database = database;
        this.clock = clock;
        batches = new(MaxInBatch, WriteAsync);
    }

    /// <summary>A version 7 UUID with the microseconds in it too, so that ids sort as the times do.</summary>
    public static Guid IdAt(long microseconds)
    {
        Span<byte> bytes = stackalloc byte[16];
        Guid.NewGuid().TryWriteBytes(bytes, bigEndian: true, out _);

        // 48 bits of milliseconds, 4 of the version, and 12 for the fraction of a millisecond.
        var (milliseconds, rest) = Math.DivRem(microseconds, 1000);
        BinaryPrimitives.WriteInt64BigEndian(bytes, (milliseconds << 16) | 0x7000 | (rest * 4));
        return new Guid(bytes, bigEndian: true);
    }

    /// <summary>It is durable once this returns.</summary>
    public Task<Result<StoredSubmission>> AddAsync(NewSubmission submission)
    {
        Work.Commit();
        return batches.AddAsync(submission.Form.Key, submission);
    }

    /// <summary>Takes the submission's draft and files, or else nothing.</summary>
    private static async Task<Problem?> ClaimAsync(FormsContext db, NewSubmission submission)
    {
        if (submission.ClaimDraft is null && submission.FileIds.Count == 0)
        {
            return null;
        }

        var id = submission.Row.Id;
        await db.Database.ExecuteSqlRawAsync($"SAVEPOINT {Savepoint}");
        var problem = submission.ClaimDraft is null ? null : await submission.ClaimDraft(db, id);
        problem ??= await FileClaims.ClaimAsync(db, id, submission.FileIds);
        await db.Database.ExecuteSqlRawAsync(
            problem is null ? $"RELEASE {Savepoint}" : $"ROLLBACK TO {Savepoint}; RELEASE {Savepoint}"
        );
        return problem;
    }

    private async Task WriteAsync(string formKey, List<Waiting<NewSubmission, Result<StoredSubmission>>> batch)
    {
        try
        {
            var written = await database.WriteAsync(db =>
                AddAllAsync(db, formKey, batch.ConvertAll(waiting => waiting.Item))
            );
            if (written.Value?.HasDeliveries == true)
            {
                outbox.NoteAdded();
            }

            foreach (var (waiting, result) in batch.Zip(written.Value?.Results ?? []))
            {
                waiting.Done.SetResult(result);
            }
        }
        catch (Exception own) when (StorageFault.From(own) is not { IsOutage: true })
        {
            if (batch.Count == 1)
            {
                batch[0].Done.SetException(own);
                return;
            }

            // One of them may be the cause, and must not cost the others their writes.
            foreach (var waiting in batch)
            {
                await WriteAsync(formKey, [waiting]);
            }
        }
    }

    private async Task<Result<Written>> AddAllAsync(FormsContext db, string formKey, List<NewSubmission> batch)
    {
        await db.LockFormAsync(formKey);
        var latest = await db.FindLatestTimeAsync(formKey);
        var usedKeys = await FindUsedKeysAsync(db, formKey, batch);
        var first = latest + 1;
        var results = new List<Result<StoredSubmission>>();
        foreach (var submission in batch)
        {
            latest = Math.Max(Microseconds.From(clock.Now()), latest + 1);
            results.Add(await AddOneAsync(db, submission, latest, usedKeys));
        }

        await db.SaveChangesAsync();
        return new Written(results, await outbox.AddAsync(db, formKey, first, latest));
    }

    private static async Task<Result<StoredSubmission>> AddOneAsync(
        FormsContext db,
        NewSubmission submission,
        long createdAt,
        HashSet<string> usedKeys
    )
    {
        if (submission.Key is not null && usedKeys.Contains(submission.Key.KeyHash))
        {
            return KeyTaken;
        }

        // A batch that failed may have given it a number.
        var row = submission.Row;
        row.Number = 0;
        row.CreatedAt = createdAt;
        row.Id = IdAt(createdAt);
        row.SetStatus(SubmissionStatus.New);
        if (await ClaimAsync(db, submission) is { } problem)
        {
            return problem;
        }

        db.Submissions.Add(row);
        if (submission.Key is { } key)
        {
            key.SubmissionId = row.Id;
            key.CreatedAt = createdAt;
            db.IdempotencyKeys.Add(key);
            usedKeys.Add(key.KeyHash);
        }

        return new StoredSubmission(row.Id, createdAt);
    }

    /// <summary>The hashes of the batch's keys that are in use. Those that have expired are removed.</summary>
    private async Task<HashSet<string>> FindUsedKeysAsync(FormsContext db, string formKey, List<NewSubmission> batch)
    {
        var hashes = batch.Select(submission => submission.Key?.KeyHash).OfType<string>().ToList();
        if (hashes.Count == 0)
        {
            return [];
        }

        var cutoff = Microseconds.From(clock.Now() - IdempotencyKeys.Lifetime);
        var known = db.IdempotencyKeys.Where(key => key.FormKey == formKey && hashes.Contains(key.KeyHash));
        await known.Where(key => key.CreatedAt <= cutoff).ExecuteDeleteAsync();
        return [.. await known.Select(key => key.KeyHash).ToListAsync()];
    }

    private sealed record Written(List<Result<StoredSubmission>> Results, bool HasDeliveries);
}
