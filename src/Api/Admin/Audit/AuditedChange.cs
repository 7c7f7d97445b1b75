using FormState.Core.Forms.Fields;

namespace FormState.Api.Admin.Audit;

/// <summary>The members that an edit changed, as they were and as they are.</summary>
internal sealed record AuditedChange(JsonMap Before, JsonMap After)
{
    // A larger member is cut down to what changed in it, or each edit would store two more copies.
    private const int MaxWholeBytes = 8 << 10;

    /// <summary>Null where nothing changed.</summary>
    public static AuditedChange? Between(JsonMap before, JsonMap after)
    {
        var change = Compare(before.Members, after.Members, onlyParts: false);
        return change is { Before.Count: 0, After.Count: 0 } ? null : change;
    }

    private static AuditedChange Compare(
        IEnumerable<(string Key, JsonData Value)> before,
        IEnumerable<(string Key, JsonData Value)> after,
        bool onlyParts
    )
    {
        var remaining = after.ToDictionary(member => member.Key, member => member.Value);
        var was = new List<(string, JsonData)>();
        var now = new List<(string, JsonData)>();
        foreach (var (key, old) in before)
        {
            remaining.Remove(key, out var current);
            if (current is null)
            {
                was.Add((key, old));
            }
            else if (!AreSame(old, current))
            {
                var parts =
                    onlyParts || Math.Max(old.ByteSize, current.ByteSize) > MaxWholeBytes
                        ? CompareParts(old, current)
                        : null;
                was.Add((key, parts?.Before ?? old));
                now.Add((key, parts?.After ?? current));
            }
        }

        now.AddRange(remaining.Select(member => (member.Key, member.Value)));
        return new AuditedChange(JsonMap.Of(was), JsonMap.Of(now));
    }

    /// <summary>Null for values that have no parts. A list's entries are named by their positions.</summary>
    private static AuditedChange? CompareParts(JsonData before, JsonData after)
    {
        if (before is JsonMap oldMap && after is JsonMap map)
        {
            return Compare(oldMap.Members, map.Members, onlyParts: true);
        }

        if (before is not JsonList oldList || after is not JsonList list)
        {
            return null;
        }

        // The rows after one that was added or removed have only moved.
        var sameAtEnd = oldList
            .Values.Reverse()
            .Zip(list.Values.Reverse())
            .TakeWhile(pair => AreSame(pair.First, pair.Second))
            .Count();
        return Compare(
            SentLists.Rows(oldList).SkipLast(sameAtEnd),
            SentLists.Rows(list).SkipLast(sameAtEnd),
            onlyParts: true
        );
    }

    private static bool AreSame(JsonData one, JsonData other) =>
        ReferenceEquals(one, other) || (one.ByteSize == other.ByteSize && one.ToString() == other.ToString());
}
