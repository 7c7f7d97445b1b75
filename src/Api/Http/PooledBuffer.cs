using System.Buffers;

namespace FormState.Api.Http;

/// <summary>A growing byte buffer. Large arrays bypass the pool, which would keep them after a burst.</summary>
/// <param name="claim">Where it has no room for what is written, growing throws <see cref="InsufficientMemoryException"/>: a serializer has no other way to be stopped.</param>
internal sealed class PooledBuffer(int capacity, MemoryClaim? claim = null) : IBufferWriter<byte>, IDisposable
{
    private const int MostPooled = 4 << 20;
    private byte[] array = Rent(capacity);
    private int length;

    public ReadOnlyMemory<byte> Written => array.AsMemory(0, length);

    public void Advance(int count) => length += count;

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        var needed = length + Math.Max(sizeHint, 1);
        if (needed > array.Length)
        {
            var larger = claim?.TryGrowTo(length) == false ? throw new InsufficientMemoryException() : Rent(Math.Max(needed, array.Length * 2));
            Written.CopyTo(larger);
            Dispose();
            array = larger;
        }

        return array.AsMemory(length);
    }

    public void Dispose()
    {
        if (array.Length is > 0 and <= MostPooled)
        {
            ArrayPool<byte>.Shared.Return(array);
        }

        array = [];
    }

    private static byte[] Rent(int size) => size <= MostPooled ? ArrayPool<byte>.Shared.Rent(size) : GC.AllocateUninitializedArray<byte>(size);
}
