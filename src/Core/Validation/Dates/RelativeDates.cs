using System.Globalization;
using System.Text.RegularExpressions;

namespace FormState.Core.Validation.Dates;

/// <summary>Reads "today", "-18 years", "tomorrow 09:00", "next monday" and "first day of next month".</summary>
internal static partial class RelativeDates
{
    private const string Unit = "(?<unit>sec|second|min|minute|hour|day|week|fortnight|month|year)s?";

    public static Instant? Read(string text, Instant now, DateTimeZone zone)
    {
        if (text.Length > DateText.MaxLength || string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var match = Phrase().Match(text.Trim().ToLowerInvariant());
        if (!match.Success)
        {
            return null;
        }

        try
        {
            return Resolve(match, now, zone);
        }
        catch (Exception beyond)
            when (beyond is OverflowException or ArgumentOutOfRangeException or InvalidOperationException)
        {
            // NodaTime's ways to say that the result leaves its years.
            return null;
        }
    }

    private static Instant? Resolve(Match match, Instant now, DateTimeZone zone)
    {
        var start = now.InZone(zone).LocalDateTime;
        var time = ApplyDayWord(match, start);
        time = ApplyWeekday(match, time);

        // Days and months move along the calendar, while hours and less are time that passes.
        var elapsed = Duration.Zero;
        foreach (var (count, unit) in ReadSteps(match))
        {
            elapsed += Duration.FromSeconds(count * SecondsIn(unit));
            time = time.PlusDays(count * DaysIn(unit)).PlusMonths(count * MonthsIn(unit));
        }

        time = ApplyMonthEdge(match, time);
        var timeOfDay = match.Groups["hour"].Success ? DateText.ReadTime(match) : time.TimeOfDay;
        if (timeOfDay is null)
        {
            return null;
        }

        // When clocks go back, the local time alone would not say which "now" is meant.
        var local = time.Date + timeOfDay.Value;
        var instant = local == start ? now : zone.AtLeniently(local).ToInstant();
        return instant + elapsed;
    }

    private static LocalDateTime ApplyDayWord(Match match, LocalDateTime time) =>
        match.Groups["word"].Value switch
        {
            "today" or "midnight" => time.Date.AtMidnight(),
            "tomorrow" => time.Date.PlusDays(1).AtMidnight(),
            "yesterday" => time.Date.PlusDays(-1).AtMidnight(),
            "noon" => time.Date + LocalTime.Noon,
            _ => time,
        };

    private static LocalDateTime ApplyWeekday(Match match, LocalDateTime time)
    {
        var name = match.Groups["weekday"];
        if (!name.Success)
        {
            return time;
        }

        var weekday = Enum.Parse<IsoDayOfWeek>(name.Value, ignoreCase: true);
        var date = match.Groups["side"].Value switch
        {
            "next" => time.Date.Next(weekday),
            "last" => time.Date.Previous(weekday),
            _ => time.Date.With(DateAdjusters.NextOrSame(weekday)),
        };
        return date.AtMidnight();
    }

    private static LocalDateTime ApplyMonthEdge(Match match, LocalDateTime time) =>
        match.Groups["edge"].Value switch
        {
            "first" => time.With(DateAdjusters.StartOfMonth),
            "last" => time.With(DateAdjusters.EndOfMonth),
            _ => time,
        };

    private static IEnumerable<(int Count, string Unit)> ReadSteps(Match match)
    {
        var direction = match.Groups["ago"].Success ? -1 : 1;
        return match
            .Groups["amount"]
            .Captures.Zip(match.Groups["unit"].Captures, (amount, unit) =>
                (direction * ParseAmount(amount.Value), unit.Value)
            );
    }

    private static int ParseAmount(string amount) =>
        amount switch
        {
            "next" => 1,
            "last" => -1,
            "this" => 0,
            _ => int.Parse(amount.Replace(" ", "", StringComparison.Ordinal), CultureInfo.InvariantCulture),
        };

    private static long SecondsIn(string unit) =>
        unit switch
        {
            "sec" or "second" => 1,
            "min" or "minute" => 60,
            "hour" => 3600,
            _ => 0,
        };

    private static int DaysIn(string unit) =>
        unit switch
        {
            "day" => 1,
            "week" => 7,
            "fortnight" => 14,
            _ => 0,
        };

    private static int MonthsIn(string unit) =>
        unit switch
        {
            "month" => 1,
            "year" => 12,
            _ => 0,
        };

    [GeneratedRegex(
        $$"""
            ^((?<edge>first|last)\ day\ of\ )?
            ((?<word>now|today|midnight|noon|tomorrow|yesterday)
            |((?<side>next|last|this)\ )?(?<weekday>(mon|tues|wednes|thurs|fri|satur|sun)day))?
            (\ *(?<amount>([-+]\ ?)?[0-9]{1,7}|next|last|this)\ *{{Unit}})*(?<ago>\ ago)?
            (\ *{{DateText.TimePattern}})?\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Phrase();
}
