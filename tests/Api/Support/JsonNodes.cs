using System.Globalization;
using System.Text.Json;
using FormState.Contracts.Json;

namespace FormState.Api.Tests.Support;

public static class JsonNodes
{
    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = MinimalJsonEncoder.Instance,
        MaxDepth = 1000,
    };

    /// <summary>
    /// The values at a dotted path, joined by spaces, with strings bare. A * is each entry of a list. A path that does
    /// not exist fails the test, unless its last key ends in "?", which gives "-" for a member that is left out.
    /// </summary>
    public static string At(this JsonNode node, string path) => string.Join(' ', node.All(path).Select(Text));

    public static IEnumerable<JsonNode> All(this JsonNode node, string path)
    {
        List<JsonNode> found = [node];
        foreach (var key in path.Split('.'))
        {
            found = [.. found.SelectMany(parent => Follow(parent, key, path))];
        }

        return found;
    }

    public static string Text(this JsonNode node) =>
        node?.GetValueKind() == JsonValueKind.String ? (string)node : node.Compact();

    public static string Compact(this JsonNode node) => node?.ToJsonString(Plain) ?? "null";

    public static string Repeat(string text, int count, string separator = ",") =>
        string.Join(separator, Enumerable.Repeat(text, count));

    private static List<JsonNode> Follow(JsonNode parent, string key, string path) =>
        parent switch
        {
            JsonArray list when key == "*" => [.. list],
            JsonArray list when int.TryParse(key, CultureInfo.InvariantCulture, out var index) && index < list.Count =>
            [
                list[index],
            ],
            JsonObject map when map.TryGetPropertyValue(key.TrimEnd('?'), out var member) => [member],
            JsonObject when key.EndsWith('?') => [JsonValue.Create("-")],
            _ => throw new KeyNotFoundException(
                $"The path {path} does not exist: there is no {key} in {parent.Compact()}"
            ),
        };
}
