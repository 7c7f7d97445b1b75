using System.Buffers;
using System.Text;
using System.Text.Json;

namespace FormState.Contracts.Json;

/// <summary>
/// Builds <see cref="JsonData"/> in one pass over the tokens, and keeps a compact copy of their bytes.
/// With that, a string is decoded only if it is looked at, and an unchanged value is written with one copy.
/// </summary>
internal sealed class JsonDataReader
{
    private const int MaxRememberedKeyBytes = 1024;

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
                return ReadString(ref reader, start);
            case JsonTokenType.StartObject:
                return ReadMap(ref reader, start);
            case JsonTokenType.StartArray:
                return ReadList(ref reader, start);
        }

        var written = reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan;
        written.CopyTo(bytes.Extend(written.Length));
        return reader.TokenType switch
        {
            JsonTokenType.Number when written.Length == 1 => Digits[written[0] - '0'],
            JsonTokenType.Number => Placed(new JsonScalar(JsonValueKind.Number, null), start),
            JsonTokenType.True => JsonData.True,
            JsonTokenType.False => JsonData.False,
            _ => JsonData.Null,
        };
    }

    private JsonData ReadString(ref Utf8JsonReader reader, int start)
    {
        var decoded = CopyString(ref reader);
        var isEmpty = bytes.Count - start == "\"\"".Length;
        return isEmpty ? EmptyText : Placed(new JsonScalar(JsonValueKind.String, decoded), start);
    }

    /// <summary>
    /// Copies a string or key with only the escapes that JSON requires. Gives its text where it had to be decoded for
    /// that.
    /// </summary>
    private string? CopyString(ref Utf8JsonReader reader)
    {
        if (reader.ValueIsEscaped || reader.HasValueSequence)
        {
            var text = LongText.Read(ref reader);
            bytes.Add((byte)'"');
            for (var rest = text.AsSpan(); !rest.IsEmpty; )
            {
                var piece = LongText.FirstPieceOf(rest);
                var escaped = MinimalJsonEncoder.Instance.Encode(piece.Length == text.Length ? text : piece.ToString());
                Encoding.UTF8.GetBytes(escaped, bytes.Extend(Encoding.UTF8.GetByteCount(escaped)));
                rest = rest[piece.Length..];
            }

            bytes.Add((byte)'"');
            return text;
        }

        var target = bytes.Extend(reader.ValueSpan.Length + 2);
        target[0] = (byte)'"';
        reader.ValueSpan.CopyTo(target[1..]);
        target[^1] = (byte)'"';
        return null;
    }

    private JsonList ReadList(ref Utf8JsonReader reader, int start)
    {
        var first = values.Count;
        bytes.Add((byte)'[');
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            if (values.Count > first)
            {
                bytes.Add((byte)',');
            }

            values.Add(ReadValue(ref reader));
        }

        bytes.Add((byte)']');
        return values.Count == first ? JsonList.Empty : Placed(new JsonList(values.TakeFrom(first)), start);
    }

    private JsonMap ReadMap(ref Utf8JsonReader reader, int start)
    {
        var slot = reader.CurrentDepth % recentKeys.Length;
        var predicted = recentKeys[slot] ?? KeySet.Empty;
        var expected = predicted.Utf8Names;
        var members = new JsonData[expected.Length];
        var firstName = names.Count;

        // The leading keys that are as predicted need not be decoded.
        var matched = 0;
        var count = 0;
        bytes.Add((byte)'{');
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            if (count > 0)
            {
                bytes.Add((byte)',');
            }

            var decoded = CopyString(ref reader);
            bytes.Add((byte)':');
            var canMatch = decoded is null && matched == count && count < expected.Length;
            if (canMatch && reader.ValueSpan.SequenceEqual(expected[count]))
            {
                matched++;
            }
            else
            {
                names.Add(decoded ?? reader.GetString() ?? "");
            }

            if (count == members.Length)
            {
                Array.Resize(ref members, Math.Max(2 * count, 4));
            }

            reader.Read();
            // A span's store needs no type check, and an array's does.
            members.AsSpan()[count] = ReadValue(ref reader);
            count++;
        }

        bytes.Add((byte)'}');
        if (count == 0)
        {
            return JsonMap.Empty;
        }

        var isAsPredicted = matched == count && count == expected.Length;
        var keys = isAsPredicted
            ? predicted
            : CreateKeys([.. predicted.Names.AsSpan(0, matched), .. names.TakeFrom(firstName)], slot);
        return Placed(new JsonMap(keys, count == members.Length ? members : members[..count]), start);
    }

    private KeySet CreateKeys(string[] keyNames, int slot)
    {
        var keys = new KeySet(keyNames);
        if (keys.HasRepeats())
        {
            throw new JsonException("An object repeats a key.");
        }

        recentKeys[slot] = keys.ByteSize <= MaxRememberedKeyBytes ? keys : null;
        return keys;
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
