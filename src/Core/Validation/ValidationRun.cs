using System.Diagnostics;
using FormState.Core.Errors;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Patterns;

namespace FormState.Core.Validation;

/// <summary>
/// What the rules of one run share: the data, the clock, indexes, and the budgets for work and pattern time.
/// </summary>
internal sealed class ValidationRun(RuleSet rules, JsonMap data, RunOptions options, Limits limits)
{
    // Few checks can still be slow if each reads a long value, so what they read is counted too.
    private const long WorkPerCheck = 256;
    private const long WorkPerStep = 64;

    // Half the budget is for all matches so far and half for the next, so the two never pass it together.
    private readonly TimeSpan halfPatternBudget = TimeSpan.FromMilliseconds(limits.PatternMilliseconds / 2.0);
    private readonly Dictionary<object, object> computed = new(ReferenceEqualityComparer.Instance);
    private (object? Key, object? Value) lastComputed;
    private TimeSpan patternTime;
    private long workLeft = Math.Max(limits.Checks * WorkPerCheck, 4L * limits.BodyBytes);

    public RuleSet Rules { get; } = rules;

    public JsonMap Data { get; } = data;

    public RunOptions Options { get; } = options;

    public Limits Limits { get; } = limits;

    public Instant Now => Options.Now;

    public DateTimeZone Zone => Options.Zone;

    /// <summary>The budget that ran out, which ends the run.</summary>
    public string? Exhausted { get; private set; }

    /// <summary>Counts work, in characters read.</summary>
    public void Spend(long work)
    {
        workLeft -= work;
        if (workLeft < 0)
        {
            Exhausted ??=
                $"These rules read more data than the limit of {Wording.Count(Limits.Checks, "check")} allows.";
        }
    }

    /// <summary>Counts work that is still to be done. False where there is no budget for it.</summary>
    public bool TrySpend(long work)
    {
        Spend(work);
        return Exhausted is null;
    }

    public void SpendSteps(long steps) => Spend(steps * WorkPerStep);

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
        SpendSteps(path.ForEachMatch(Data, matches.Add));
        Spend(matches.Sum(value => (long)value.ByteSize));
        return matches;
    }

    /// <summary>Null where the time for patterns is used up.</summary>
    public bool? Match(Pattern pattern, string text)
    {
        var started = Stopwatch.GetTimestamp();
        var matched = patternTime < halfPatternBudget ? pattern.IsMatch(text, halfPatternBudget) : null;
        patternTime += Stopwatch.GetElapsedTime(started);
        if (matched is null)
        {
            Exhausted ??=
                $"Patterns took longer than the limit of {Wording.Number(Limits.PatternMilliseconds)} ms allows. "
                + "Simplify this one.";
        }

        return matched;
    }

    private sealed record Computed<T>(T Value);
}
