using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace FormState.Api.Tests.Documentation;

/// <summary>A reply that is short, and the same on every run: without secrets, and with fixed ids for random ones.</summary>
public static class StableJson
{
    private const int MaxEntries = 3;

    public static JsonNode Of(string json, ICollection<string> keptIds)
    {
        var text = WithFixedRandoms(json, keptIds);
        text = Regex.Replace(text, "\"(token|secret|traceId)\":\"(whsec_)?[^\"]+\"", "\"$1\":\"$2…\"");
        text = Regex.Replace(text, "\"key\":\"[\\w-]{32,}\"", "\"key\":\"…\"");
        var reply = JsonNode.Parse(text);
        Shorten(reply);
        return reply;
    }

    /// <summary>The nth different UUID or generated SKU of a text always becomes the same one.</summary>
    public static string WithFixedRandoms(string text, ICollection<string> keptIds)
    {
        var seen = new Dictionary<string, byte[]>();
        byte[] BytesFor(Match match)
        {
            seen.TryAdd(match.Value, SHA256.HashData(Encoding.UTF8.GetBytes($"{seen.Count}")));
            return seen[match.Value];
        }

        var withIds = Regex.Replace(text, "[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", match =>
            keptIds.Contains(match.Value) ? match.Value : new Guid(BytesFor(match)[..16]).ToString()
        );
        return Regex.Replace(withIds, "(?<=SKU-)[A-Z0-9]+", match =>
            Convert.ToHexString(BytesFor(match))[..match.Length]
        );
    }

    private static void Shorten(JsonNode node)
    {
        if (node is JsonArray { Count: > MaxEntries } list)
        {
            list.RemoveRange(MaxEntries, list.Count - MaxEntries);
        }

        IEnumerable<JsonNode> children = node switch
        {
            JsonArray entries => entries,
            JsonObject members => members.Select(member => member.Value),
            _ => [],
        };
        foreach (var child in children)
        {
            Shorten(child);
        }
    }
}
