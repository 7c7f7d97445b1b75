using FormState.Core.Budgets;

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
        Work.Spend(20 + names.Sum(name => 2L + (name.Length / 32)));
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
        string? nearest = null;
        foreach (var name in known.Where(name => Math.Abs(name.Length - typed.Length) <= maxEdits))
        {
            var edits = CountEdits(typed, name.ToLowerInvariant(), maxEdits);
            if (edits <= maxEdits)
            {
                // From here on, only a nearer name counts.
                nearest = name;
                maxEdits = edits - 1;
            }
        }

        if (nearest is not null)
        {
            return nearest;
        }

        return typed.Length < MinPartLength ? null : known.FirstOrDefault(name => HasAtAnEnd(name, typed));
    }

    /// <summary>Two swapped letters count as one edit, since that is the commonest typo.</summary>
    /// <returns>The edits, or some number above <paramref name="maxEdits"/> where there are more.</returns>
    public static int CountEdits(string left, string right, int maxEdits)
    {
        if (Math.Abs(left.Length - right.Length) > maxEdits)
        {
            return maxEdits + 1;
        }

        // Three rows of the usual table: the costs for the left text up to this letter, and up to the two before it.
        var current = Enumerable.Range(0, right.Length + 1).ToArray();
        var previous = new int[current.Length];
        var beforePrevious = new int[current.Length];
        for (var row = 1; row <= left.Length; row++)
        {
            Work.Spend(1 + (right.Length / 8));
            (beforePrevious, previous, current) = (previous, current, beforePrevious);
            current[0] = row;
            for (var column = 1; column <= right.Length; column++)
            {
                var replace = previous[column - 1] + (left[row - 1] == right[column - 1] ? 0 : 1);
                var insertOrDelete = Math.Min(previous[column], current[column - 1]) + 1;
                var best = Math.Min(replace, insertOrDelete);
                var swapped =
                    row > 1 && column > 1 && left[row - 1] == right[column - 2] && left[row - 2] == right[column - 1];
                current[column] = swapped ? Math.Min(best, beforePrevious[column - 2] + 1) : best;
            }

            if (current.Min() > maxEdits)
            {
                return maxEdits + 1;
            }
        }

        return current[^1];
    }

    private static bool HasAtAnEnd(string name, string part) =>
        name.StartsWith(part, StringComparison.OrdinalIgnoreCase)
        || name.EndsWith(part, StringComparison.OrdinalIgnoreCase);
}
