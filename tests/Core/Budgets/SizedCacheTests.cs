using FormState.Core.Budgets;

namespace FormState.Core.Tests.Budgets;

public class SizedCacheTests
{
    [Fact]
    public void It_never_holds_more_than_its_size() =>
        Property.Holds(Gen.Select(Gen.Int[0, 30], Gen.Int[0, 9_000], Gen.Bool).List[0, 100], uses =>
        {
            var cache = new SizedCache<int, int>(maxBytes: 10_000);
            foreach (var (key, bytes, isRead) in uses)
            {
                if (!isRead || !cache.TryGet(key, out _))
                {
                    cache.Add(key, bytes, bytes);
                }
            }

            var held = Enumerable.Range(0, 31).Sum(key => cache.TryGet(key, out var bytes) ? bytes : 0);
            Assert.InRange(held, 0, cache.Bytes);
            Assert.InRange(cache.Bytes, 0, 10_000);
        });

    [Fact]
    public void An_entry_that_is_in_use_outlives_a_flood_of_others()
    {
        var cache = new SizedCache<int, int>(maxBytes: 10_000);
        cache.Add(0, 0, bytes: 2_000);

        for (var key = 1; key < 100; key++)
        {
            Assert.True(cache.TryGet(0, out _));
            cache.Add(key, key, bytes: 2_000);
        }

        Assert.False(cache.TryGet(1, out _));
        Assert.True(cache.TryGet(99, out _));
    }
}
