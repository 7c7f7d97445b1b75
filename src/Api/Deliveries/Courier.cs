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

    // Together they are shorter than the lease.
    private static readonly TimeSpan TimeToBegin = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan TimeToAnswer = TimeSpan.FromSeconds(15);

    // Many receivers may want the same large submission, and each would hold a copy.
    private readonly SemaphoreSlim largeBatches = new(2);

    public async Task DrainAsync(ReceiverEntity receiver, CancellationToken stopping)
    {
        while (await queue.FindDueAsync(receiver, MaxInBatch, stopping) is { Count: > 0 } due)
        {
            var isLarge = due[0].Bytes > MaxBatchBytes;
            var anyArrived = isLarge
                ? await SendLargeAsync(receiver, due[0].Key, stopping)
                : await SendAsync(receiver, FirstThatFit(due), stopping);

            // After a short pause, more share the next batch. A long one keeps a dead receiver from costing much.
            if (due.Count < MaxInBatch || !anyArrived)
            {
                await Task.Delay(TimeSpan.FromMilliseconds(anyArrived ? 100 : 500), stopping);
            }
        }
    }

    public void Dispose() => largeBatches.Dispose();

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
        string? cause
    );

    // The exception's message is left out, since it may quote a value.
    [LoggerMessage(LogLevel.Error, "Sending a delivery threw {Type} {StackTrace}")]
    private static partial void LogBug(ILogger logger, Type type, string? stackTrace);

    private async Task<bool> SendLargeAsync(ReceiverEntity receiver, long number, CancellationToken stopping)
    {
        await largeBatches.WaitAsync(stopping);
        try
        {
            return await SendAsync(receiver, [number], stopping);
        }
        finally
        {
            largeBatches.Release();
        }
    }

    /// <summary>Whether any of them arrived.</summary>
    private async Task<bool> SendAsync(ReceiverEntity receiver, List<long> numbers, CancellationToken stopping)
    {
        var (parcels, leaseEnd) = await queue.TakeAsync(receiver, numbers, stopping);
        var attempts = new ConcurrentBag<Attempt>();
        var untried = new ConcurrentBag<long>();
        var begun = Stopwatch.GetTimestamp();
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = receiver.Channel == DeliveryChannel.Webhook ? 8 : 1,
        };
        await Parallel.ForEachAsync(parcels, options, async (parcel, _) =>
        {
            if (stopping.IsCancellationRequested || Stopwatch.GetElapsedTime(begun) > TimeToBegin)
            {
                untried.Add(parcel.Number);
                return;
            }

            attempts.Add(new Attempt(parcel, await AttemptAsync(receiver, parcel, stopping)));
        });

        await queue.RecordAsync(receiver, attempts, [.. untried], leaseEnd);
        var failures = attempts.Where(attempt => attempt.Error is not null).ToList();
        if (failures.Count > 0)
        {
            LogFailures(logger, receiver.Channel, receiver.Id, receiver.FormKey, failures.Count, failures[0].Error);
        }

        return attempts.Count > failures.Count;
    }

    private async Task<string?> AttemptAsync(ReceiverEntity receiver, Parcel parcel, CancellationToken stopping)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        deadline.CancelAfter(TimeToAnswer);
        try
        {
            // MailKit is loaded only once there is mail to send.
            return receiver.Channel == DeliveryChannel.Webhook
                ? await webhooks.SendAsync(receiver, parcel, deadline.Token)
                : await services.GetRequiredService<MailSender>().SendAsync(receiver, parcel, deadline.Token);
        }
        catch (OperationCanceledException)
        {
            return stopping.IsCancellationRequested
                ? "The server stopped during the attempt."
                : "The receiver did not answer in time.";
        }
        catch (Exception bug) when (StorageFault.From(bug) is null)
        {
            LogBug(logger, bug.GetType(), bug.StackTrace);
            return "The server failed. Its log has the cause.";
        }
    }
}
