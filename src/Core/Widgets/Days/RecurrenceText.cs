using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Widgets.Days;

/// <summary>
/// Splits an RFC 5545 rule into its parts, and says which one is wrong.
/// </summary>
internal static partial class RecurrenceText
{
    private const int MaxLength = 1_000;

    private static readonly string[] TimeParts = ["BYHOUR", "BYMINUTE", "BYSECOND"];

    private static readonly Dictionary<string, (Func<string, bool> IsValid, string Advice)> Parts = new()
    {
        ["FREQ"] = (value => value is "DAILY" or "WEEKLY" or "MONTHLY" or "YEARLY", "DAILY, WEEKLY, MONTHLY or YEARLY"),
        ["INTERVAL"] = (value => IsNumber(value, 1, 1_000_000), "a number from 1 to 1,000,000"),
        ["COUNT"] = (value => IsNumber(value, 1, int.MaxValue), "a number of 1 or more"),
        ["UNTIL"] = (value => ReadUntil(value) is not null, "a date such as 20271231"),
        ["WKST"] = (value => Weekday().IsMatch(value) && value.Length == 2, "a day such as MO"),
        ["BYDAY"] = (Each(Weekday().IsMatch), "days such as MO, 2TU or -1FR"),
        ["BYMONTH"] = (Each(value => IsNumber(value, 1, 12)), "numbers from 1 to 12"),
        ["BYMONTHDAY"] = Signed(31),
        ["BYYEARDAY"] = Signed(366),
        ["BYWEEKNO"] = Signed(53),
        ["BYSETPOS"] = Signed(366),
        ["BYHOUR"] = OneTime(23),
        ["BYMINUTE"] = OneTime(59),
        ["BYSECOND"] = OneTime(60),
    };

    /// <summary>The parts by name, in capitals, without a time of day.</summary>
    public static Result<Dictionary<string, string>> Parse(string rule)
    {
        if (rule.Length > MaxLength)
        {
            return Refuse($"The limit is {Wording.Count(MaxLength, "character")}.");
        }

        Work.Spend(30 + (2 * rule.Length));
        var text = rule.Trim().ToUpperInvariant();
        var parts = new Dictionary<string, string>();
        foreach (
            var part in text[(text.StartsWith("RRULE:", StringComparison.Ordinal) ? "RRULE:".Length : 0)..]
                .Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        )
        {
            var pair = part.Replace(" ", "", StringComparison.Ordinal).Split('=', 2);
            var name = pair[0];
            if (!Parts.TryGetValue(name, out var known))
            {
                return Refuse(Suggestions.AddTo($"{Wording.Quote(name)} is not a part of a rule.", name, Parts.Keys));
            }

            if (pair.Length < 2 || !known.IsValid(pair[1]))
            {
                return Refuse($"{name} takes {known.Advice}.");
            }

            if (!parts.TryAdd(name, pair[1]))
            {
                return Refuse($"{name} is given twice.");
            }
        }

        Array.ForEach(TimeParts, name => parts.Remove(name));
        return FindConflict(parts) is { } conflict ? Refuse(conflict) : parts;
    }

    /// <summary>The date as it is written, whatever time follows it.</summary>
    public static LocalDate? ReadUntil(string value)
    {
        var match = Until().Match(value);
        return match.Success ? IsoDate.Create(match.Number("year"), match.Number("month"), match.Number("day")) : null;
    }

    private static string? FindConflict(Dictionary<string, string> parts)
    {
        var hasNumberedDay = parts.GetValueOrDefault("BYDAY", "").Any(char.IsAsciiDigit);
        return parts.GetValueOrDefault("FREQ") switch
        {
            null => "Send a rule such as FREQ=MONTHLY;BYDAY=-1FR.",
            _ when parts.ContainsKey("COUNT") && parts.ContainsKey("UNTIL") => "Send either COUNT or UNTIL.",
            not "YEARLY" when parts.ContainsKey("BYWEEKNO") || parts.ContainsKey("BYYEARDAY") =>
                "BYWEEKNO and BYYEARDAY need FREQ=YEARLY.",
            "WEEKLY" when parts.ContainsKey("BYMONTHDAY") => "BYMONTHDAY does not go with FREQ=WEEKLY.",
            "DAILY" or "WEEKLY" when hasNumberedDay => "A day such as 2TU needs FREQ=MONTHLY or YEARLY.",
            _ when hasNumberedDay && parts.ContainsKey("BYWEEKNO") => "A day such as 2TU does not go with BYWEEKNO.",
            _ => null,
        };
    }

    private static Problem Refuse(string message) => Problem.Invalid("", message);

    private static bool IsNumber(string text, int min, int max) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
        && number >= min
        && number <= max;

    private static Func<string, bool> Each(Func<string, bool> isValid) => list => list.Split(',').All(isValid);

    private static (Func<string, bool>, string) Signed(int max) =>
        (
            Each(value => IsNumber(value, 1, max) || IsNumber(value, -max, -1)),
            $"numbers from 1 to {Wording.Number(max)}, or negative ones from the end"
        );

    private static (Func<string, bool>, string) OneTime(int max) =>
        (value => IsNumber(value, 0, max), "one number, since a rule may not be more frequent than daily");

    [GeneratedRegex(@"^([-+]?(0?[1-9]|[1-4][0-9]|5[0-3]))?(MO|TU|WE|TH|FR|SA|SU)\z")]
    private static partial Regex Weekday();

    [GeneratedRegex(@"^(?<year>[0-9]{4})-?(?<month>[0-9]{2})-?(?<day>[0-9]{2})(T[0-9]{6}Z?)?\z")]
    private static partial Regex Until();
}
