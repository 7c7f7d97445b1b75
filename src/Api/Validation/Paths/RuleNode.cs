namespace FormState.Api.Validation.Paths;

/// <summary>A place in the data with its rules and those below it. Never changed once its rule set is compiled.</summary>
internal sealed class RuleNode(int position)
{
    /// <summary>Where the first path through this node stands among the rules.</summary>
    public int Position { get; } = position;

    public FieldRules? Rules { get; set; }

    public OrderedDictionary<string, RuleNode> Named { get; } = [];

    public RuleNode? Star { get; set; }

    /// <summary>The checks here and below, where no * makes their number depend on the data.</summary>
    public long? FixedChecks { get; private set; }

    /// <summary>The node for a key that is both named and matched by a *.</summary>
    public static RuleNode Merge(RuleNode one, RuleNode other, ref long steps)
    {
        var merged = new RuleNode(Math.Min(one.Position, other.Position))
        {
            Rules = FieldRules.Merge(one.Rules, other.Rules),
            Star = one.Star is not null && other.Star is not null ? Merge(one.Star, other.Star, ref steps) : one.Star ?? other.Star,
        };
        steps += 1 + one.Named.Count + other.Named.Count + (merged.Rules?.Checks.Length ?? 0);
        foreach (var (key, child) in one.Named.Concat(other.Named).OrderBy(named => named.Value.Position))
        {
            merged.Named[key] = merged.Named.TryGetValue(key, out var earlier) ? Merge(earlier, child, ref steps) : child;
        }

        return merged;
    }

    public RuleNode Child(string key, int position) =>
        key == PathPattern.Star ? Star ??= new RuleNode(position) : Named.TryGetValue(key, out var child) ? child : Named[key] = new RuleNode(position);

    public void Seal()
    {
        Star?.Seal();
        FixedChecks = Star is null ? OwnChecks : null;
        foreach (var child in Named.Values)
        {
            child.Seal();
            FixedChecks += child.FixedChecks;
        }
    }

    /// <summary>How many checks this data needs. Counting stops soon after <paramref name="most"/>.</summary>
    public long CountChecks(JsonData? data, long most)
    {
        if (FixedChecks is { } known)
        {
            return known;
        }

        // A step that finds nothing to check still costs, so it counts as one.
        var count = OwnChecks;
        for (var index = 0; index < Named.Count && count <= most; index++)
        {
            var (key, child) = Named.GetAt(index);
            count += Math.Max(1, child.CountChecks(data?.Find(key), most - count));
        }

        if (Star is not null && data is JsonContainer container)
        {
            count += Star.FixedChecks * container.Count ?? 0;
            for (var index = 0; Star.FixedChecks is null && index < container.Count && count <= most; index++)
            {
                count += Math.Max(1, Star.CountChecks(container[index], most - count));
            }
        }

        return count;
    }

    private long OwnChecks => Rules is null ? 0 : Math.Max(1, Rules.Checks.Length);
}
