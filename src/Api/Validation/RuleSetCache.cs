using BitFaster.Caching.Lru;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Validation.Paths;
using FormState.Contracts.Validation;

namespace FormState.Api.Validation;

/// <summary>Compiles a request's rules, and keeps the recent small sets.</summary>
internal sealed class RuleSetCache(Limits limits)
{
    private const int Capacity = 128;
    private const int MostCachedCharacters = 16_000;

    private readonly FastConcurrentLru<Key, RuleSet> recent = new(Capacity);

    /// <param name="row">For a repeater, the path of its rows, inside which the rules' paths lie.</param>
    public Result<RuleSet> Get(IReadOnlyDictionary<string, RuleList> rules, params string[] row)
    {
        var parts = new List<string?>(row);
        foreach (var (path, list) in rules)
        {
            parts.AddRange([null, path, list.Source is null ? null : ""]);
            parts.AddRange(list);
        }

        var key = new Key(parts);
        if (recent.TryGet(key, out var known))
        {
            return known;
        }

        var compiled = Compile(rules, row);
        if (!compiled.Failed && parts.Sum(part => 8L + (part?.Length ?? 0)) <= MostCachedCharacters)
        {
            recent.AddOrUpdate(key, compiled.Value);
        }

        return compiled;
    }

    private Result<RuleSet> Compile(IReadOnlyDictionary<string, RuleList> rules, string[] row)
    {
        var faults = new Faults(limits.Violations);
        var (compiler, find) = (new RuleCompiler(faults), RuleCompiler.Inside(row, limits));
        foreach (var (path, list) in rules)
        {
            if (find(path) is not { } pattern)
            {
                faults.Add($"rules.{Wording.Shorten(path)}", $"The limit for a path is {Wording.Count(limits.Depth, "level")}.");
            }
            else if (pattern.Keys.Any(key => key != PathPattern.Star && key.Contains('*', StringComparison.Ordinal)))
            {
                faults.Add($"rules.{path}", "A * must be a whole part of the path, as in items.*.price.");
            }
            else
            {
                compiler.Add(pattern, compiler.Parse(pattern, list, $"rules.{path}", find));
            }
        }

        return faults.Any ? faults.AsInvalidRequest() : compiler.Build();
    }

    private readonly record struct Key(List<string?> Parts)
    {
        public bool Equals(Key other) => Parts.SequenceEqual(other.Parts);

        public override int GetHashCode() => Parts.Aggregate(0, HashCode.Combine);
    }
}
