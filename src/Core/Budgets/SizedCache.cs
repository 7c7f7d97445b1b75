using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;

namespace FormState.Core.Budgets;

/// <summary>
/// A cache that is bounded by the size of its entries, for values that differ in size a thousandfold. Reading takes no
/// lock. The oldest entry goes first, but one that was read since its last turn gets a second chance.
/// </summary>
internal sealed class SizedCache<TKey, TValue>(long maxBytes)
    where TKey : notnull
{
    private const int BytesPerEntry = 200;

    private readonly ConcurrentDictionary<TKey, Entry> entries = new();
    private readonly Queue<Entry> turns = new();
    private readonly Lock gate = new();

    public long Bytes { get; private set; }

    public bool TryGet(TKey key, [MaybeNullWhen(false)] out TValue value)
    {
        if (!entries.TryGetValue(key, out var entry))
        {
            value = default;
            return false;
        }

        // Writing on every hit would make the cores take turns at the entry's cache line.
        if (!entry.WasRead)
        {
            entry.WasRead = true;
        }

        value = entry.Value;
        return true;
    }

    /// <summary>An entry that is larger than the whole cache replaces all others.</summary>
    public void Add(TKey key, TValue value, long bytes)
    {
        var entry = new Entry(key, value, bytes + BytesPerEntry);
        lock (gate)
        {
            if (!entries.TryAdd(key, entry))
            {
                return;
            }

            Bytes += entry.Bytes;
            MakeRoom();
            turns.Enqueue(entry);
        }
    }

    private void MakeRoom()
    {
        // Readers may mark entries again meanwhile, so second chances are limited to one round.
        var chancesLeft = turns.Count;
        while (Bytes > maxBytes && turns.TryDequeue(out var oldest))
        {
            if (oldest.WasRead && chancesLeft > 0)
            {
                chancesLeft--;
                oldest.WasRead = false;
                turns.Enqueue(oldest);
                continue;
            }

            entries.TryRemove(oldest.Key, out _);
            Bytes -= oldest.Bytes;
        }
    }

    private sealed record Entry(TKey Key, TValue Value, long Bytes)
    {
        public bool WasRead { get; set; }
    }
}
