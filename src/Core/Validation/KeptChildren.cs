using FormState.Core.Budgets;

namespace FormState.Core.Validation;

/// <summary>A child that a rule visited.</summary>
/// <param name="Index">Its position in the container, or -1 where it is absent.</param>
/// <param name="Value">What the validated data keeps of it. Null where a rule excluded it.</param>
internal readonly record struct KeptChild(int Index, JsonData? Value);

/// <summary>Builds the validated form of a container from the children that the rules keep.</summary>
internal static class KeptChildren
{
    public static int CountExcluded(ReadOnlySpan<KeptChild> children)
    {
        var excluded = 0;
        foreach (var child in children)
        {
            if (child.Value is null)
            {
                excluded++;
            }
        }

        return excluded;
    }

    /// <summary>The container itself where nothing changes, and null where nothing is kept.</summary>
    /// <param name="keepsUnruled">Whether the children that have no rules stay too.</param>
    public static JsonData? Build(JsonContainer container, ReadOnlySpan<KeptChild> children, bool keepsUnruled)
    {
        if (IsUnchanged(container, children, keepsUnruled))
        {
            return container;
        }

        var count = keepsUnruled ? container.Count : children.Length;
        Work.Spend(12 + (6L * count), bytes: 100 + (60L * count));
        var kept = new Dictionary<int, JsonData>();
        if (keepsUnruled)
        {
            foreach (var (index, value) in container.Values.Index())
            {
                kept[index] = value;
            }
        }

        foreach (var (index, value) in children)
        {
            if (value is null)
            {
                kept.Remove(index);
            }
            else if (index >= 0)
            {
                kept[index] = value;
            }
        }

        if (kept.Count == 0 && !keepsUnruled)
        {
            return null;
        }

        // As in PHP, a list with gaps becomes an object, so that every row keeps its position.
        var members = kept.OrderBy(member => member.Key).ToList();
        var hasGaps = members.Count > 0 && members[^1].Key != members.Count - 1;
        if (container is JsonList && !hasGaps)
        {
            return new JsonList(members.Select(member => member.Value));
        }

        return JsonMap.Of(members.Select(member => (container.KeyAt(member.Key), member.Value)));
    }

    private static bool IsUnchanged(JsonContainer container, ReadOnlySpan<KeptChild> children, bool keepsUnruled)
    {
        var present = 0;
        foreach (var (index, value) in children)
        {
            if (index < 0)
            {
                continue;
            }

            if (value != container[index])
            {
                return false;
            }

            present++;
        }

        return keepsUnruled || (present > 0 && present == container.Count);
    }
}
