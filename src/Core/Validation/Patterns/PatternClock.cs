using System.Diagnostics;
using FormState.Core.Budgets;

namespace FormState.Core.Validation.Patterns;

/// <summary>
/// Holds a request's regex rules to their time. The regex engine can't count its steps, so this is the one limit that
/// goes by the clock.
/// </summary>
internal readonly struct PatternClock(WorkBudget budget, Limits limits)
{
    // The smallest request gets this share of PatternMilliseconds, and one of about a mebibyte gets all.
    private const double LeastShare = 0.2;
    private const double BytesForFullTime = 1 << 20;

    // An ordinary match takes a microsecond. One that took this long was costly, or the thread was paused.
    private static readonly TimeSpan Suspicious = TimeSpan.FromMilliseconds(1);

    /// <summary>The timeout of one match on a short text.</summary>
    public static TimeSpan ShortTimeout(Limits limits) => TimeSpan.FromMilliseconds(limits.PatternMilliseconds / 20.0);

    /// <summary>Null where the time is used up.</summary>
    public bool? Match(Pattern pattern, string text)
    {
        // Half of the time is for all matches so far and half for the next, so the two never pass it together.
        if (budget.PatternTime >= TimeFor(budget.InputBytes) / 2)
        {
            return null;
        }

        budget.Spend(pattern.StepsFor(text));
        var timeout = text.Length > Pattern.LongText ? TimeFor(text.Length) / 4 : ShortTimeout(limits);
        var (matched, time) = Time(pattern, text, timeout);
        if (time >= Suspicious)
        {
            // A pause for garbage collection, or on a busy machine, must not refuse a good request.
            var again = Time(pattern, text, timeout);
            matched ??= again.Matched;
            time = 2 * (again.Time < time ? again.Time : time);
        }

        budget.PatternTime += time;
        return matched;
    }

    private static (bool? Matched, TimeSpan Time) Time(Pattern pattern, string text, TimeSpan timeout)
    {
        var started = Stopwatch.GetTimestamp();
        var matched = pattern.IsMatch(text, timeout);
        return (matched, Stopwatch.GetElapsedTime(started));
    }

    private TimeSpan TimeFor(long bytes) =>
        TimeSpan.FromMilliseconds(limits.PatternMilliseconds * Math.Min(1, LeastShare + (bytes / BytesForFullTime)));
}
