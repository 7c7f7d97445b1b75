namespace FormState.Api.Storage;

/// <summary>An item, and the caller who waits for its result.</summary>
internal sealed record Waiting<TItem, TResult>(TItem Item)
{
    public TaskCompletionSource<TResult> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

/// <summary>
/// Lets calls of one key share their work. One batch of a key runs at a time, and the calls that come meanwhile make
/// the next. Nothing waits for a batch to fill, and no call joins one that began before it.
/// </summary>
/// <param name="run">Gives each call its result. If it throws, those that have none yet fail.</param>
internal sealed class Batcher<TItem, TResult>(int maxInBatch, Func<string, List<Waiting<TItem, TResult>>, Task> run)
{
    private readonly Lock gate = new();

    // A key is here for as long as its batches are being run.
    private readonly Dictionary<string, Queue<Waiting<TItem, TResult>>> queues = [];

    public Task<TResult> AddAsync(string key, TItem item)
    {
        var waiting = new Waiting<TItem, TResult>(item);
        lock (gate)
        {
            if (!queues.TryGetValue(key, out var queue))
            {
                queue = [];
                queues[key] = queue;
                // The batches serve many requests, so they must not inherit this one's budget.
                using var noInheriting = ExecutionContext.SuppressFlow();
                _ = Task.Run(() => DrainAsync(key));
            }

            queue.Enqueue(waiting);
        }

        return waiting.Done.Task;
    }

    private async Task DrainAsync(string key)
    {
        for (var batch = Take(key); batch.Count > 0; batch = Take(key))
        {
            try
            {
                await run(key, batch);
            }
            catch (Exception fault)
            {
                batch.ForEach(waiting => waiting.Done.TrySetException(fault));
            }
        }
    }

    private List<Waiting<TItem, TResult>> Take(string key)
    {
        lock (gate)
        {
            var queue = queues[key];
            var batch = new List<Waiting<TItem, TResult>>();
            while (queue.Count > 0 && batch.Count < maxInBatch)
            {
                batch.Add(queue.Dequeue());
            }

            if (batch.Count == 0)
            {
                queues.Remove(key);
            }

            return batch;
        }
    }
}
