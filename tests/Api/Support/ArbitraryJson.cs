namespace FormState.Api.Tests.Support;

/// <summary>Generators of JSON text, with the values that tend to break parsers.</summary>
public static class ArbitraryJson
{
    private static readonly Gen<string> Key = Gen.OneOf("a", "b", "0", "1", "*", "a.b", "", "é🎂", @"\n");

    private static readonly Gen<string> Scalar = Gen.OneOf(
        "null",
        "true",
        "false",
        "0",
        "-0",
        "1",
        "19.90",
        "1e999999999",
        "-1E-999999999999999999999",
        "123456789012345678901234567890",
        "\"\"",
        "\" \"",
        "\"1\"",
        "\".5\"",
        "\"1e5\"",
        "\"text\"",
        "\"🎂\"",
        "\"\\u0000\\\"\\\\\"",
        "\"\ufffe\"",
        "\"2026-04-15\"",
        "\"0001-01-01T00:00:00+14:00\"",
        "\"9999-12-31T23:59:59-12:00\"",
        "\"a@b.c\"",
        "\"http://[::1]/\"",
        "\"::\"",
        "\"[[\"",
        "\"yes\""
    );

    private static readonly Gen<string> EdgeCase = Gen.OneOf(
        "null",
        "\"\"",
        "-1",
        "0",
        "2147483647",
        "-2147483648",
        "7.9e28",
        "-7.9e28",
        "1e-28",
        "1e999",
        "[]",
        "{}",
        "[null]",
        "[[]]",
        "true",
        "\"9999-12-31\"",
        "\"0001-01-01\"",
        "\"\\u0000\""
    );

    /// <summary>Compact JSON that nests up to this depth.</summary>
    public static Gen<string> Value(int depth)
    {
        if (depth == 0)
        {
            return Scalar;
        }

        var inner = Value(depth - 1);
        var list = inner.Array[0, 3].Select(entries => $"[{string.Join(',', entries)}]");
        var map = Gen.Select(Key, inner).Array[0, 4].Select(ToObject);
        return Gen.OneOf(Scalar, Scalar, list, map);
    }

    /// <summary>The JSON with one or two of its values replaced by edge cases.</summary>
    public static Gen<string> Variant(JsonNode original) =>
        Gen.Select(Gen.Int[0, 10_000], EdgeCase).Array[1, 2].Select(changes => Replace(original, changes));

    private static string ToObject((string Key, string Value)[] members)
    {
        var written = members.DistinctBy(member => member.Key).Select(member => $"\"{member.Key}\":{member.Value}");
        return $"{{{string.Join(',', written)}}}";
    }

    private static string Replace(JsonNode original, (int Place, string Json)[] changes)
    {
        var copy = original.DeepClone();
        foreach (var (place, json) in changes)
        {
            // A JSON null is no node, so a text stands for it until the end.
            var nodes = Descendants(copy).ToList();
            nodes[place % nodes.Count].ReplaceWith(JsonNode.Parse(json) ?? JsonValue.Create("null"));
        }

        return copy.Compact().Replace("\"null\"", "null", StringComparison.Ordinal);
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node)
    {
        var children = node is JsonObject map ? map.Select(member => member.Value) : node as JsonArray ?? [];
        return children.Where(child => child is not null).SelectMany(child => Descendants(child).Append(child));
    }
}
