using System.Diagnostics;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Patterns;

namespace FormState.Api.Validation;

/// <summary>What the rules of one run share: the data, the clock, indexes, and the budgets for work and pattern time.</summary>
internal sealed class ValidationRun(RuleSet rules, JsonMap data, RunOptions options, Limits limits)
{
    // Few checks can still be slow if each reads a long value, so what they read is counted too.
    private const long WorkPerCheck = 256;
    private const long WorkPerStep = 64;

    // Half the budget is for all matches so far and half for the next, so the two never pass it together.
    private readonly TimeSpan halfPatternBudget = TimeSpan.FromMilliseconds(limits.PatternMilliseconds / 2.0);
    private Dictionary<object, object?>? computed;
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

    /// <summary>Counts work in characters read. False once there is no budget left.</summary>
    public bool Spend(long work)
    {
        if ((workLeft -= work) < 0)
        {
            Exhausted ??= $"These rules read more data than the limit of {Wording.Count(Limits.Checks, "check")} allows.";
        }

        return Exhausted is null;
    }

    public bool SpendSteps(long steps) => Spend(steps * WorkPerStep);

    /// <summary>A value that is the same for every field of this run.</summary>
    public T Once<T>(Func<ValidationRun, T> compute)
        where T : class? => (T)((computed ??= new(ReferenceEqualityComparer.Instance)).TryGetValue(compute, out var known) ? known : computed[compute] = compute(this))!;

    public List<JsonData> Matches(PathPattern path)
    {
        var count = 0;
        path.ForEachMatch(Data, _ => count++);
        var matches = new List<JsonData>(count);
        SpendSteps(path.ForEachMatch(Data, value =>
        {
            matches.Add(value);
            Spend(value.ByteSize);
        }));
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
            Exhausted ??= $"Patterns took longer than the limit of {Wording.Number(Limits.PatternMilliseconds)} ms allows. Simplify this one.";
        }

        return matched;
    }
}
