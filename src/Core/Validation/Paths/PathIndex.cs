using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Validation.Paths;

/// <summary>Values by dotted pattern. A named key wins over a *.</summary>
internal sealed class PathIndex<T>
    where T : class
{
    private const int MaxKeys = 300;
    private Dictionary<string, PathIndex<T>>? children;
    private T? value;

    public static PathIndex<T> From(IEnumerable<KeyValuePair<string, T>> entries)
    {
        var index = new PathIndex<T>();
        foreach (var (path, entry) in entries)
        {
            index.Add(DottedPath.Split(path, MaxKeys) ?? [path], entry);
        }

        return index;
    }

    /// <summary>Where a path is added twice, its first value stays.</summary>
    public void Add(IEnumerable<string> keys, T entry)
    {
        var node = this;
        foreach (var key in keys)
        {
            node = node.GetOrAddChild(key);
        }

        node.value ??= entry;
    }

    public T? Find(ReadOnlySpan<string> keys)
    {
        if (keys.IsEmpty)
        {
            return value;
        }

        Work.Spend(PathPattern.StepsToFind(keys[0]));
        var named = children?.GetValueOrDefault(keys[0])?.Find(keys[1..]);
        if (named is not null || keys[0] == PathPattern.Star)
        {
            return named;
        }

        return children?.GetValueOrDefault(PathPattern.Star)?.Find(keys[1..]);
    }

    private PathIndex<T> GetOrAddChild(string key)
    {
        children ??= [];
        if (!children.TryGetValue(key, out var child))
        {
            Work.Spend(4, bytes: 250);
            child = new PathIndex<T>();
            children[key] = child;
        }

        return child;
    }
}
