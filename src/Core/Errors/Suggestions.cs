namespace FormState.Core.Errors;

/// <summary>Finds the name that someone probably meant.</summary>
internal static class Suggestions
{
    private const int MaxListed = 8;
    private const int MinPartLength = 4;

    /// <summary>
    /// The message, followed by a known name that is near the wrong one, or by all where they are few.
    /// </summary>
    public static string AddTo(string message, string wrong, IEnumerable<string> known)
    {
        var names = known.Distinct().ToList();
        if (FindNearest(wrong, names) is { } nearest)
        {
            return $"{message} Did you mean `{nearest}`?";
        }

        return names.Count switch
        {
            0 => $"{message} None is expected here.",
            <= MaxListed => $"{message} Known here: {string.Join(", ", names.Select(name => Wording.Shorten(name)))}.",
            _ => message,
        };
    }

    /// <summary>A name within a typo or two, or else one that begins or ends with the wrong one.</summary>
    public static string? FindNearest(string wrong, IReadOnlyCollection<string> known)
    {
        var typed = Wording.Shorten(wrong).ToLowerInvariant();
        var maxEdits = typed.Length switch
        {
            <= 1 => 0,
            <= 5 => 1,
            <= 11 => 2,
            _ => 3,
        };
        var nearest = known.MinBy(name => CountEdits(typed, name.ToLowerInvariant()));
        if (nearest is not null && CountEdits(typed, nearest.ToLowerInvariant()) <= maxEdits)
        {
            return nearest;
        }

        return typed.Length < MinPartLength ? null : known.FirstOrDefault(name => HasAtAnEnd(name, typed));
    }

    /// <summary>Two swapped letters count as one edit, since that is the commonest typo.</summary>
    public static int CountEdits(string left, string right)
    {
        var cost = new int[left.Length + 1, right.Length + 1];
        for (var row = 0; row <= left.Length; row++)
        {
            for (var column = 0; column <= right.Length; column++)
            {
                if (row == 0 || column == 0)
                {
                    cost[row, column] = row + column;
                    continue;
                }

                var replace = cost[row - 1, column - 1] + (left[row - 1] == right[column - 1] ? 0 : 1);
                var insertOrDelete = Math.Min(cost[row - 1, column], cost[row, column - 1]) + 1;
                var best = Math.Min(replace, insertOrDelete);
                var swapped =
                    row > 1 && column > 1 && left[row - 1] == right[column - 2] && left[row - 2] == right[column - 1];
                cost[row, column] = swapped ? Math.Min(best, cost[row - 2, column - 2] + 1) : best;
            }
        }

        return cost[left.Length, right.Length];
    }

    private static bool HasAtAnEnd(string name, string part) =>
        name.StartsWith(part, StringComparison.OrdinalIgnoreCase)
        || name.EndsWith(part, StringComparison.OrdinalIgnoreCase);
}
