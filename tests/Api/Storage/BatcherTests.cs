using FormState.Api.Storage;

namespace FormState.Api.Tests.Storage;

public class BatcherTests
{
    [Fact]
    public async Task Calls_that_come_during_a_batch_share_the_next()
    {
        var batches = new List<string>();
        var started = new TaskCompletionSource();
        var gate = new TaskCompletionSource();
        var batcher = new Batcher<int, int>(maxInBatch: 3, async (_, batch) =>
        {
            batches.Add(string.Concat(batch.Select(waiting => waiting.Item)));
            started.TrySetResult();
            await gate.Task;
            batch.ForEach(waiting => waiting.Done.SetResult(10 * waiting.Item));
        });

        List<Task<int>> calls = [batcher.AddAsync("a", 1)];
        await started.Task;
        calls.AddRange(Enumerable.Range(2, 4).Select(number => batcher.AddAsync("a", number)));
        gate.SetResult();

        var results = await Task.WhenAll(calls);
        Assert.Equal([10, 20, 30, 40, 50], results);
        Assert.Equal(["1", "234", "5"], batches);
    }

    [Fact]
    public async Task A_key_is_not_held_up_by_another_nor_by_an_earlier_failure()
    {
        var never = new TaskCompletionSource();
        var batcher = new Batcher<int, int>(maxInBatch: 1, async (key, batch) =>
        {
            await (key == "stuck" ? never.Task : Task.CompletedTask);
            batch[0].Done.SetResult(10 / batch[0].Item);
        });

        _ = batcher.AddAsync("stuck", 1);

        await Assert.ThrowsAsync<DivideByZeroException>(() => batcher.AddAsync("a", 0));
        Assert.Equal(5, await batcher.AddAsync("a", 2));
    }
}
