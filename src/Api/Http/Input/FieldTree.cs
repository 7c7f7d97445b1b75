using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Input;

/// <summary>
/// Nests flat names such as guest[name], guest.name and tags[]. A position is only a key here,
/// so rooms[999999999] costs no more than rooms[0]. A repeated name gives a list.
/// </summary>
internal sealed class FieldTree(Limits limits, Faults faults)
{
    private const int MostNameParts = 600_000;
    private readonly Node root = new();
    private int nodes;

    /// <summary>Adds a field whose name or value is null where its bytes could not be decoded.</summary>
    public void AddText(string? name, string? value)
    {
        if (name is null || value is null)
        {
            faults.Add(Split(name ?? "", limits), "encoding", [], "This text is not valid in the request's encoding. Send UTF-8.");
        }
        else
        {
            Add(Split(name, limits), JsonData.Of(value));
        }
    }

    /// <summary>Adds a member of a JSON body. An object's own members are added one by one, so that "guest.name" can join them.</summary>
    public void AddJson(string name, JsonData value) => AddJson(Split(name, limits), value);

    private void AddJson(List<string> segments, JsonData value)
    {
        if (value is not JsonMap { Count: > 0 } map || map.Find("") is not null)
        {
            Add(segments, value);
            return;
        }

        foreach (var (key, member) in map.Members.TakeWhile(_ => !faults.Truncated))
        {
            AddJson([.. segments, key], member);
        }
    }

    private void Add(List<string> segments, JsonData value)
    {
        var appends = segments is [_, .., ""];
        segments = appends ? segments[..^1] : segments;
        if (segments.Count + value.Depth >= limits.Depth)
        {
            faults.Add(segments[..1], "depth", [], $"This name nests deeper than the limit of {Wording.Count(limits.Depth, "level")}.");
            return;
        }

        if ((nodes += segments.Count) > MostNameParts)
        {
            faults.Add(segments, "limit", [], $"The fields' names have more parts than the limit of {Wording.Number(MostNameParts)} in all.");
            return;
        }

        var node = root;
        for (var depth = 0; depth <= segments.Count; depth++)
        {
            if (depth < segments.Count ? node.Values is not null : node.Children is not null)
            {
                faults.Add(segments[..depth], "clash", [], "This name is sent both as a value and as a group of fields. Send one or the other.");
                return;
            }

            node = depth < segments.Count ? node.Child(segments[depth]) : node;
        }

        (node.Values ??= []).Add(value);
        node.IsList |= appends;
    }

    public JsonMap Build() => root.Children is null ? JsonMap.Empty : (JsonMap)root.Build();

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

    private sealed class Node
    {
        public OrderedDictionary<string, Node>? Children { get; private set; }

        public List<JsonData>? Values { get; set; }

        public bool IsList { get; set; }

        public Node Child(string key) => (Children ??= []).TryGetValue(key, out var child) ? child : Children[key] = new Node();

        public JsonData Build() => Children is not null ? JsonMap.Of(Children.Select(child => (child.Key, child.Value.Build())))
            : Values is [var only] && !IsList ? only
            : new JsonList(Values ?? []);
    }
}
