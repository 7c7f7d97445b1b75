using BitFaster.Caching.Lru;
using FormState.Contracts.Validation;
using FormState.Core.Errors;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Validation;

/// <summary>Compiles a request's rules, and keeps the recent small sets.</summary>
internal sealed class RuleSetCache(Limits limits)
{
    private const int Capacity = 128;
    private const int MaxCachedCharacters = 16_000;

    private readonly FastConcurrentLru<Key, RuleSet> recent = new(Capacity);

    /// <param name="row">For a repeater, the path of its rows, inside which the rules' paths lie.</param>
    public Result<RuleSet> Get(RuleOptions request, params string[] row)
    {
        var rules = Validated.Member(request.Rules);
        var key = Key.For(rules, request.SkipRules, row);
        if (recent.TryGet(key, out var known))
        {
            return known;
        }

        var compiled = Compile(rules, request.SkipRules is null ? null : new RuleSkipper(request.SkipRules), row);
        if (!compiled.Failed && key.Size <= MaxCachedCharacters)
        {
            recent.AddOrUpdate(key, compiled.Value);
        }

        return compiled;
    }

    private Result<RuleSet> Compile(IReadOnlyDictionary<string, RuleList> rules, RuleSkipper? skipper, string[] row)
    {
        var faults = new Faults(limits.Violations);
        var compiler = new RuleCompiler(faults);
        PathPattern? FindField(string path) => PathPattern.Parse(path, limits.Depth)?.Inside(row);

        foreach (var (path, list) in rules)
        {
            if (FindField(path) is not { } pattern)
            {
                faults.Add(
                    $"rules.{Wording.Shorten(path)}",
                    $"The limit for a path is {Wording.Count(limits.Depth, "level")}."
                );
            }
            else if (pattern.Keys.Any(key => key != PathPattern.Star && key.Contains('*', StringComparison.Ordinal)))
            {
                faults.Add($"rules.{path}", "A * must be a whole part of the path, as in items.*.price.");
            }
            else
            {
                compiler.Add(
                    pattern,
                    compiler.Parse(pattern, list, $"rules.{path}", FindField, skip: texts =>
                        skipper?.Filter(path, texts) ?? texts
                    )
                );
            }
        }

        return faults.Any ? faults.AsInvalidRequest() : compiler.Build() with { Skipped = skipper?.Skipped };
    }

    /// <summary>All texts of a rule set in one list, with nulls between its paths.</summary>
    private readonly record struct Key(List<string?> Parts)
    {
        private const long OverheadPerPart = 8;

        public long Size => Parts.Sum(part => OverheadPerPart + (part?.Length ?? 0));

        public static Key For(
            IReadOnlyDictionary<string, RuleList> rules,
            IReadOnlyList<string>? skipRules,
            string[] row
        )
        {
            var parts = new List<string?>(row);
            foreach (var (path, list) in rules)
            {
                parts.Add(null);
                parts.Add(path);
                // A list and a string of the same rules report their faults at different paths.
                parts.Add(list.Source is null ? "list" : "string");
                parts.AddRange(list);
            }

            if (skipRules is not null)
            {
                // Two nulls in a row stand nowhere else.
                parts.AddRange([null, null, .. skipRules]);
            }

            return new Key(parts);
        }

        public bool Equals(Key other) => Parts.SequenceEqual(other.Parts);

        public override int GetHashCode() => Parts.Aggregate(0, HashCode.Combine);
    }
}
