using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Contracts.Json;

/// <summary>
/// A user's own JSON. Key order and the digits of numbers are kept as written.
/// It is immutable, so a copy of a row shares its source's values.
/// </summary>
[JsonConverter(typeof(JsonDataConverter))]
public abstract class JsonData
{
    // For a value that was read from JSON, where its bytes lie.
    private JsonSource? source;
    private int start;
    private int byteSize;

    private protected JsonData(JsonValueKind kind) => Kind = kind;

    public static JsonData Null { get; } = new JsonScalar(JsonValueKind.Null, "null");

    public static JsonData True { get; } = new JsonScalar(JsonValueKind.True, "true");

    public static JsonData False { get; } = new JsonScalar(JsonValueKind.False, "false");

    public JsonValueKind Kind { get; }

    public bool IsNull => Kind == JsonValueKind.Null;

    /// <summary>The text of a string; null for any other kind.</summary>
    public string? AsString => Kind == JsonValueKind.String ? ((JsonScalar)this).Text : null;

    /// <summary>The text of a string, or a number as written; null for any other kind.</summary>
    public string? AsText => Kind is JsonValueKind.String or JsonValueKind.Number ? ((JsonScalar)this).Text : null;

    /// <summary>Its length as compact UTF-8 JSON, with only the escapes that JSON requires.</summary>
    public int ByteSize
    {
        get
        {
            if (byteSize == 0)
            {
                byteSize = (int)Math.Min(Measure(), int.MaxValue);
            }

            return byteSize;
        }
    }

    /// <summary>How many lists and objects nest in it; 0 for a scalar.</summary>
    public virtual int Depth => 0;

    public static JsonData Of(string? text) => text is null ? Null : new JsonScalar(JsonValueKind.String, text);

    public static JsonData Of(bool value) => value ? True : False;

    public static JsonData Of(decimal number) =>
        new JsonScalar(JsonValueKind.Number, number.ToString(CultureInfo.InvariantCulture));

    /// <exception cref="JsonException">The text is not JSON, or repeats a key.</exception>
    public static JsonData Parse(string json) =>
        Parse(Encoding.UTF8.GetBytes(json), new JsonReaderOptions { MaxDepth = 1000 });

    /// <exception cref="JsonException">The text is not JSON, or repeats a key.</exception>
    public static JsonData Parse(ReadOnlySpan<byte> utf8, JsonReaderOptions options)
    {
        var reader = new Utf8JsonReader(utf8, options);
        reader.Read();
        var data = JsonDataReader.Read(ref reader);
        // The reader objects to anything that follows the value.
        reader.Read();
        return data;
    }

    /// <summary>The member or list entry with this key; null if there is none.</summary>
    public virtual JsonData? Find(string key) => null;

    public void WriteTo(Utf8JsonWriter writer)
    {
        if (source is null)
        {
            WriteParts(writer);
        }
        else
        {
            writer.WriteRawValue(SpanAsRead, skipInputValidation: true);
        }
    }

    /// <summary>The value as compact JSON.</summary>
    public sealed override string ToString()
    {
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, new JsonWriterOptions { Encoder = MinimalJsonEncoder.Instance }))
        {
            WriteTo(writer);
        }

        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    internal void Place(JsonSource within, int offset, int length)
    {
        source = within;
        start = offset;
        byteSize = length;
    }

    private protected ReadOnlyMemory<byte> BytesAsRead => new(source?.Bytes, start, byteSize);

    private protected ReadOnlySpan<byte> SpanAsRead => new(source?.Bytes, start, byteSize);

    private protected abstract void WriteParts(Utf8JsonWriter writer);

    private protected abstract long Measure();
}
