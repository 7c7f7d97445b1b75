using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Validation.Dates;

/// <summary>
/// Reads PHP's relative phrases: "today", "-18 years", "tomorrow noon", "+3 weekdays", "last day of december". Their
/// parts may stand in any order.
/// </summary>
internal static partial class RelativeDates
{
    private const string Counts =
        "this|next|last|previous|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth";
    private const string WeekdayName =
        "(?<weekday>(mon|tues|wednes|thurs|fri|satur|sun)days?|mon|tues?|wed|thur?s?|fri|sat|sun)";
    private const string MonthName =
        "(?<name>jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?"
        + @"|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)\.?";
    private const string Amount = $@"((?<number>([-+]\ ?)?[0-9]{{1,7}})\ *|(?<count>{Counts})\ +)";
    private const string DayOfMonth = "(?<day>[0-9]{1,2})(st|nd|rd|th)?";

    private static readonly string[] Ordinals = Counts.Split('|')[4..];

    public static Instant? Read(string text, Instant now, DateTimeZone zone)
    {
        if (text.Length > DateText.MaxLength || string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        try
        {
            return Parse(text.Trim())?.Resolve(now, zone);
        }
        catch (Exception beyond)
            when (beyond is OverflowException or ArgumentOutOfRangeException or InvalidOperationException)
        {
            // NodaTime's ways to say that the result leaves its years.
            Work.Spend(Work.ExceptionSteps);
            return null;
        }
    }

    private static DatePhrase? Parse(string text)
    {
        var phrase = new DatePhrase();
        var position = 0;
        while (position < text.Length)
        {
            Work.Spend(60);
            var part = Part().Match(text, position);
            if (!part.Success)
            {
                // Only a zone may follow the parts. In "today+1", a day was meant and no offset.
                var rest = text[position..];
                var mayBeZone = position > 0 && (char.IsAsciiLetter(rest[0]) || rest.Length >= "+0100".Length);
                phrase.Zone = mayBeZone ? DateText.FindZone(rest) : null;
                return phrase.Zone is null ? null : phrase;
            }

            if (!Apply(part, phrase))
            {
                return null;
            }

            position += part.Length;
        }

        return phrase;
    }

    /// <summary>False where the part repeats a date or a time, or is no time of day.</summary>
    private static bool Apply(Match part, DatePhrase phrase)
    {
        if (part.Groups["hour"].Success)
        {
            return TrySetTime(phrase, DateText.ReadTime(part));
        }

        if (part.Groups["name"].Success || part.Groups["month"].Success)
        {
            return TrySetDate(part, phrase);
        }

        if (part.Groups["edge"].Success)
        {
            phrase.MonthEdge = Lower(part, "edge") == "first" ? DateAdjusters.StartOfMonth : DateAdjusters.EndOfMonth;
        }
        else if (part.Groups["weekday"].Success)
        {
            SetWeekday(part, phrase);
        }
        else if (part.Groups["unit"].Success)
        {
            AddUnits(part, phrase);
        }
        else
        {
            return ApplyWord(Lower(part, "word"), phrase);
        }

        return true;
    }

    private static bool ApplyWord(string word, DatePhrase phrase)
    {
        switch (word)
        {
            case "noon":
                return TrySetTime(phrase, LocalTime.Noon);
            case "ago":
                phrase.Months = -phrase.Months;
                phrase.Days = -phrase.Days;
                phrase.Workdays = -phrase.Workdays;
                phrase.Seconds = -phrase.Seconds;
                phrase.WeekdayCount = -phrase.WeekdayCount;
                return true;
            case "tomorrow":
                phrase.Days++;
                break;
            case "yesterday":
                phrase.Days--;
                break;
        }

        phrase.StartsAtMidnight |= word != "now";
        return true;
    }

    private static bool TrySetTime(DatePhrase phrase, LocalTime? time)
    {
        var isFirst = phrase.Time is null;
        phrase.Time = time;
        return isFirst && time is not null;
    }

    private static bool TrySetDate(Match part, DatePhrase phrase)
    {
        var isFirst = phrase.Month is null;
        phrase.StartsAtMidnight = true;
        phrase.Month = part.Groups["name"].Success
            ? DateText.FindMonth(part.Groups["name"].Value)
            : part.Number("month");
        if (part.Groups["year"].Success)
        {
            phrase.Year = part.Number("year");
            phrase.Day = 1;
        }

        if (part.Groups["day"].Success)
        {
            phrase.Day = part.Number("day");
        }

        return isFirst;
    }

    private static void SetWeekday(Match part, DatePhrase phrase)
    {
        var start = Lower(part, "weekday")[..3];
        phrase.Weekday = Enum.GetValues<IsoDayOfWeek>()
            .First(day => day.ToString().StartsWith(start, StringComparison.OrdinalIgnoreCase));
        phrase.WeekdayCount = AmountOf(part);
        phrase.StartsAtMidnight |= !part.Groups["number"].Success;
        if (part.Groups["of"].Success)
        {
            phrase.Scope = WeekdayScope.Month;
        }
    }

    private static void AddUnits(Match part, DatePhrase phrase)
    {
        var amount = AmountOf(part);
        var unit = Lower(part, "unit");
        phrase.Seconds += amount * SecondsIn(unit);
        phrase.Days += amount * DaysIn(unit);
        phrase.Months += amount * MonthsIn(unit);
        if (unit == "weekday")
        {
            phrase.Workdays = (phrase.Workdays ?? 0) + amount;
            phrase.StartsAtMidnight |= part.Groups["count"].Success;
        }

        if (unit == "week" && Lower(part, "count") is "this" or "next" or "last" or "previous")
        {
            phrase.Scope = WeekdayScope.Week;
        }
    }

    private static int AmountOf(Match part)
    {
        if (part.Groups["number"].Success)
        {
            return int.Parse(
                part.Groups["number"].Value.Replace(" ", "", StringComparison.Ordinal),
                CultureInfo.InvariantCulture
            );
        }

        return Lower(part, "count") switch
        {
            "" or "this" => 0,
            "next" => 1,
            "last" or "previous" => -1,
            var ordinal => Array.IndexOf(Ordinals, ordinal) + 1,
        };
    }

    private static string Lower(Match part, string group) => part.Groups[group].Value.ToLowerInvariant();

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

    // A part ends where its word or number does. The number of a day or a year may not be the start of a time or a
    // step.
    [GeneratedRegex(
        $$"""
            \G( (?<edge>first|last)\ +day\ +of
              | (?<count>{{Counts}})\ +{{WeekdayName}}\ +(?<of>of)
              | {{Amount}}(?<unit>sec|second|min|minute|hour|day|weekday|week|fortnight|month|year)s?
              | {{Amount}}?{{WeekdayName}}
              | (?<word>now|today|midnight|noon|tomorrow|yesterday|ago)
              | {{DateText.TimePattern}}
              | ( (?<year>[0-9]{4})-(?<month>[0-9]{1,2})-(?<day>[0-9]{1,2})
                | {{DayOfMonth}}\ *{{MonthName}}(,?\ +(?<year>[0-9]{4}))?
                | {{MonthName}}(\ +{{DayOfMonth}})?(,?\ +(?<year>[0-9]{4}))? )
                (?!(?<=[0-9])([0-9:]|\ *([ap]m|sec|min|hour|day|week|fortnight|month|year)))
            )(?!(?<=[a-z])[a-z])[\ ,]*
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Part();
}
