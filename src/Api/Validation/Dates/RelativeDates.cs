using System.Globalization;
using System.Text.RegularExpressions;

namespace FormState.Api.Validation.Dates;

/// <summary>Reads "today", "-18 years", "tomorrow 09:00", "next monday" and "first day of next month".</summary>
internal static partial class RelativeDates
{
    private const string Unit = "(?<unit>sec|second|min|minute|hour|day|week|fortnight|month|year)s?";

    public static Instant? Read(string text, Instant now, DateTimeZone zone)
    {
        if (text.Length > DateText.MostLength || string.IsNullOrWhiteSpace(text) || Phrase().Match(text.Trim().ToLowerInvariant()) is not { Success: true } match)
        {
            return null;
        }

        try
        {
            return Resolve(match, now, zone);
        }
        catch (Exception beyond) when (beyond is OverflowException or ArgumentOutOfRangeException or InvalidOperationException)
        {
            // NodaTime's ways to say that the result leaves its years.
            return null;
        }
    }

    private static Instant? Resolve(Match match, Instant now, DateTimeZone zone)
    {
        var start = now.InZone(zone).LocalDateTime;
        var time = match.Groups["word"].Value switch
        {
            "today" or "midnight" => start.Date.AtMidnight(),
            "tomorrow" => start.Date.PlusDays(1).AtMidnight(),
            "yesterday" => start.Date.PlusDays(-1).AtMidnight(),
            "noon" => start.Date + LocalTime.Noon,
            _ => start,
        };
        if (match.Groups["weekday"] is { Success: true } name)
        {
            var weekday = Enum.Parse<IsoDayOfWeek>(name.Value, ignoreCase: true);
            time = (match.Groups["side"].Value switch { "next" => time.Next(weekday), "last" => time.Previous(weekday), _ => time.With(DateAdjusters.NextOrSame(weekday)) }).Date.AtMidnight();
        }

        var (direction, elapsed) = (match.Groups["ago"].Success ? -1 : 1, Duration.Zero);
        foreach (var (amount, unit) in match.Groups["amount"].Captures.Zip(match.Groups["unit"].Captures))
        {
            var count = direction * amount.Value switch { "next" => 1, "last" => -1, "this" => 0, var digits => int.Parse(digits.Replace(" ", "", StringComparison.Ordinal), CultureInfo.InvariantCulture) };
            elapsed += Duration.FromSeconds(count * unit.Value switch { "sec" or "second" => 1L, "min" or "minute" => 60, "hour" => 3600, _ => 0 });
            time = time.PlusDays(count * unit.Value switch { "day" => 1, "week" => 7, "fortnight" => 14, _ => 0 }).PlusMonths(count * unit.Value switch { "month" => 1, "year" => 12, _ => 0 });
        }

        time = match.Groups["edge"].Value switch { "first" => time.With(DateAdjusters.StartOfMonth), "last" => time.With(DateAdjusters.EndOfMonth), _ => time };
        if ((match.Groups["hour"].Success ? DateText.TimeOf(match) : time.TimeOfDay) is not { } clock)
        {
            return null;
        }

        // When clocks go back, the local time alone would not say which "now" is meant.
        return (time.Date + clock == start ? now : zone.AtLeniently(time.Date + clock).ToInstant()) + elapsed;
    }

    [GeneratedRegex($$"""
        ^((?<edge>first|last)\ day\ of\ )?
        ((?<word>now|today|midnight|noon|tomorrow|yesterday)|((?<side>next|last|this)\ )?(?<weekday>(mon|tues|wednes|thurs|fri|satur|sun)day))?
        (\ *(?<amount>([-+]\ ?)?[0-9]{1,7}|next|last|this)\ *{{Unit}})*(?<ago>\ ago)?
        (\ *{{DateText.TimePattern}})?\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Phrase();
}
