using System.Globalization;
using System.Text.Json;

namespace FormState.Contracts.Json;

/// <summary>A JSON array.</summary>
public sealed class JsonList : JsonContainer
{
    public JsonList(IEnumerable<JsonData> items)
        : base(JsonValueKind.Array, Collect(items)) { }

    internal JsonList(JsonData[] owned)
        : base(JsonValueKind.Array, owned) { }

    public static JsonList Empty { get; } = new([]);

    /// <summary>The position that a key such as "3" names, or -1. "03" names none.</summary>
    public static int PositionOf(string key)
    {
        var hasLeadingZero = key.Length > 1 && key[0] == '0';
        return !hasLeadingZero && int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            ? index
            : -1;
    }

    public override string KeyAt(int index) => index.ToString(CultureInfo.InvariantCulture);

    public override int IndexOf(string key)
    {
        var index = PositionOf(key);
        return index < Count ? index : -1;
    }

    /// <summary>A copy with one entry replaced, or added where the index is the count.</summary>
    public JsonList With(int index, JsonData value)
    {
        JsonData[] items = index == Count ? [.. Span, value] : [.. Span];
        items[index] = value;
        return new JsonList(items);
    }

    public override JsonList Map(Func<JsonData, JsonData> change) => new(Values.Select(change));

    // LINQ would gather a sequence of unknown length in pooled arrays, which the pool then keeps however large they are.
    private static JsonData[] Collect(IEnumerable<JsonData> items) =>
        items.TryGetNonEnumeratedCount(out _) ? [.. items] : new List<JsonData>(items).ToArray();

    private protected override void WriteParts(Utf8JsonWriter writer)
    {
        writer.WriteStartArray();
        foreach (var item in Span)
        {
            item.WriteTo(writer);
        }

        writer.WriteEndArray();
    }
}
