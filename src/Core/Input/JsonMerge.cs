using FormState.Core.Budgets;

namespace FormState.Core.Input;

internal static class JsonMerge
{
    /// <summary>RFC 7396: null removes a member, objects merge, and anything else replaces.</summary>
    public static JsonMap Apply(JsonMap target, JsonMap patch)
    {
        Work.Spend(6 + (2L * target.Count) + (4L * patch.Count), bytes: 100 + (16L * (target.Count + patch.Count)));
        var changes = patch.Members.Select(member => (member.Key, Merge(target.Find(member.Key), member.Value)));
        return target.With(changes).Without(key => patch.Find(key)?.IsNull == true);
    }

    /// <summary>An object with each value at its path.</summary>
    public static JsonMap Nest(IEnumerable<(string[] Keys, JsonData Value)> values)
    {
        // Most rows have no dotted names, and grouping is most of the work.
        if (values is List<(string[] Keys, JsonData Value)> list && list.TrueForAll(entry => entry.Keys.Length == 1))
        {
            Work.Spend(3 + list.Count);
            return JsonMap.Of(list.Select(entry => (entry.Keys[0], entry.Value)));
        }

        var members = new List<(string, JsonData)>();
        foreach (var group in values.GroupBy(entry => entry.Keys[0]))
        {
            Work.Spend(8 + (group.Count() * (3 + (group.Key.Length / 32))), bytes: 100);
            var leaf = group.FirstOrDefault(entry => entry.Keys.Length == 1).Value;
            members.Add((group.Key, leaf ?? Nest(group.Select(entry => (entry.Keys[1..], entry.Value)))));
        }

        return JsonMap.Of(members);
    }

    /// <summary>The value at a path, or null where there is none.</summary>
    public static JsonData? FindAt(this JsonData? data, IEnumerable<string> keys) =>
        keys.Aggregate(data, (parent, key) => parent?.Find(key));

    /// <summary>The same data with every object's keys in one order.</summary>
    public static JsonData Sorted(JsonData data) =>
        data switch
        {
            JsonMap map => JsonMap.Of(
                map.Members.OrderBy(member => member.Key, StringComparer.Ordinal)
                    .Select(member => (member.Key, Sorted(member.Value)))
            ),
            JsonList list => list.Map(Sorted),
            _ => data,
        };

    public static JsonData Merge(JsonData? target, JsonData patch) =>
        patch is JsonMap members ? Apply(target as JsonMap ?? JsonMap.Empty, members) : patch;
}
