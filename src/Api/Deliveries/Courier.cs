using System.Collections.Concurrent;
using System.Diagnostics;
using FormState.Api.Deliveries.Mail;
using FormState.Api.Deliveries.Webhooks;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;

namespace FormState.Api.Deliveries;

/// <summary>Sends one receiver what is due, a batch at a time.</summary>
internal sealed partial class Courier(
    DeliveryQueue queue,
    WebhookSender webhooks,
    IServiceProvider services,
    ILogger<Courier> logger
) : IDisposable
{
    private const int MaxInBatch = 256;
    private const int MaxBatchBytes = 512 << 10;

    // After this long a batch begins no more attempts, so that the outcomes of its first ones are recorded.
    private static readonly TimeSpan TimeToBegin = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan RenewalPause = DeliveryQueue.LeaseTime.ToTimeSpan() / 4;

    // Many receivers may want the same large submission, and each would hold a copy. A permit is held while one is read
    // and prepared, and never while a receiver is waited for.
    private readonly SemaphoreSlim largeParcels = new(2);

    public async Task DrainAsync(ReceiverEntity receiver, CancellationToken stopping)
    {
        while (await queue.FindDueAsync(receiver, MaxInBatch, stopping) is { Count: > 0 } due)
        {
            var isLarge = due[0].Bytes > MaxBatchBytes;
            var lease = await queue.TakeAsync(receiver, isLarge ? [due[0].Key] : FirstThatFit(due));
            var attempts = await KeepingLeaseAsync(receiver, lease, SendAsync(receiver, lease, isLarge, stopping));
            await queue.RecordAsync(receiver, lease, attempts);

            var failures = attempts.Select(attempt => attempt.Failure).OfType<Failure>().ToList();
            if (failures.Count > 0)
            {
                LogFailures(logger, receiver.Channel, receiver.Id, receiver.FormKey, failures.Count, failures[0].Cause);
            }

            // After a short pause, more share the next batch. A long one keeps a dead receiver from costing much.
            var anyArrived = attempts.Count > failures.Count;
            if (due.Count < MaxInBatch || !anyArrived)
            {
                await Task.Delay(TimeSpan.FromMilliseconds(anyArrived ? 100 : 500), stopping);
            }
        }
    }

    public void Dispose() => largeParcels.Dispose();

    private static List<long> FirstThatFit(List<Sized<long>> due)
    {
        var numbers = new List<long>();
        var bytes = 0L;
        foreach (var (number, size) in due)
        {
            bytes += size;
            if (bytes > MaxBatchBytes)
            {
                break;
            }

            numbers.Add(number);
        }

        return numbers;
    }

    [LoggerMessage(
        LogLevel.Warning,
        "Deliveries to {Channel} {ReceiverId} of the form {Form} failed: {Count}. {Cause}"
    )]
    private static partial void LogFailures(
        ILogger logger,
        DeliveryChannel channel,
        Guid receiverId,
        string form,
        int count,
        string cause
    );

    // The exception's message is left out, since it may quote a value.
    [LoggerMessage(LogLevel.Error, "Sending a delivery threw {Type} {StackTrace}")]
    private static partial void LogBug(ILogger logger, Type type, string? stackTrace);

    /// <summary>A mail server may take minutes, and no other node must send the same mail meanwhile.</summary>
    private async Task<List<Attempt>> KeepingLeaseAsync(
        ReceiverEntity receiver,
        Lease lease,
        Task<List<Attempt>> sending
    )
    {
        while (await Task.WhenAny(sending, Task.Delay(RenewalPause)) != sending)
        {
            try
            {
                await queue.RenewAsync(receiver, lease);
            }
            catch (Exception outage) when (StorageFault.From(outage) is not null)
            {
                // The worker's own query reports it, and the next renewal may still be in time.
            }
        }

        return await sending;
    }

    private async Task<List<Attempt>> SendAsync(
        ReceiverEntity receiver,
        Lease lease,
        bool isLarge,
        CancellationToken stopping
    )
    {
        var parcels = isLarge ? null : await queue.LoadAsync(lease, stopping);
        var attempts = new ConcurrentBag<Attempt>();
        var isReceiverClosed = false;
        var begun = Stopwatch.GetTimestamp();
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = receiver.Channel == DeliveryChannel.Webhook ? 8 : 1,
        };
        await Parallel.ForEachAsync(lease.Tickets, options, async (ticket, _) =>
        {
            if (stopping.IsCancellationRequested || isReceiverClosed || Stopwatch.GetElapsedTime(begun) > TimeToBegin)
            {
                return;
            }

            var preparing = parcels is null
                ? PrepareLargeAsync(receiver, lease, stopping)
                : PrepareAsync(receiver, parcels.GetValueOrDefault(ticket.Number), isLarge: false, stopping);
            var failure = await AttemptAsync(preparing, stopping);
            attempts.Add(new Attempt(ticket, failure));
            if (failure is { ConcernsReceiver: true })
            {
                isReceiverClosed = true;
            }
        });
        return [.. attempts];
    }

    private async Task<IOutgoing?> PrepareLargeAsync(ReceiverEntity receiver, Lease lease, CancellationToken stopping)
    {
        await largeParcels.WaitAsync(stopping);
        try
        {
            var parcels = await queue.LoadAsync(lease, stopping);
            return await PrepareAsync(receiver, parcels.Values.SingleOrDefault(), isLarge: true, stopping);
        }
        finally
        {
            largeParcels.Release();
        }
    }

    /// <summary>Null where the submission was deleted meanwhile.</summary>
    private async Task<IOutgoing?> PrepareAsync(
        ReceiverEntity receiver,
        Parcel? parcel,
        bool isLarge,
        CancellationToken stopping
    )
    {
        if (parcel is null)
        {
            return null;
        }

        // MailKit is loaded only once there is mail to send.
        return receiver.Channel == DeliveryChannel.Webhook
            ? webhooks.Prepare(receiver, parcel, isLarge)
            : await services.GetRequiredService<MailSender>().PrepareAsync(receiver, parcel, stopping);
    }

    private async Task<Failure?> AttemptAsync(Task<IOutgoing?> preparing, CancellationToken stopping)
    {
        try
        {
            using var outgoing = await preparing;
            return outgoing is null
                ? new Failure("The submission was deleted.") { IsFinal = true }
                : await outgoing.SendAsync(stopping);
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            return new Failure("The server stopped during the attempt.");
        }
        catch (Exception bug) when (StorageFault.From(bug) is null)
        {
            LogBug(logger, bug.GetType(), bug.StackTrace);
            return new Failure("The server failed. Its log has the cause.");
        }
    }
}
