using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Deliveries;

/// <summary>
/// Takes deliveries from the outbox, and records what became of them. Taking one only puts it off by a lease, so if its
/// node dies, it is due again.
/// </summary>
internal sealed class DeliveryQueue(Database database, IClock clock)
{
    public static readonly Duration Lease = Duration.FromSeconds(20);

    /// <summary>Seconds before each further try: 70 hours in all.</summary>
    private static readonly int[] Pauses =
    [
        2,
        5,
        10,
        20,
        40,
        120,
        300,
        900,
        3_600,
        10_800,
        21_600,
        43_200,
        86_400,
        86_400,
    ];

    private long Now => Microseconds.From(clock.Now());

    public static Task LockAsync(FormsContext db, long receiverNumber) => db.LockAsync($"deliveries {receiverNumber}");

    public Task<List<ReceiverEntity>> FindReceiversWithWorkAsync(CancellationToken cancel)
    {
        var now = Now;
        return database.ReadAsync(
            db =>
                db.Receivers.AsNoTracking()
                    .Where(receiver =>
                        db.Deliveries.Any(row => row.ReceiverNumber == receiver.Number && row.DueAt <= now)
                    )
                    .ToListAsync(cancel),
            cancel
        );
    }

    /// <summary>The longest due, with the sizes of their values.</summary>
    public Task<List<Sized<long>>> FindDueAsync(ReceiverEntity receiver, int count, CancellationToken cancel)
    {
        var now = Now;
        return database.ReadAsync(
            db =>
                db.Deliveries.Where(row => row.ReceiverNumber == receiver.Number && row.DueAt <= now)
                    .Where(row => db.Receivers.Any(other => other.Number == receiver.Number))
                    .OrderBy(row => row.DueAt)
                    .Take(count)
                    .Select(row => new Sized<long>(
                        row.Number,
                        db.Submissions.Where(submission => submission.Id == row.SubmissionId)
                            .Select(submission => FormsContext.SizeOf(submission.Values))
                            .FirstOrDefault()
                    ))
                    .ToListAsync(cancel),
            cancel
        );
    }

    /// <summary>Gives those that no other node has taken meanwhile, and the end of their lease.</summary>
    public async Task<(List<Parcel> Parcels, long LeaseEnd)> TakeAsync(
        ReceiverEntity receiver,
        List<long> numbers,
        CancellationToken cancel
    )
    {
        var now = Now;
        var leaseEnd = Microseconds.From(clock.Now() + Lease);
        List<long> taken = [];
        await database.WriteAsync(async db =>
        {
            await LockAsync(db, receiver.Number);
            var due = db.Deliveries.Where(row => numbers.Contains(row.Number) && row.DueAt <= now);
            taken = await due.Select(row => row.Number).ToListAsync(CancellationToken.None);
            await due.ExecuteUpdateAsync(set => set.SetProperty(row => row.DueAt, leaseEnd), CancellationToken.None);
        });

        var parcels = await database.ReadAsync(
            db =>
                db.Deliveries.Where(row => taken.Contains(row.Number))
                    .OrderBy(row => row.Number)
                    .Join(
                        db.Submissions,
                        row => row.SubmissionId,
                        submission => submission.Id,
                        (row, submission) =>
                            new Parcel(
                                row.Number,
                                row.Attempts,
                                submission.Id,
                                submission.CreatedAt,
                                submission.Version,
                                submission.Values
                            )
                    )
                    .ToListAsync(cancel),
            cancel
        );
        return (parcels, leaseEnd);
    }

    /// <param name="untried">They are due again at once.</param>
    public Task RecordAsync(
        ReceiverEntity receiver,
        IEnumerable<Attempt> attempts,
        List<long> untried,
        long leaseEnd
    ) =>
        database.WriteAsync(async db =>
        {
            await LockAsync(db, receiver.Number);
            foreach (
                var alike in attempts.GroupBy(
                    attempt => (attempt.Parcel.Attempts, attempt.Error),
                    attempt => attempt.Parcel.Number
                )
            )
            {
                await RecordAlikeAsync(db, [.. alike], alike.Key.Attempts, alike.Key.Error, leaseEnd);
            }

            if (untried.Count > 0)
            {
                var now = Now;
                await db
                    .Deliveries.Where(row => untried.Contains(row.Number) && row.DueAt == leaseEnd)
                    .ExecuteUpdateAsync(set => set.SetProperty(row => row.DueAt, now));
            }
        });

    private Task<int> RecordAlikeAsync(
        FormsContext db,
        List<long> numbers,
        int earlierAttempts,
        string? error,
        long leaseEnd
    )
    {
        var status = DeliveryStatus.Delivered;
        long? dueAt = null;
        var rows = db.Deliveries.Where(row => numbers.Contains(row.Number));
        if (error is not null)
        {
            var hasTriesLeft = earlierAttempts < Pauses.Length;
            status = hasTriesLeft ? DeliveryStatus.Pending : DeliveryStatus.Failed;
            dueAt = hasTriesLeft
                ? Microseconds.From(clock.Now() + Duration.FromSeconds(Pauses[earlierAttempts]))
                : null;

            // A late failure must not undo what another node, or an admin's retry, has done since.
            rows = rows.Where(row => row.DueAt == leaseEnd);
        }

        return rows.ExecuteUpdateAsync(set =>
            set.SetProperty(row => row.Status, status)
                .SetProperty(row => row.DueAt, dueAt)
                .SetProperty(row => row.LastError, error)
                .SetProperty(row => row.Attempts, row => row.Attempts + 1)
        );
    }
}
