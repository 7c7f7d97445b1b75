using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation;

/// <summary>The field that is being checked. One instance moves through the data, so a clean run allocates no paths.</summary>
internal sealed class Field(ValidationRun run)
{
    private readonly List<Step> steps = [];

    public ValidationRun Run { get; } = run;

    /// <summary>Null's JSON value where the field is absent.</summary>
    public JsonData Value { get; private set; } = JsonData.Null;

    public bool IsPresent { get; private set; }

    public FieldRules Rules { get; private set; } = null!;

    /// <summary>The message that the last failing rule chose in place of its usual one.</summary>
    public (string Key, (string Name, string Text)[] Values)? ChosenMessage { get; set; }

    public string[] Path => [.. steps.Select(step => step.Key)];

    /// <summary>The position in its list or object of each key that a * matched.</summary>
    public int[] Positions(PathPattern pattern) => [.. steps.Where((_, depth) => pattern.Keys[depth] == PathPattern.Star).Select(step => step.Index)];

    /// <summary>The path of the rule that is running, which says which of the field's keys are wildcards.</summary>
    public PathPattern Pattern { get; set; } = null!;

    public void Enter(JsonContainer? parent, int index, string? name) => steps.Add(new Step(parent, index, name));

    public void Leave() => steps.RemoveAt(steps.Count - 1);

    public void Hold(JsonData? value, FieldRules rules) => (Value, IsPresent, Rules) = (value ?? JsonData.Null, value is not null, rules);

    /// <summary>Fails the rule with a message of its choice.</summary>
    public bool Fail(string messageKey, params (string Name, string Text)[] values)
    {
        ChosenMessage = (messageKey, values);
        return false;
    }

    public FileFacts? FileOf(JsonData value) => Rules.Has(FieldTraits.File) && value.AsString is { } id ? Run.Options.Files?.GetValueOrDefault(id) : null;

    /// <summary>Another field's value, or null if it is absent. Its stars take this field's keys, in order.</summary>
    public JsonData? Resolve(PathPattern other)
    {
        JsonData? data = Run.Data;
        var star = -1;
        foreach (var key in other.Keys)
        {
            data = key != PathPattern.Star || NextStar(ref star) is not { } step ? data?.Find(key)
                : data is not null && data == step.Parent && step.Index >= 0 ? step.Parent[step.Index]
                : data?.Find(step.Key);
        }

        Run.Spend((8 * other.Keys.Length) + (data?.AsText?.Length ?? 0));
        return data;
    }

    public string[] PathOf(PathPattern other)
    {
        var star = -1;
        return Array.ConvertAll(other.Keys, key => key == PathPattern.Star && NextStar(ref star) is { } step ? step.Key : key);
    }

    public FieldRules? RulesOf(PathPattern other) => Run.Rules.ByPath.Find(other.HasStar ? PathOf(other) : other.Keys);

    private Step? NextStar(ref int depth)
    {
        depth = depth < Pattern.Keys.Length ? Array.IndexOf(Pattern.Keys, PathPattern.Star, depth + 1) : -1;
        depth = depth < 0 ? Pattern.Keys.Length : depth;
        return depth < steps.Count ? steps[depth] : null;
    }

    private readonly record struct Step(JsonContainer? Parent, int Index, string? Name)
    {
        public string Key => Name ?? Parent!.KeyAt(Index);
    }
}
