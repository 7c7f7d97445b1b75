using FormState.Core.Budgets;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules on the entries of lists and objects. Those that look across rows index them once a run.</summary>
internal static class CollectionRules
{
    public static IEnumerable<Rule> All() =>
        [
            new("distinct", "modes*", BindDistinct),
            new("in_array", "other", BindInArray),
            OnContainer("contains", (container, values) => TextsOf(container).IsSupersetOf(values)),
            OnContainer("doesnt_contain", (container, values) => !TextsOf(container).Overlaps(values)),
            OnContainer("array_keys", (container, keys) =>
                keys.Distinct().Count(key => container.IndexOf(key) >= 0) == container.Count
            ),
            OnContainer("in_array_keys", (container, keys) => keys.Any(key => container.IndexOf(key) >= 0)),
            OnContainer("required_array_keys", (container, keys) => keys.All(key => container.IndexOf(key) >= 0)),
        ];

    private static Rule OnContainer(string name, Func<JsonContainer, string[], bool> test) =>
        new(name, "values+", arguments =>
        {
            var values = arguments.Values;
            var steps = values.Sum(value => 1 + PathPattern.StepsToFind(value));
            return field =>
            {
                field.Run.Budget.Spend(steps);
                return field.Value is JsonContainer container && test(container, values);
            };
        });

    private static HashSet<string> TextsOf(JsonContainer container) =>
        [.. container.Values.Select(ValueFacts.PlainText).OfType<string>()];

    private static Test BindDistinct(RuleArguments arguments)
    {
        var options = arguments.Options("strict", "ignore_case");
        var strict = options.Contains("strict");
        var ignoreCase = options.Contains("ignore_case");
        var path = arguments.Path;
        Func<ValidationRun, HashSet<JsonData>> findRepeated = run =>
            FindRepeated(run.Matches(path), strict, ignoreCase);
        return field =>
        {
            var repeated = field.Run.Once(findRepeated);
            return repeated.Count == 0 || !repeated.Contains(field.Value);
        };
    }

    // Only the repeated values are kept, so that clean rows pass without a second look-up.
    private static HashSet<JsonData> FindRepeated(List<JsonData> values, bool strict, bool ignoreCase)
    {
        var firstByIdentity = new Dictionary<ValueIdentity, JsonData>(values.Count);
        var repeated = new HashSet<JsonData>();
        foreach (var value in values)
        {
            var identity = value.Identity(strict);
            if (ignoreCase)
            {
                identity = identity with { Text = identity.Text.ToUpperInvariant() };
            }

            if (!firstByIdentity.TryAdd(identity, value))
            {
                repeated.Add(firstByIdentity[identity]);
                repeated.Add(value);
            }
        }

        return repeated;
    }

    private static Test BindInArray(RuleArguments arguments)
    {
        var path = arguments.Field(0);

        // As in Laravel, a last * reaches the values at every depth below it.
        var descends = path.Keys[^1] == PathPattern.Star;
        Func<ValidationRun, HashSet<ValueIdentity>> findKnown = run =>
        {
            var matches = run.Matches(path);
            var known = new HashSet<ValueIdentity>(matches.Count);
            AddScalars(matches, known, descends);
            return known;
        };
        return field => field.Value is JsonScalar && field.Run.Once(findKnown).Contains(field.Value.Identity());
    }

    private static void AddScalars(IReadOnlyList<JsonData> values, HashSet<ValueIdentity> known, bool descends)
    {
        Work.SpendOnEach(values.Count, steps: 2, bytes: 40);
        foreach (var value in values)
        {
            if (value is not JsonContainer container)
            {
                known.Add(value.Identity());
            }
            else if (descends)
            {
                AddScalars(container.Values, known, descends);
            }
        }
    }
}
