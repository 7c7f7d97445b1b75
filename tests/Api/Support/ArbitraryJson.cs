namespace FormState.Api.Tests.Support;

public static class ArbitraryJson
{
    private static readonly string[] Keys = ["a", "b", "0", "1", "*", "a.b", "", "é🎂", @"\n"];

    private static readonly string[] Scalars =
    [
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
        "\"yes\"",
    ];

    private static readonly string[] Edges =
    [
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
        "\"\\u0000\"",
    ];

    /// <summary>Compact JSON, with the values that tend to break parsers.</summary>
    public static string Next(Random random, int depth) =>
        random.Next(depth > 0 ? 4 : 1) switch
        {
            2 => $"[{string.Join(',', Enumerable.Range(0, random.Next(4)).Select(_ => Next(random, depth - 1)))}]",
            3 =>
                $"{{{string.Join(',', Keys.Where(_ => random.Next(3) == 0).Select(key => $"\"{key}\":{Next(random, depth - 1)}"))}}}",
            _ => random.Pick(Scalars),
        };

    /// <summary>The JSON with one or two of its values replaced by edge cases.</summary>
    public static string Mutate(JsonNode original, Random random)
    {
        var copy = original.DeepClone();
        for (var changes = random.Next(1, 3); changes > 0; changes--)
        {
            random
                .Pick([.. Descendants(copy)])
                .ReplaceWith(JsonNode.Parse(random.Pick(Edges)) ?? JsonValue.Create("null"));
        }

        return copy.Compact().Replace("\"null\"", "null", StringComparison.Ordinal);
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        ((node as JsonObject)?.Select(member => member.Value) ?? node as JsonArray ?? [])
            .Where(child => child is not null)
            .SelectMany(child => Descendants(child).Append(child));
}
