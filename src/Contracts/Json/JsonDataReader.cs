using System.Text;
using System.Text.Json;

namespace FormState.Contracts.Json;

/// <summary>
/// Builds <see cref="JsonData"/> in one pass over the tokens, and keeps a compact copy of their bytes.
/// With that, a string is decoded only if it is looked at, and an unchanged value is written with one copy.
/// </summary>
internal sealed class JsonDataReader
{
    private const int MostRememberedKeyBytes = 1024;

    private static readonly JsonData EmptyText = JsonData.Of("");
    private static readonly JsonData[] Digits = [.. "0123456789".Select(Digit)];

    [ThreadStatic]
    private static JsonDataReader? idle;

    // Rows repeat their keys, so the last object at each depth predicts the next one's.
    private readonly KeySet?[] recentKeys = new KeySet?[16];
    private Scratch<JsonData> values;
    private Scratch<string> names;
    private Scratch<byte> bytes;
    private JsonSource source = new();

    public static JsonData Read(ref Utf8JsonReader reader)
    {
        // Taken out while in use, so that a failure leaves no half-filled scratch behind.
        var builder = idle ?? new JsonDataReader();
        idle = null;
        try
        {
            var data = builder.ReadValue(ref reader);
            builder.Finish();
            idle = builder;
            return data;
        }
        catch (InvalidOperationException cause)
        {
            throw new JsonException("A string is not valid Unicode.", cause);
        }
    }

    private static JsonData Digit(char digit)
    {
        var number = new JsonScalar(JsonValueKind.Number, null);
        number.Place(new JsonSource { Bytes = [(byte)digit] }, 0, 1);
        return number;
    }

    private void Finish()
    {
        source.Bytes = bytes.TakeFrom(0);
        source = new JsonSource();
        values.Shrink();
        names.Shrink();
        bytes.Shrink();
    }

    private JsonData ReadValue(ref Utf8JsonReader reader)
    {
        var start = bytes.Count;
        switch (reader.TokenType)
        {
            case JsonTokenType.String:
                var decoded = CopyString(ref reader);
                return bytes.Count - start == 2 ? EmptyText : Placed(new JsonScalar(JsonValueKind.String, decoded), start);
            case JsonTokenType.StartObject:
                return ReadMap(ref reader, start);
            case JsonTokenType.StartArray:
                return ReadList(ref reader, start);
        }

        var written = reader.HasValueSequence ? System.Buffers.BuffersExtensions.ToArray(reader.ValueSequence) : reader.ValueSpan;
        written.CopyTo(bytes.Extend(written.Length));
        return reader.TokenType switch
        {
            JsonTokenType.Number => written.Length == 1 ? Digits[written[0] - '0'] : Placed(new JsonScalar(JsonValueKind.Number, null), start),
            JsonTokenType.True => JsonData.True,
            JsonTokenType.False => JsonData.False,
            _ => JsonData.Null,
        };
    }

    /// <summary>Copies a string or key with only the escapes that JSON requires. Gives its text where it had to be decoded for that.</summary>
    private string? CopyString(ref Utf8JsonReader reader)
    {
        if (reader.ValueIsEscaped || reader.HasValueSequence)
        {
            var text = reader.GetString()!;
            var escaped = $"\"{MinimalJsonEncoder.Instance.Encode(text)}\"";
            Encoding.UTF8.GetBytes(escaped, bytes.Extend(Encoding.UTF8.GetByteCount(escaped)));
            return text;
        }

        var target = bytes.Extend(reader.ValueSpan.Length + 2);
        target[0] = target[^1] = (byte)'"';
        reader.ValueSpan.CopyTo(target[1..]);
        return null;
    }

    private JsonList ReadList(ref Utf8JsonReader reader, int start)
    {
        var first = values.Count;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            bytes.Add(values.Count == first ? (byte)'[' : (byte)',');
            values.Add(ReadValue(ref reader));
        }

        return Close(values.Count == first, "[]"u8) ? JsonList.Empty : Placed(new JsonList(values.TakeFrom(first)), start);
    }

    private JsonMap ReadMap(ref Utf8JsonReader reader, int start)
    {
        var slot = reader.CurrentDepth % recentKeys.Length;
        var predicted = recentKeys[slot];
        var expected = predicted?.Utf8Names ?? [];
        var (firstValue, firstName, count, matched) = (values.Count, names.Count, 0, 0);
        for (; reader.Read() && reader.TokenType != JsonTokenType.EndObject; count++)
        {
            bytes.Add(count == 0 ? (byte)'{' : (byte)',');
            var decoded = CopyString(ref reader);
            bytes.Add((byte)':');
            if (decoded is null && matched == count && count < expected.Length && reader.ValueSpan.SequenceEqual(expected[count]))
            {
                matched++;
            }
            else
            {
                names.Add(decoded ?? reader.GetString()!);
            }

            reader.Read();
            values.Add(ReadValue(ref reader));
        }

        if (Close(count == 0, "{}"u8))
        {
            return JsonMap.Empty;
        }

        var keys = matched == count && count == expected.Length ? predicted! : Remember(new KeySet([.. (predicted?.Names).AsSpan(0, matched), .. names.TakeFrom(firstName)]), slot);
        return Placed(new JsonMap(keys, values.TakeFrom(firstValue)), start);
    }

    private KeySet Remember(KeySet keys, int slot)
    {
        recentKeys[slot] = keys.HasRepeats() ? throw new JsonException("An object repeats a key.") : keys.ByteSize <= MostRememberedKeyBytes ? keys : null;
        return keys;
    }

    // A container's opening bracket is written with its first entry, so an empty one still needs both.
    private bool Close(bool isEmpty, ReadOnlySpan<byte> brackets)
    {
        brackets[(isEmpty ? 0 : 1)..].CopyTo(bytes.Extend(isEmpty ? 2 : 1));
        return isEmpty;
    }

    private T Placed<T>(T data, int start)
        where T : JsonData
    {
        data.Place(source, start, bytes.Count - start);
        return data;
    }
}

/// <summary>The compact bytes that the values of one read share.</summary>
internal sealed class JsonSource
{
    public byte[] Bytes { get; set; } = [];
}
