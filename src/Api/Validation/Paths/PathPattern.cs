using FormState.Api.Http.Input;

namespace FormState.Api.Validation.Paths;

/// <summary>A dotted path in which * stands for each entry.</summary>
internal sealed class PathPattern(string[] keys)
{
    public const string Star = "*";

    public string[] Keys { get; } = keys;

    public bool HasStar { get; } = keys.Contains(Star);

    /// <summary>Null where it has more keys than that.</summary>
    public static PathPattern? Parse(string path, int mostKeys) => DottedPath.Split(path, mostKeys) is { } keys ? new PathPattern(keys) : null;

    /// <summary>Visits each value that it matches, and returns how many steps that took.</summary>
    public long ForEachMatch(JsonData data, Action<JsonData> visit, int from = 0)
    {
        if (from == Keys.Length)
        {
            visit(data);
            return 1;
        }

        if (Keys[from] != Star)
        {
            return 1 + (data.Find(Keys[from]) is { } child ? ForEachMatch(child, visit, from + 1) : 0);
        }

        var (steps, container) = (1L, data as JsonContainer);
        for (var index = 0; index < container?.Count; index++)
        {
            steps += ForEachMatch(container[index], visit, from + 1);
        }

        return steps;
    }
}
