using System.Collections.Concurrent;
using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;

namespace FormState.Api.Deliveries;

/// <summary>Gives each receiver that has something due a lane of its own, so that a slow one holds up no other.</summary>
internal sealed class DeliveryWorker : RecurringJob
{
    // Submissions wake it far more often than it needs to look.
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(100);

    private readonly ConcurrentDictionary<long, Task> lanes = new();
    private readonly DeliveryQueue queue;
    private readonly Courier courier;
    private readonly ILogger logger;

    public DeliveryWorker(Outbox outbox, DeliveryQueue queue, Courier courier, ILogger<DeliveryWorker> logger)
        : base(TimeSpan.FromSeconds(2), logger)
    {
        this.queue = queue;
        this.courier = courier;
        this.logger = logger;
        outbox.Added += Wake;
    }

    public override async Task RunOnceAsync(CancellationToken stopping)
    {
        foreach (var ended in lanes.Where(lane => lane.Value.IsCompleted))
        {
            lanes.TryRemove(ended);
        }

        foreach (var receiver in await queue.FindReceiversWithWorkAsync(stopping))
        {
            _ = lanes.GetOrAdd(receiver.Number, _ =>
                Task.Run(() => DrainAsync(receiver, stopping), CancellationToken.None)
            );
        }

        await Task.Delay(ShortestPause, stopping);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Task.WhenAll(lanes.Values)
            .WaitAsync(cancellationToken)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task DrainAsync(ReceiverEntity receiver, CancellationToken stopping)
    {
        try
        {
            await courier.DrainAsync(receiver, stopping);
        }
        catch (Exception thrown) when (stopping.IsCancellationRequested || StorageFault.From(thrown) is not null)
        {
            // The worker's own query reports an outage, and what was taken is due again after its lease.
        }
        catch (Exception bug)
        {
            LogBug(logger, bug);
        }
    }
}
