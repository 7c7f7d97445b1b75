namespace FormState.Api.Validation;

/// <summary>Builds a container from the children that the rules keep. A null child is excluded; an index of -1 is absent.</summary>
internal static class KeptChildren
{
    public static bool AllExcluded(ReadOnlySpan<(int Index, JsonData? Value)> children, int ruled)
    {
        foreach (var child in children)
        {
            ruled -= child.Value is null ? 1 : 0;
        }

        return ruled == 0;
    }

    /// <summary>The container itself where nothing changes, and null where nothing is kept.</summary>
    public static JsonData? Of(JsonContainer container, Span<(int Index, JsonData? Value)> children, bool whole)
    {
        var (present, same) = (0, 0);
        foreach (var (index, value) in children)
        {
            present += index >= 0 ? 1 : 0;
            same += index >= 0 && value == container[index] ? 1 : 0;
        }

        if (whole ? same == present : same == container.Count && same > 0)
        {
            return container;
        }

        var values = whole ? container.Values.Index().ToDictionary(child => child.Index, JsonData? (child) => child.Item) : [];
        foreach (var (index, value) in children)
        {
            values[index] = index < 0 ? null : value;
        }

        var members = values.Where(member => member.Value is not null).OrderBy(member => member.Key).ToList();
        if (members.Count == 0 && !whole)
        {
            return null;
        }

        // As in PHP, a list with gaps becomes an object, so that every row keeps its position.
        return container is JsonList && (members.Count == 0 || members[^1].Key == members.Count - 1)
            ? new JsonList(members.Select(member => member.Value!))
            : JsonMap.Of(members.Select(member => (container.KeyAt(member.Key), member.Value!)));
    }
}
