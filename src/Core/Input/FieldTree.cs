using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Input;

/// <summary>
/// Nests sent fields by their keys. A position is only a key here, so rooms[999999999] costs no more than rooms[0].
/// A repeated name gives a list.
/// </summary>
internal sealed class FieldTree
{
    private OrderedDictionary<string, FieldTree>? children;
    private List<JsonData>? values;
    private bool isList;

    /// <param name="path">Where the fields lie, for the paths of faults.</param>
    public static JsonData Nest(IEnumerable<SentField> fields, string[] path, Faults faults)
    {
        var root = new FieldTree();
        foreach (var field in fields)
        {
            root.Add(field);
        }

        return root.Build(path, faults);
    }

    public static void ReportClash(string[] path, Faults faults) =>
        faults.Add(
            path,
            "clash",
            [],
            "This name is sent both as a value and as a group of fields. Send one or the other."
        );

    private void Add(SentField field)
    {
        var appends = field.Keys is [.., FieldPath.Append];
        var node = this;
        foreach (var key in appends ? field.Keys[..^1] : field.Keys)
        {
            node = node.GetOrAddChild(key);
        }

        node.AddValue(field.Value, appends);
    }

    private void AddValue(JsonData value, bool appends)
    {
        // A JSON object's members join those that come under flat names, as "stay": {"start": …} and "stay.end".
        if (!appends && value is JsonMap { Count: > 0 } map)
        {
            foreach (var (key, member) in map.Members)
            {
                GetOrAddChild(key).AddValue(member, appends: false);
            }

            return;
        }

        // A form that is turned into JSON gives "tags[]": ["a", "b"].
        var added = appends && value is JsonList entries ? entries.Values : [value];
        Work.SpendOnEach(added.Count, steps: 1, bytes: 24);
        values ??= [];
        values.AddRange(added);
        isList |= appends;
    }

    private FieldTree GetOrAddChild(string key)
    {
        children ??= [];
        if (!children.TryGetValue(key, out var child))
        {
            Work.Spend(12, bytes: 300);
            child = new FieldTree();
            children[key] = child;
        }

        return child;
    }

    private JsonData Build(string[] path, Faults faults)
    {
        if (children is null)
        {
            return BuildValue();
        }

        if (values?.TrueForAll(TypedText.IsBlank) == false)
        {
            ReportClash(path, faults);
        }

        return JsonMap.Of(children.Select(child => (child.Key, child.Value.Build([.. path, child.Key], faults))));
    }

    private JsonData BuildValue() =>
        values switch
        {
            null => JsonMap.Empty,
            [var only] when !isList => only,
            _ => new JsonList(values),
        };
}
