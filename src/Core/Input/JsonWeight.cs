using System.Runtime.InteropServices;
using System.Text.Json;
using FormState.Core.Budgets;

namespace FormState.Core.Input;

/// <summary>
/// Estimates the memory of JSON before it is parsed. Its length says little: text takes three times its bytes, and
/// tiny nested lists take twenty times theirs.
/// </summary>
internal static class JsonWeight
{
    // Up to here even the worst shape is small, and counting would slow down ordinary requests.
    private const int MaxUncounted = 64 << 10;
    private const int UsualWeight = 8;

    // The compact copy of the bytes, and each text once it is decoded.
    private const int PerByte = 3;
    private const int PerSlot = 16;
    private const int PerValue = 72;
    private const int PerUnsharedKey = 120;

    private static readonly JsonReaderOptions Forgiving = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = 1_000,
    };

    /// <summary>Draws what parsing will take from the request's budget.</summary>
    public static void Charge(ReadOnlySpan<byte> utf8) =>
        Work.Spend(utf8.Length / 2, utf8.Length <= MaxUncounted ? utf8.Length * UsualWeight : Estimate(utf8));

    public static long Estimate(ReadOnlySpan<byte> utf8)
    {
        var bytes = (long)utf8.Length * PerByte;
        var objects = new OpenObjects();
        var reader = new Utf8JsonReader(utf8, Forgiving);
        try
        {
            while (reader.Read())
            {
                bytes += WeighToken(ref reader, objects);
            }
        }
        catch (JsonException)
        {
            // Parsing ends at the same place and reports it, but has read the keys so far.
            bytes += PerUnsharedKey * objects.OpenKeys;
        }

        return bytes;
    }

    private static long WeighToken(ref Utf8JsonReader reader, OpenObjects objects)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.PropertyName:
                objects.AddKey(reader.CurrentDepth - 1, reader.ValueSpan);
                return 0;
            case JsonTokenType.EndObject:
                return PerUnsharedKey * objects.Close(reader.CurrentDepth);
            case JsonTokenType.EndArray:
                return 0;

            // All uses of these share one instance.
            case JsonTokenType.True
            or JsonTokenType.False
            or JsonTokenType.Null:
            case JsonTokenType.Number when reader.ValueSpan.Length == 1:
            case JsonTokenType.String when reader.ValueSpan.IsEmpty:
                return PerSlot;
            default:
                return PerSlot + PerValue;
        }
    }

    /// <summary>An object shares its keys with the one before it at the same depth, where they are the same.</summary>
    private sealed class OpenObjects
    {
        private readonly List<(HashCode Keys, int Count, int PreviousKeys)> byDepth = [];

        public long OpenKeys => byDepth.Sum(open => (long)open.Count);

        public void AddKey(int depth, ReadOnlySpan<byte> key)
        {
            while (byDepth.Count <= depth)
            {
                byDepth.Add(default);
            }

            ref var open = ref CollectionsMarshal.AsSpan(byDepth)[depth];
            open.Keys.AddBytes(key);
            open.Count++;
        }

        /// <summary>Gives the number of keys that the object does not share.</summary>
        public long Close(int depth)
        {
            if (depth >= byDepth.Count || byDepth[depth].Count == 0)
            {
                return 0;
            }

            var (keys, count, previousKeys) = byDepth[depth];
            var hash = keys.ToHashCode();
            byDepth[depth] = (default, 0, hash);
            return hash == previousKeys ? 0 : count + 1;
        }
    }
}
