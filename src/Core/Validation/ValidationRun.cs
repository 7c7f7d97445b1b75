using FormState.Core.Budgets;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Patterns;

namespace FormState.Core.Validation;

/// <summary>
/// What the rules of one run share: the data, the clock, indexes, and the request's budget.
/// </summary>
internal sealed class ValidationRun(RuleSet rules, JsonMap data, RunOptions options, Limits limits)
{
    private readonly Dictionary<object, object> computed = new(ReferenceEqualityComparer.Instance);
    private (object? Key, object? Value) lastComputed;

    public RuleSet Rules { get; } = rules;

    public JsonMap Data { get; } = data;

    public RunOptions Options { get; } = options;

    public Limits Limits { get; } = limits;

    public Instant Now => Options.Now;

    public DateTimeZone Zone => Options.Zone;

    /// <summary>Kept here, since finding the current one for each check would slow validation down.</summary>
    public WorkBudget Budget { get; } = WorkBudget.Current ?? WorkBudget.Unlimited();

    /// <summary>Patterns have used up their time, which ends the run.</summary>
    public bool IsOutOfTime { get; private set; }

    /// <summary>A value that is the same for every field of this run. The delegate's instance is its key.</summary>
    public T Once<T>(Func<ValidationRun, T> compute)
    {
        // Row after row asks for the same one.
        if (ReferenceEquals(lastComputed.Key, compute) && lastComputed.Value is Computed<T> last)
        {
            return last.Value;
        }

        if (computed.TryGetValue(compute, out var known))
        {
            lastComputed = (compute, known);
            return ((Computed<T>)known).Value;
        }

        var value = compute(this);
        computed[compute] = new Computed<T>(value);
        return value;
    }

    public List<JsonData> Matches(PathPattern path)
    {
        // A list that grows would leave large arrays behind.
        var matches = new List<JsonData>(path.CountRows(Data));
        Budget.Spend(path.ForEachMatch(Data, matches.Add));

        // Each caller builds an index of the values' texts.
        Budget.Spend(matches.Sum(value => (value is JsonContainer ? 12L : 4L) + (value.ByteSize / 4)));
        Budget.Hold(80L * matches.Count);
        return matches;
    }

    /// <summary>Null where the time for patterns is used up.</summary>
    public bool? Match(Pattern pattern, string text)
    {
        var matched = new PatternClock(Budget, Limits).Match(pattern, text);
        IsOutOfTime |= matched is null;
        return matched;
    }

    private sealed record Computed<T>(T Value);
}
