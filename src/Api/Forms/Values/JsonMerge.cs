namespace FormState.Api.Forms.Values;

internal static class JsonMerge
{
    /// <summary>RFC 7396: null removes a member, objects merge, and anything else replaces.</summary>
    public static JsonMap Apply(JsonMap target, JsonMap patch) => target
        .With(patch.Members.Select(member => (member.Key, member.Value is JsonMap inner ? Apply(target.Find(member.Key) as JsonMap ?? JsonMap.Empty, inner) : member.Value)))
        .Without(key => patch.Find(key)?.IsNull == true);

    /// <summary>An object with each value at its path.</summary>
    public static JsonMap Nest(IEnumerable<(string[] Keys, JsonData Value)> values) => JsonMap.Of(values.GroupBy(entry => entry.Keys[0]).Select(group => (
        group.Key,
        group.FirstOrDefault(entry => entry.Keys.Length == 1).Value ?? Nest(group.Select(entry => (entry.Keys[1..], entry.Value))))));

    /// <summary>The same data with every object's keys in one order.</summary>
    public static JsonData Sorted(JsonData data) => data switch
    {
        JsonMap map => JsonMap.Of(map.Members.OrderBy(member => member.Key, StringComparer.Ordinal).Select(member => (member.Key, Sorted(member.Value)))),
        JsonList list => list.Map(Sorted),
        _ => data,
    };
}
