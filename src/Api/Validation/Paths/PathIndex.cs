using FormState.Api.Http.Input;

namespace FormState.Api.Validation.Paths;

/// <summary>Values by dotted pattern. A named key wins over a *.</summary>
internal sealed class PathIndex<T>
    where T : class
{
    private const int MostKeys = 300;
    private Dictionary<string, PathIndex<T>>? children;
    private T? value;

    public static PathIndex<T>? Of(IEnumerable<KeyValuePair<string, T>>? entries)
    {
        if (entries is null)
        {
            return null;
        }

        var index = new PathIndex<T>();
        foreach (var (path, entry) in entries)
        {
            index.Add(DottedPath.Split(path, MostKeys) ?? [path], entry);
        }

        return index;
    }

    public void Add(IEnumerable<string> keys, T entry)
    {
        var node = this;
        foreach (var key in keys)
        {
            node = (node.children ??= []).TryGetValue(key, out var child) ? child : node.children[key] = new PathIndex<T>();
        }

        node.value ??= entry;
    }

    public T? Find(ReadOnlySpan<string> keys) => keys is not [var key, .. var rest]
        ? value
        : children?.GetValueOrDefault(key)?.Find(rest) ?? (key == "*" ? null : children?.GetValueOrDefault("*")?.Find(rest));
}
