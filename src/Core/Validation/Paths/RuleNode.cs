using FormState.Core.Budgets;

namespace FormState.Core.Validation.Paths;

/// <summary>
/// A place in the data with its rules and those below it. Never changed once its rule set is compiled.
/// </summary>
internal sealed class RuleNode(int position)
{
    // The checks here and below, where no * makes their number depend on the data.
    private long? fixedChecks;

    /// <summary>Where the first path through this node stands among the rules.</summary>
    public int Position { get; } = position;

    public FieldRules? Rules { get; set; }

    public OrderedDictionary<string, RuleNode> Named { get; } = [];

    /// <summary>The steps that looking up each named child takes.</summary>
    public long StepsToFindNamed => field > 0 ? field : field = Named.Keys.Sum(PathPattern.StepsToFind);

    public RuleNode? Star { get; private set; }

    public bool HasChildren => Named.Count > 0 || Star is not null;

    private long OwnChecks => Rules is null ? 0 : Math.Max(1, Rules.Checks.Length);

    /// <summary>A node with the rules and the children of both.</summary>
    public static RuleNode Merge(RuleNode one, RuleNode other)
    {
        var merged = new RuleNode(Math.Min(one.Position, other.Position))
        {
            Rules = FieldRules.Merge(one.Rules, other.Rules),
            Star =
                one.Star is not null && other.Star is not null ? Merge(one.Star, other.Star) : one.Star ?? other.Star,
        };
        Work.Spend(
            12 + (4 * (one.StepsToFindNamed + other.StepsToFindNamed)),
            bytes: 300 + (50L * (one.Named.Count + other.Named.Count))
        );
        foreach (var (key, child) in one.Named.Concat(other.Named).OrderBy(named => named.Value.Position))
        {
            merged.Named[key] = merged.Named.TryGetValue(key, out var earlier) ? Merge(earlier, child) : child;
        }

        return merged;
    }

    public RuleNode GetOrAddChild(string key, int position)
    {
        Work.Spend(5, bytes: 250);
        if (key == PathPattern.Star)
        {
            Star ??= new RuleNode(position);
            return Star;
        }

        Named.TryAdd(key, new RuleNode(position));
        return Named[key];
    }

    /// <summary>Counts ahead what can be counted without the data. Call it once all rules are added.</summary>
    public void Seal()
    {
        Star?.Seal();
        fixedChecks = Star is null ? OwnChecks : null;
        foreach (var child in Named.Values)
        {
            child.Seal();
            fixedChecks += child.fixedChecks;
        }
    }

    /// <summary>How many checks this data needs. Counting stops soon after <paramref name="limit"/>.</summary>
    public long CountChecks(JsonData? data, long limit, WorkBudget budget)
    {
        if (fixedChecks is { } known)
        {
            return known;
        }

        // A step that finds nothing to check still costs, so it counts as one.
        var count = OwnChecks;
        budget.Spend(1 + StepsToFindNamed);
        for (var index = 0; index < Named.Count && count <= limit; index++)
        {
            var (key, child) = Named.GetAt(index);
            count += Math.Max(1, child.CountChecks(data?.Find(key), limit - count, budget));
        }

        if (Star is null || data is not JsonContainer rows)
        {
            return count;
        }

        if (Star.fixedChecks is { } checksPerRow)
        {
            return count + (checksPerRow * rows.Count);
        }

        for (var index = 0; index < rows.Count && count <= limit; index++)
        {
            count += Math.Max(1, Star.CountChecks(rows[index], limit - count, budget));
        }

        return count;
    }
}
