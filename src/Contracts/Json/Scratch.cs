using System.Buffers;
using System.Runtime.CompilerServices;

namespace FormState.Contracts.Json;

/// <summary>
/// A stack in a pooled array. A List would type-check every store, and leave each array that it outgrows to the
/// collector.
/// </summary>
internal struct Scratch<T>
{
    private const int MaxKept = 16 << 10;

    // The pool keeps an array of each size for each thread, so large ones would fill a small heap.
    private const int MaxPooled = 256 << 10;
    private T[]? items;

    public int Count { get; private set; }

    public void Add(T item) => Extend(1)[0] = item;

    /// <summary>Makes room at the top, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int length)
    {
        if (items is null || Count + length > items.Length)
        {
            Grow(Count + length);
        }

        Count += length;
        return items.AsSpan(Count - length, length);
    }

    public T[] TakeFrom(int first)
    {
        var top = items.AsSpan(first, Count - first);
        var taken = top.ToArray();
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
        {
            top.Clear();
        }

        Count = first;
        return taken;
    }

    /// <summary>Once it is empty, lets go of a large array.</summary>
    public void Shrink()
    {
        if (items?.Length > MaxKept)
        {
            Release();
        }
    }

    private static bool IsPooled(int length) => (long)length * Unsafe.SizeOf<T>() <= MaxPooled;

    private void Grow(int needed)
    {
        var length = Math.Max(Math.Max(needed, 2 * Count), 256);
        var larger = IsPooled(length) ? ArrayPool<T>.Shared.Rent(length) : new T[length];
        items.AsSpan(0, Count).CopyTo(larger);
        Release();
        items = larger;
    }

    private void Release()
    {
        if (items is not null && IsPooled(items.Length))
        {
            items.AsSpan(0, Count).Clear();
            ArrayPool<T>.Shared.Return(items);
        }

        items = null;
    }
}
