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

    /// <summary>The values at a dotted path, joined by spaces. A * is each entry; strings are bare; a missing value is "-".</summary>
    public static string At(this JsonNode node, string path) =>
        string.Join(' ', node.All(path).Select(found => found is null ? "-" : found.Text()));

    public static IEnumerable<JsonNode> All(this JsonNode node, string path) =>
        path.Split('.')
            .Aggregate((IEnumerable<JsonNode>)[node], (nodes, key) => nodes.SelectMany(
                    IEnumerable<JsonNode> (parent) =>
                        parent switch
                        {
                            JsonArray list => key == "*"
                                ? list.AsEnumerable()
                                : [list.ElementAtOrDefault(int.Parse(key, CultureInfo.InvariantCulture))],
                            _ => [parent?[key]],
                        }
                ));

    public static string Text(this JsonNode node) =>
        node.GetValueKind() == JsonValueKind.String ? (string)node : node.Compact();

    public static string Compact(this JsonNode node) => node.ToJsonString(Plain);

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static string Repeat(string text, int count, string separator = ",") =>
        string.Join(separator, Enumerable.Repeat(text, count));
}
