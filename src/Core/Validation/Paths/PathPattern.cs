using FormState.Core.Input;

namespace FormState.Core.Validation.Paths;

/// <summary>A dotted path in which * stands for each entry.</summary>
internal sealed class PathPattern(string[] keys)
{
    public const string Star = "*";

    public static PathPattern Root { get; } = new([]);

    public string[] Keys { get; } = keys;

    /// <summary>The positions of the stars among the keys.</summary>
    public int[] StarDepths { get; } = [.. Enumerable.Range(0, keys.Length).Where(depth => keys[depth] == Star)];

    public bool HasStar => StarDepths.Length > 0;

    /// <summary>The steps that following its keys takes.</summary>
    public long Steps { get; } = keys.Sum(StepsToFind);

    /// <summary>A long key is slow to hash and to compare.</summary>
    public static long StepsToFind(string key) => 1 + (key.Length / 32);

    /// <summary>Null where it has more keys than that.</summary>
    public static PathPattern? Parse(string path, int maxKeys) =>
        DottedPath.Split(path, maxKeys) is { } keys ? new PathPattern(keys) : null;

    /// <summary>This path inside a row, unless it already begins with the row's own path.</summary>
    public PathPattern Inside(string[] row) =>
        Keys.AsSpan().StartsWith(row) ? this : new PathPattern([.. row, .. Keys]);

    /// <summary>The number of entries at its first *, which is a quick guess at the number of its matches.</summary>
    public int CountRows(JsonData? data)
    {
        foreach (var key in Keys.TakeWhile(key => key != Star))
        {
            data = data?.Find(key);
        }

        return HasStar && data is JsonContainer rows ? rows.Count : 1;
    }

    /// <summary>Visits each value that it matches, and returns how many steps that took.</summary>
    public long ForEachMatch(JsonData data, Action<JsonData> visit, int depth = 0)
    {
        if (depth == Keys.Length)
        {
            visit(data);
            return 1;
        }

        var steps = StepsToFind(Keys[depth]);
        if (Keys[depth] == Star && data is JsonContainer container)
        {
            for (var index = 0; index < container.Count; index++)
            {
                steps += ForEachMatch(container[index], visit, depth + 1);
            }
        }
        else if (data.Find(Keys[depth]) is { } child)
        {
            steps += ForEachMatch(child, visit, depth + 1);
        }

        return steps;
    }
}
