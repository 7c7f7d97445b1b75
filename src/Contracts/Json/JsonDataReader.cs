using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace FormState.Contracts.Json;

/// <summary>Builds <see cref="JsonData"/> in one pass over the tokens.</summary>
internal sealed class JsonDataReader
{
    private const int MostRememberedKeyBytes = 1024;
    private const int MostKeptScratch = 4096;

    private static readonly JsonData EmptyText = JsonData.Of("");
    private static readonly JsonData[] Digits = [.. Enumerable.Range(0, 10).Select(digit => JsonData.Of(digit))];

    [ThreadStatic]
    private static JsonDataReader? idle;

    private readonly List<JsonData> values = [];
    private readonly List<string> names = [];

    // Rows repeat their keys, so the last object at each depth predicts the next one's.
    private readonly KeySet?[] recentKeys = new KeySet?[16];

    public static JsonData Read(ref Utf8JsonReader reader)
    {
        // Taken out while in use, so that a failure leaves no half-filled scratch behind.
        var builder = idle ?? new JsonDataReader();
        idle = null;
        try
        {
            var data = builder.ReadValue(ref reader);
            idle = builder.values.Capacity <= MostKeptScratch ? builder : null;
            return data;
        }
        catch (InvalidOperationException cause)
        {
            throw new JsonException("A string is not valid Unicode.", cause);
        }
    }

    private JsonData ReadValue(ref Utf8JsonReader reader) => reader.TokenType switch
    {
        JsonTokenType.String => reader.GetString() is { Length: > 0 } text ? new JsonScalar(JsonValueKind.String, text) : EmptyText,
        JsonTokenType.Number => ReadNumber(reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan),
        JsonTokenType.StartObject => ReadMap(ref reader),
        JsonTokenType.StartArray => ReadList(ref reader),
        JsonTokenType.True => JsonData.True,
        JsonTokenType.False => JsonData.False,
        _ => JsonData.Null,
    };

    private static JsonData ReadNumber(ReadOnlySpan<byte> digits) =>
        digits.Length == 1 ? Digits[digits[0] - '0'] : new JsonScalar(JsonValueKind.Number, Encoding.Latin1.GetString(digits));

    private JsonList ReadList(ref Utf8JsonReader reader)
    {
        var first = values.Count;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            values.Add(ReadValue(ref reader));
        }

        return values.Count == first ? JsonList.Empty : new JsonList(TakeFrom(values, first));
    }

    private JsonMap ReadMap(ref Utf8JsonReader reader)
    {
        var slot = reader.CurrentDepth % recentKeys.Length;
        var predicted = recentKeys[slot];
        var expected = predicted?.Utf8Names ?? [];
        var (firstValue, firstName, count, matched) = (values.Count, names.Count, 0, 0);
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            if (matched == count && count < expected.Length && reader.ValueTextEquals(expected[count]))
            {
                matched++;
            }
            else
            {
                names.Add(reader.GetString()!);
            }

            count++;
            reader.Read();
            values.Add(ReadValue(ref reader));
        }

        if (count == 0)
        {
            return JsonMap.Empty;
        }

        if (matched == count && count == expected.Length)
        {
            return new JsonMap(predicted!, TakeFrom(values, firstValue));
        }

        var keys = new KeySet([.. (predicted?.Names).AsSpan(0, matched), .. TakeFrom(names, firstName)]);
        if (keys.HasRepeats())
        {
            throw new JsonException("An object repeats a key.");
        }

        recentKeys[slot] = keys.ByteSize <= MostRememberedKeyBytes ? keys : null;
        return new JsonMap(keys, TakeFrom(values, firstValue));
    }

    private static T[] TakeFrom<T>(List<T> scratch, int first)
    {
        var taken = CollectionsMarshal.AsSpan(scratch)[first..].ToArray();
        CollectionsMarshal.SetCount(scratch, first);
        return taken;
    }
}
