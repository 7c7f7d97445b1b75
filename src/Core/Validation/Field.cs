using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation;

/// <summary>
/// The field that is being checked. One instance moves through the data, so a clean run allocates no paths.
/// </summary>
internal sealed class Field(ValidationRun run)
{
    private const int WorkPerKey = 8;

    private readonly List<Step> steps = [];

    public ValidationRun Run { get; } = run;

    /// <summary>JSON's null where the field is absent.</summary>
    public JsonData Value { get; private set; } = JsonData.Null;

    public bool IsPresent { get; private set; }

    public FieldRules Rules { get; private set; } = FieldRules.None;

    /// <summary>The path of the rule that is running, which says which of the field's keys are wildcards.</summary>
    public PathPattern Pattern { get; set; } = PathPattern.Root;

    /// <summary>The message that the last failing rule chose in place of its usual one.</summary>
    public ChosenMessage? ChosenMessage { get; set; }

    public string[] Path => [.. steps.Select(step => step.Key)];

    /// <summary>The position in its list or object of each key that a * matched.</summary>
    public int[] Positions(PathPattern pattern) =>
        [.. steps.Where((_, depth) => pattern.Keys[depth] == PathPattern.Star).Select(step => step.Index)];

    public void Enter(Step step) => steps.Add(step);

    public void Leave() => steps.RemoveAt(steps.Count - 1);

    /// <param name="value">Null where the field is absent.</param>
    public void Load(JsonData? value, FieldRules rules)
    {
        Value = value ?? JsonData.Null;
        IsPresent = value is not null;
        Rules = rules;
    }

    /// <summary>
    /// Chooses the message of a failure. It gives false, so that a rule can return it as its verdict.
    /// </summary>
    public bool Fail(string messageKey, params (string Name, string Text)[] placeholders)
    {
        ChosenMessage = new ChosenMessage(messageKey, placeholders);
        return false;
    }

    /// <summary>The upload that a value of this field stands for, if this is a file field.</summary>
    public FileFacts? FindFile(JsonData value) =>
        Rules.Has(FieldTraits.File) && value.AsString is { } id ? Run.Options.Files?.GetValueOrDefault(id) : null;

    /// <summary>
    /// Another field's value, or null if it is absent. Its stars take this field's keys, in order: from items.2.end,
    /// items.*.start is items.2.start.
    /// </summary>
    public JsonData? Resolve(PathPattern other)
    {
        JsonData? data = Run.Data;
        var starsPassed = 0;
        foreach (var key in other.Keys)
        {
            if (key == PathPattern.Star && StepAtStar(starsPassed) is { } step)
            {
                starsPassed++;
                data = step.FindIn(data);
            }
            else
            {
                data = data?.Find(key);
            }
        }

        Run.Spend((WorkPerKey * other.Keys.Length) + (data?.AsText?.Length ?? 0));
        return data;
    }

    /// <summary>The path at which <see cref="Resolve"/> looks.</summary>
    public string[] PathOf(PathPattern other)
    {
        string[] path = [.. other.Keys];
        foreach (var (star, depth) in other.StarDepths.Index())
        {
            path[depth] = StepAtStar(star)?.Key ?? PathPattern.Star;
        }

        return path;
    }

    public FieldRules? RulesOf(PathPattern other) => Run.Rules.ByPath.Find(other.HasStar ? PathOf(other) : other.Keys);

    /// <summary>The step that the running rule's star of this number matched, counting from 0.</summary>
    private Step? StepAtStar(int star) => star < Pattern.StarDepths.Length ? steps[Pattern.StarDepths[star]] : null;
}

/// <summary>A key in the message catalogue, with texts for its placeholders.</summary>
internal sealed record ChosenMessage(string Key, (string Name, string Text)[] Placeholders);
