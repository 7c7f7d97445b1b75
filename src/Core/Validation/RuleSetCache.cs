using FormState.Contracts.Validation;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Validation.Paths;

namespace FormState.Core.Validation;

/// <summary>Compiles a request's rules, and keeps the recent small sets.</summary>
internal sealed class RuleSetCache(Limits limits)
{
    private const int CacheBytes = 6 << 20;
    private const int MaxEntryBytes = CacheBytes / 4;

    // A rule's path is repeated in the source of each of its checks.
    private const int MaxSourceLength = 1_000;

    private readonly SizedCache<Key, Measured<Result<RuleSet>>> recent = new(CacheBytes);

    /// <param name="row">For a repeater, the path of its rows, inside which the rules' paths lie.</param>
    public Result<RuleSet> Get(RuleOptions request, params string[] row)
    {
        var rules = Validated.Member(request.Rules);
        var key = Key.For(rules, request.SkipRules, row);
        if (recent.TryGet(key, out var known))
        {
            Work.Spend(known.Cost);
            return known.Value;
        }

        var compiled = Work.Measure(() =>
            Compile(rules, request.SkipRules is null ? null : new RuleSkipper(request.SkipRules), row)
        );
        var bytes = compiled.Cost.Bytes + key.Bytes;
        if (!compiled.Value.Failed && bytes <= MaxEntryBytes)
        {
            recent.Add(key, compiled, bytes);
        }

        return compiled.Value;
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
                    compiler.Parse(
                        pattern,
                        list,
                        $"rules.{Wording.Shorten(path, MaxSourceLength)}",
                        FindField,
                        skip: texts => skipper?.Filter(path, texts) ?? texts
                    )
                );
            }
        }

        return faults.Any ? faults.AsInvalidRequest() : compiler.Build() with { Skipped = skipper?.Skipped };
    }

    /// <summary>All texts of a rule set in one list, with nulls between its paths.</summary>
    private readonly record struct Key(List<string?> Parts)
    {
        private const long BytesPerPart = 48;

        public long Bytes => Parts.Sum(part => BytesPerPart + (2L * (part?.Length ?? 0)));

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
