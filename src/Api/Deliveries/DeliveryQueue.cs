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
    public static readonly Duration LeaseTime = Duration.FromSeconds(20);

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

    private long NewLeaseEnd => Microseconds.From(clock.Now() + LeaseTime);

    public static Task LockAsync(FormsContext db, long receiverNumber) => db.LockAsync($"deliveries {receiverNumber}");

    public Task<List<ReceiverEntity>> FindReceiversWithWorkAsync(CancellationToken cancel)
    {
        var now = Now;
        return database.ReadAsync(
            db =>
                db.Receivers.AsNoTracking()
                    .Where(receiver => receiver.PausedUntil == null || receiver.PausedUntil <= now)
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
                    .Where(row =>
                        db.Receivers.Any(other =>
                            other.Number == receiver.Number && (other.PausedUntil == null || other.PausedUntil <= now)
                        )
                    )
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

    /// <summary>Takes those that no other node has taken meanwhile.</summary>
    public async Task<Lease> TakeAsync(ReceiverEntity receiver, List<long> numbers)
    {
        var now = Now;
        var leaseEnd = NewLeaseEnd;
        List<Ticket> taken = [];
        await database.WriteAsync(async db =>
        {
            await LockAsync(db, receiver.Number);
            var due = db.Deliveries.Where(row => numbers.Contains(row.Number) && row.DueAt <= now);
            taken = await due.OrderBy(row => row.Number)
                .Select(row => new Ticket(row.Number, row.Attempts))
                .ToListAsync();
            await due.ExecuteUpdateAsync(set => set.SetProperty(row => row.DueAt, leaseEnd));
        });
        return new Lease(taken, leaseEnd);
    }

    /// <summary>By the number of their delivery. One whose submission was deleted meanwhile is missing.</summary>
    public Task<Dictionary<long, Parcel>> LoadAsync(Lease lease, CancellationToken cancel) =>
        database.ReadAsync(
            db =>
                db.Deliveries.Where(row => lease.Numbers.Contains(row.Number))
                    .Join(
                        db.Submissions,
                        row => row.SubmissionId,
                        submission => submission.Id,
                        (row, submission) =>
                            new Parcel(
                                row.Number,
                                submission.Id,
                                submission.CreatedAt,
                                submission.Version,
                                submission.Values
                            )
                    )
                    .ToDictionaryAsync(parcel => parcel.Number, cancel),
            cancel
        );

    public async Task RenewAsync(ReceiverEntity receiver, Lease lease)
    {
        var end = NewLeaseEnd;
        await database.WriteAsync(async db =>
        {
            await LockAsync(db, receiver.Number);
            await StillHeld(db, lease, lease.Numbers).ExecuteUpdateAsync(set => set.SetProperty(row => row.DueAt, end));
        });
        lease.End = end;
    }

    /// <summary>Ends a lease. Its deliveries that were not attempted are due again at once.</summary>
    public Task RecordAsync(ReceiverEntity receiver, Lease lease, IReadOnlyCollection<Attempt> attempts) =>
        database.WriteAsync(async db =>
        {
            await LockAsync(db, receiver.Number);
            foreach (
                var alike in attempts.GroupBy(
                    attempt => (attempt.Ticket.Attempts, attempt.Failure),
                    attempt => attempt.Ticket.Number
                )
            )
            {
                await RecordAlikeAsync(db, lease, [.. alike], alike.Key.Attempts, alike.Key.Failure);
            }

            var untried = lease.Numbers.Except(attempts.Select(attempt => attempt.Ticket.Number)).ToList();
            if (untried.Count > 0)
            {
                var now = Now;
                await StillHeld(db, lease, untried).ExecuteUpdateAsync(set => set.SetProperty(row => row.DueAt, now));
            }

            await RecordOnReceiverAsync(
                db,
                receiver.Number,
                [.. attempts.Select(attempt => attempt.Failure).OfType<Failure>()]
            );
        });

    // A late failure must not undo what another node, or an admin's retry, has done since.
    private static IQueryable<DeliveryEntity> StillHeld(FormsContext db, Lease lease, List<long> numbers)
    {
        var end = lease.End;
        return db.Deliveries.Where(row => numbers.Contains(row.Number) && row.DueAt == end);
    }

    private Task<int> RecordAlikeAsync(
        FormsContext db,
        Lease lease,
        List<long> numbers,
        int earlierAttempts,
        Failure? failure
    )
    {
        var status = DeliveryStatus.Delivered;
        long? dueAt = null;
        var cause = failure?.Cause;
        var rows = db.Deliveries.Where(row => numbers.Contains(row.Number));
        if (failure is not null)
        {
            var hasTriesLeft = !failure.IsFinal && earlierAttempts < Pauses.Length;
            status = hasTriesLeft ? DeliveryStatus.Pending : DeliveryStatus.Failed;
            dueAt = hasTriesLeft
                ? Microseconds.From(clock.Now() + Duration.FromSeconds(Pauses[earlierAttempts]))
                : null;
            rows = StillHeld(db, lease, numbers);
        }

        return rows.ExecuteUpdateAsync(set =>
            set.SetProperty(row => row.Status, status)
                .SetProperty(row => row.DueAt, dueAt)
                .SetProperty(row => row.LastError, cause)
                .SetProperty(row => row.Attempts, row => row.Attempts + 1)
        );
    }

    private async Task RecordOnReceiverAsync(FormsContext db, long number, List<Failure> failures)
    {
        var receiver = db.Receivers.Where(row => row.Number == number);
        if (failures.Max(failure => failure.PauseUntil) is { } end)
        {
            var until = Microseconds.From(end);
            await receiver.ExecuteUpdateAsync(set => set.SetProperty(row => row.PausedUntil, until));
        }

        if (failures.Find(failure => failure.IsReceiverGone) is not { } gone)
        {
            return;
        }

        var now = clock.Now();
        await receiver.ExecuteUpdateAsync(set => set.SetProperty(row => row.GoneAt, now));
        await db
            .Deliveries.Where(row => row.ReceiverNumber == number && row.DueAt != null)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.Status, DeliveryStatus.Failed)
                    .SetProperty(row => row.DueAt, (long?)null)
                    .SetProperty(row => row.LastError, gone.Cause)
            );
    }
}
