using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>A growing byte buffer. Large arrays bypass the pool, which would keep them after a burst.</summary>
/// <param name="reserve">
/// Where it finds no room, growing throws <see cref="InsufficientMemoryException"/>, since a serializer can't be
/// stopped in any other way.
/// </param>
internal sealed class PooledBuffer(int capacity, MemoryReservation? reserve = null) : IBufferWriter<byte>, IDisposable
{
    private const int MaxPooled = 4 << 20;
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
            if (reserve?.Invoke(length) is not null)
            {
                throw new InsufficientMemoryException();
            }

            var larger = Rent(Math.Max(needed, array.Length * 2));
            Written.CopyTo(larger);
            Dispose();
            array = larger;
        }

        return array.AsMemory(length);
    }

    public void WriteJson(object? value, JsonTypeInfo format)
    {
        using var writer = new Utf8JsonWriter(this, JsonFormats.WriterOptions);
        JsonSerializer.Serialize(writer, value, format);
    }

    public void Dispose()
    {
        if (array.Length is > 0 and <= MaxPooled)
        {
            ArrayPool<byte>.Shared.Return(array);
        }

        array = [];
    }

    private static byte[] Rent(int size) =>
        size <= MaxPooled ? ArrayPool<byte>.Shared.Rent(size) : GC.AllocateUninitializedArray<byte>(size);
}
