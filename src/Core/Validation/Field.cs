using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation;

/// <summary>
/// The field that is being checked. One instance moves through the data, so a clean run allocates no paths.
/// </summary>
internal sealed class Field(ValidationRun run)
{
    // Unlike a list, it is not cleared at each step back.
    private Step[] steps = new Step[4];
    private int depth;

    public ValidationRun Run { get; } = run;

    /// <summary>JSON's null where the field is absent.</summary>
    public JsonData Value { get; private set; } = JsonData.Null;

    public bool IsPresent { get; private set; }

    public FieldRules Rules { get; private set; } = FieldRules.None;

    /// <summary>The path of the rule that is running, which says which of the field's keys are wildcards.</summary>
    public PathPattern Pattern { get; set; } = PathPattern.Root;

    /// <summary>The message that the last failing rule chose in place of its usual one.</summary>
    public ChosenMessage? ChosenMessage { get; set; }

    public string[] Path
    {
        get
        {
            string[] path = [.. steps.Take(depth).Select(step => step.Key)];
            Run.Budget.Spend(3 + (2 * path.Sum(PathPattern.StepsToFind)));
            return path;
        }
    }

    /// <summary>The position in its list or object of each key that a * matched.</summary>
    public int[] Positions(PathPattern pattern) =>
        [.. steps.Take(depth).Where((_, level) => pattern.Keys[level] == PathPattern.Star).Select(step => step.Index)];

    /// <summary>Goes one level down, where <see cref="MoveTo"/> then picks each child.</summary>
    public void Enter(JsonContainer? container)
    {
        if (depth == steps.Length)
        {
            Array.Resize(ref steps, 2 * depth);
        }

        steps[depth].Parent = container;
        depth++;
    }

    /// <param name="index">The child's position, or -1 where it is absent.</param>
    /// <param name="name">The key that a rule named.</param>
    public void MoveTo(int index, string? name = null)
    {
        ref var step = ref steps[depth - 1];
        step.Index = index;
        if (index < 0)
        {
            step.Name = name;
        }
    }

    public void Leave() => depth--;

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

        Run.Budget.Spend(other.Steps + (data is JsonScalar ? data.ByteSize / 8 : 0));
        return data;
    }

    /// <summary>The path at which <see cref="Resolve"/> looks.</summary>
    public string[] PathOf(PathPattern other)
    {
        Run.Budget.Spend(2 + other.Keys.Length);
        string[] path = [.. other.Keys];
        foreach (var (star, level) in other.StarDepths.Index())
        {
            path[level] = StepAtStar(star)?.Key ?? PathPattern.Star;
        }

        return path;
    }

    public FieldRules? RulesOf(PathPattern other) => Run.Rules.ByPath.Find(other.HasStar ? PathOf(other) : other.Keys);

    /// <summary>The step that the running rule's star of this number matched, counting from 0.</summary>
    private Step? StepAtStar(int star) => star < Pattern.StarDepths.Length ? steps[Pattern.StarDepths[star]] : null;
}

/// <summary>A key in the message catalogue, with texts for its placeholders.</summary>
internal sealed record ChosenMessage(string Key, (string Name, string Text)[] Placeholders);
