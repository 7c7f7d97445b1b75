using System.Text.Json;

namespace FormState.Contracts.Json;

/// <summary>A list or an object: values in order, each with a key. A list's keys are its positions.</summary>
public abstract class JsonContainer : JsonData
{
    private readonly JsonData[] values;
    private short depth;

    private protected JsonContainer(JsonValueKind kind, JsonData[] values)
        : base(kind) => this.values = values;

    public int Count => values.Length;

    public IReadOnlyList<JsonData> Values => values;

    public sealed override int Depth
    {
        get
        {
            if (depth == 0)
            {
                var deepest = 0;
                foreach (var value in values)
                {
                    deepest = Math.Max(deepest, value.Depth);
                }

                depth = (short)(deepest + 1);
            }

            return depth;
        }
    }

    private protected ReadOnlySpan<JsonData> Span => values;

    public JsonData this[int index] => values[index];

    public abstract string KeyAt(int index);

    /// <summary>The position of a key, or -1.</summary>
    public abstract int IndexOf(string key);

    public sealed override JsonData? Find(string key)
    {
        var index = IndexOf(key);
        return index < 0 ? null : values[index];
    }

    /// <summary>A container with the same keys and other values.</summary>
    public abstract JsonContainer Map(Func<JsonData, JsonData> change);

    private protected override long Measure()
    {
        long size = 2 + Math.Max(0, values.Length - 1);
        foreach (var value in values)
        {
            size += value.ByteSize;
        }

        return size;
    }
}
