namespace FormState.Api.Tests.Compatibility;

internal static class JsonContainment
{
    /// <summary>Where a reply differs from a released one. It may have more members than that had.</summary>
    public static IEnumerable<string> Differences(JsonNode released, JsonNode current, string path = "")
    {
        if (released is JsonObject members && current is JsonObject currentMembers)
        {
            return members.SelectMany(member =>
                Differences(member.Value, currentMembers[member.Key], $"{path}/{member.Key}")
            );
        }

        if (released is JsonArray items && current is JsonArray currentItems && items.Count == currentItems.Count)
        {
            return items.SelectMany((item, index) => Differences(item, currentItems[index], $"{path}/{index}"));
        }

        return JsonNode.DeepEquals(released, current)
            ? []
            : [$"{path} was {released.Compact()} and is {current.Compact()}"];
    }
}
