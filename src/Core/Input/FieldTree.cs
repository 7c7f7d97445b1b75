using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>
/// Nests flat names such as guest[name], guest.name and tags[]. A position is only a key here,
/// so rooms[999999999] costs no more than rooms[0]. A repeated name gives a list.
/// </summary>
internal sealed class FieldTree(Limits limits, Faults faults)
{
    private const int MaxNameParts = 600_000;
    private readonly Node root = new();
    private int nameParts;

    public static List<string> Split(string name, Limits limits)
    {
        var bracket = name.EndsWith(']') ? name.IndexOf('[', StringComparison.Ordinal) : -1;
        if (bracket <= 0)
        {
            return [.. name.Split('.', limits.Depth)];
        }

        var bracketed = name[(bracket + 1)..^1].Split("][", limits.Depth);
        return [.. name[..bracket].Split('.', limits.Depth), .. bracketed];
    }

    /// <summary>Adds a field whose name or value is null where its bytes could not be decoded.</summary>
    public void AddText(string? name, string? value)
    {
        var segments = Split(name ?? "", limits);
        if (name is null || value is null)
        {
            faults.Add(segments, "encoding", [], "This text is not valid in the request's encoding. Send UTF-8.");
            return;
        }

        Add(segments, JsonData.Of(value));
    }

    /// <summary>
    /// Adds a member of a JSON body. An object's own members are added one by one, so that "guest.name" can join them.
    /// </summary>
    public void AddJson(string name, JsonData value) => AddJson(Split(name, limits), value);

    public JsonMap Build() => root.BuildMap();

    private void AddJson(List<string> segments, JsonData value)
    {
        // An empty key would be taken for the [] that appends to a list.
        if (value is not JsonMap { Count: > 0 } map || map.Find("") is not null)
        {
            Add(segments, value);
            return;
        }

        foreach (var (key, member) in map.Members)
        {
            if (faults.Truncated)
            {
                return;
            }

            AddJson([.. segments, key], member);
        }
    }

    private void Add(List<string> segments, JsonData value)
    {
        var appends = segments.Count > 1 && segments[^1] == "";
        if (appends)
        {
            segments = segments[..^1];
        }

        if (segments.Count + value.Depth >= limits.Depth)
        {
            faults.Add(
                segments[..1],
                "depth",
                [],
                $"This name nests deeper than the limit of {Wording.Count(limits.Depth, "level")}."
            );
            return;
        }

        nameParts += segments.Count;
        if (nameParts > MaxNameParts)
        {
            faults.Add(
                segments,
                "limit",
                [],
                $"The fields' names have more parts than the limit of {Wording.Number(MaxNameParts)} in all."
            );
            return;
        }

        var node = root;
        for (var depth = 0; depth < segments.Count; depth++)
        {
            if (node.HasValues)
            {
                ReportClash(segments[..depth]);
                return;
            }

            node = node.GetOrAddChild(segments[depth]);
        }

        if (node.HasChildren)
        {
            ReportClash(segments);
            return;
        }

        node.AddValue(value, appends);
    }

    private void ReportClash(List<string> segments) =>
        faults.Add(
            segments,
            "clash",
            [],
            "This name is sent both as a value and as a group of fields. Send one or the other."
        );

    private sealed class Node
    {
        private OrderedDictionary<string, Node>? children;
        private List<JsonData>? values;
        private bool isList;

        public bool HasChildren => children is not null;

        public bool HasValues => values is not null;

        public Node GetOrAddChild(string key)
        {
            children ??= [];
            if (!children.TryGetValue(key, out var child))
            {
                child = new Node();
                children[key] = child;
            }

            return child;
        }

        public void AddValue(JsonData value, bool appends)
        {
            values ??= [];
            values.Add(value);
            isList |= appends;
        }

        public JsonMap BuildMap() =>
            children is null ? JsonMap.Empty : JsonMap.Of(children.Select(child => (child.Key, child.Value.Build())));

        private JsonData Build()
        {
            if (values is null)
            {
                return BuildMap();
            }

            return values.Count == 1 && !isList ? values[0] : new JsonList(values);
        }
    }
}
