using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using FormState.Core.Budgets;

namespace FormState.Core.Input;

/// <summary>A growing byte buffer. Large arrays bypass the pool, which would keep them after a burst.</summary>
/// <param name="reserve">Is told the length before each growth, and throws where there is no room.</param>
internal sealed class PooledBuffer(int capacity, Action<long>? reserve = null) : IBufferWriter<byte>, IDisposable
{
    private const int MaxPooled = 512 << 10;
    private const int BytesPerStep = 16;
    private byte[] array = Rent(capacity);
    private int length;
    private bool isSerializing;

    public ReadOnlyMemory<byte> Written => array.AsMemory(0, length);

    public void Advance(int count) => length += count;

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        var needed = length + Math.Max(sizeHint, 1);
        if (needed > array.Length)
        {
            var size = Math.Max(needed, array.Length * 2);
            if (isSerializing)
            {
                // A reply may repeat one long text many times, so it can be far larger than the objects behind it.
                Work.Spend((size - array.Length) / BytesPerStep, size - array.Length);
            }

            reserve?.Invoke(length);
            var larger = Rent(size);
            Written.CopyTo(larger);
            Dispose();
            array = larger;
        }

        return array.AsMemory(length);
    }

    public void WriteJson(object? value, JsonTypeInfo format)
    {
        isSerializing = true;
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
