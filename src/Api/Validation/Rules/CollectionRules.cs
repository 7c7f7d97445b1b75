using System.Runtime.InteropServices;
using System.Text.Json;
using FormState.Api.Validation.Values;
using Identity = (System.Text.Json.JsonValueKind Kind, string Text);

namespace FormState.Api.Validation.Rules;

/// <summary>Rules on the entries of lists and objects. Those that look across rows index them once a run.</summary>
internal static class CollectionRules
{
    public static IEnumerable<Rule> All() =>
    [
        new("distinct", "modes*", BindDistinct),
        new("in_array", "other", BindInArray),
        OnContainer("contains", (container, values) => TextsOf(container).IsSupersetOf(values)),
        OnContainer("doesnt_contain", (container, values) => !TextsOf(container).Overlaps(values)),
        OnContainer("in_array_keys", (container, keys) => keys.Any(key => container.IndexOf(key) >= 0)),
        OnContainer("required_array_keys", (container, keys) => keys.All(key => container.IndexOf(key) >= 0)),
    ];

    private static Rule OnContainer(string name, Func<JsonContainer, string[], bool> test) => new(name, "values+", arguments =>
    {
        var values = arguments.Values;
        return field => field.Value is JsonContainer container && field.Run.Spend(values.Length * 8L) && test(container, values);
    });

    private static HashSet<string> TextsOf(JsonContainer container) => [.. container.Values.Select(ValueFacts.Text).OfType<string>()];

    private static Test BindDistinct(RuleArguments arguments)
    {
        var (options, path) = (arguments.Options("strict", "ignore_case"), arguments.Path);
        var (strict, ignoreCase) = (options.Contains("strict"), options.Contains("ignore_case"));
        Identity IdentityOf(JsonData value) => value.Identity(strict) is var identity && ignoreCase ? (identity.Kind, identity.Text.ToUpperInvariant()) : identity;

        // Only the repeated values are kept, so that clean rows are passed without a second look-up.
        Func<ValidationRun, HashSet<JsonData>> findRepeated = run =>
        {
            var rows = run.Matches(path);
            var (firstHolders, repeated) = (new Dictionary<Identity, JsonData>(rows.Count), new HashSet<JsonData>());
            foreach (var value in rows)
            {
                ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(firstHolders, IdentityOf(value), out var seen);
                first ??= value;
                if (seen)
                {
                    repeated.Add(first);
                    repeated.Add(value);
                }
            }

            return repeated;
        };
        return field => field.Run.Once(findRepeated) is var repeated && (repeated.Count == 0 || !repeated.Contains(field.Value));
    }

    private static Test BindInArray(RuleArguments arguments)
    {
        var path = arguments.Field(0);
        Func<ValidationRun, HashSet<Identity>> index = run =>
        {
            var matches = run.Matches(path);
            var known = new HashSet<Identity>(matches.Count);
            matches.ForEach(Add);
            return known;

            // As in Laravel, a last * reaches the values at every depth below it.
            void Add(JsonData value)
            {
                if (value is not JsonContainer container)
                {
                    known.Add(value.Identity());
                    return;
                }

                for (var entry = 0; entry < container.Count && path.Keys[^1] == "*"; entry++)
                {
                    Add(container[entry]);
                }
            }
        };
        return field => field.Value.Kind is not (JsonValueKind.Array or JsonValueKind.Object) && field.Run.Once(index).Contains(field.Value.Identity());
    }
}
