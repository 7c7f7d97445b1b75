using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Validation.Dates;

/// <summary>
/// Reads the dates that PHP's strtotime reads and that name a real day. As there, 03/04/2026 is in March and 03-04-2026
/// in April.
/// </summary>
internal static partial class DateText
{
    public const int MaxLength = 100;

    public const string TimePattern = """
        (?<hour>[0-9]{1,2})
        ( :(?<minute>[0-9]{2})(:(?<second>[0-9]{2})(\.[0-9]+)?)?\ *(?<half>[ap]\.?m\.?)?
        | \ *(?<half>[ap]\.?m\.?) )
        """;

    public static readonly DateTimeFormatInfo English = CultureInfo.InvariantCulture.DateTimeFormat;

    private static readonly Dictionary<string, int> AbbreviationHours = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Z"] = 0,
        ["UTC"] = 0,
        ["GMT"] = 0,
        ["WET"] = 0,
        ["BST"] = 1,
        ["CET"] = 1,
        ["CEST"] = 2,
        ["EET"] = 2,
        ["EEST"] = 3,
        ["MSK"] = 3,
        ["JST"] = 9,
        ["KST"] = 9,
        ["AEST"] = 10,
        ["AEDT"] = 11,
        ["EDT"] = -4,
        ["EST"] = -5,
        ["CDT"] = -5,
        ["CST"] = -6,
        ["MDT"] = -6,
        ["MST"] = -7,
        ["PDT"] = -7,
        ["PST"] = -8,
    };

    /// <summary>Seconds since 1970, or null where the text names no real day.</summary>
    public static long? ReadAbsolute(string text, DateTimeZone defaultZone)
    {
        Work.Spend(3);
        if (IsoDate.Parse(text) is { } plain)
        {
            return ToSeconds(plain.AtMidnight(), defaultZone);
        }

        if (text.Length > MaxLength)
        {
            return null;
        }

        Work.Spend(40 + text.Length);
        var match = Absolute().Match(text.Trim());
        if (!match.Success || ReadDate(match) is not { } date || ReadTime(match) is not { } time)
        {
            return null;
        }

        var zoneText = match.Groups["zone"];
        var zone = zoneText.Success ? FindZone(zoneText.Value) : defaultZone;
        return zone is null ? null : ToSeconds(date + time, zone);
    }

    /// <summary>Whole seconds since 1970. An Instant could not hold the last hours of 9999 in a western zone.</summary>
    public static long ToSeconds(LocalDateTime time, DateTimeZone zone) =>
        time.InUtc().ToInstant().ToUnixTimeSeconds() - zone.MapLocal(time).EarlyInterval.WallOffset.Seconds;

    public static int FullYear(int twoDigits) => twoDigits + (twoDigits < 70 ? 2000 : 1900);

    /// <summary>The time in a match of <see cref="TimePattern"/>, or null where no clock shows it.</summary>
    public static LocalTime? ReadTime(Match match)
    {
        var hour = match.Number("hour");
        var minute = match.Number("minute");
        var second = match.Number("second");
        if (hour > 23 || minute > 59 || second > 59)
        {
            return null;
        }

        var half = match.Groups["half"].Value;
        if (half.Length == 0)
        {
            return new LocalTime(hour, minute, second);
        }

        if (hour is < 1 or > 12)
        {
            return null;
        }

        var firstHourOfHalf = half[0] is 'p' or 'P' ? 12 : 0;
        return new LocalTime(firstHourOfHalf + (hour % 12), minute, second);
    }

    /// <summary>An offset, a common abbreviation or an IANA id.</summary>
    public static DateTimeZone? FindZone(string text)
    {
        var offset = UtcOffset().Match(text);
        if (offset.Success)
        {
            var sign = text.Contains('-', StringComparison.Ordinal) ? -1 : 1;
            var seconds = (offset.Number("hours") * 3600) + (offset.Number("minutes") * 60);
            return seconds > Offset.MaxValue.Seconds
                ? null
                : DateTimeZone.ForOffset(Offset.FromSeconds(sign * seconds));
        }

        return AbbreviationHours.TryGetValue(text, out var hours)
            ? DateTimeZone.ForOffset(Offset.FromHours(hours))
            : Zones.Find(text);
    }

    private static LocalDate? ReadDate(Match match)
    {
        var monthName = match.Groups["name"];
        var month = monthName.Success ? FindMonth(monthName.Value) : match.Number("month");
        var year = match.Groups["year"].Length == 2 ? FullYear(match.Number("year")) : match.Number("year");
        return IsoDate.Create(year, month, match.Number("day", fallback: 1));
    }

    /// <summary>1 to 12 for an English name or its abbreviation, and 0 for anything else.</summary>
    public static int FindMonth(string name)
    {
        var isAbbreviation = name.Length == 3 || name.Equals("sept", StringComparison.OrdinalIgnoreCase);
        var index = Array.FindIndex(English.MonthNames, month =>
            month.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            && (isAbbreviation || name.Length == month.Length)
        );
        return index + 1;
    }

    [GeneratedRegex(
        $$"""
            ^((mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\ +)?
            ( (?<year>[0-9]{4})(?<mark>[-/])(?<month>[0-9]{1,2})\k<mark>(?<day>[0-9]{1,2})
            | (?<year>[0-9]{4})-(?<month>[0-9]{2})
            | (?<year>[0-9]{4})(?<month>[0-9]{2})(?<day>[0-9]{2})(t?(?<hour>[0-9]{2})(?<minute>[0-9]{2})(?<second>[0-9]{2})z?)?
            | (?<month>[0-9]{1,2})/(?<day>[0-9]{1,2})/(?<year>[0-9]{4}|[0-9]{2})
            | (?<day>[0-9]{1,2})[-.](?<month>[0-9]{1,2})[-.](?<year>[0-9]{4})
            | (?<year>[0-9]{4})-(?<name>[a-z]{3})-(?<day>[0-9]{1,2})
            | ((?<day>[0-9]{1,2})(st|nd|rd|th)?[-.\ ]*)?(?<name>[a-z]{3,9})[-.,\ ]*(?<year>[0-9]{4})
            | (?<day>[0-9]{1,2})-(?<name>[a-z]{3})-(?<year>[0-9]{2})
            | (?<name>[a-z]{3,9})[-.\ ]*(?<day>[0-9]{1,2})(st|nd|rd|th)?[-,.\ ]+(?<year>[0-9]{4}) )
            ((t|,?\ +){{TimePattern}}(\ *(?<zone>[a-z][-+a-z0-9_/:]*|[-+][0-9:]+))?|\ +(?<zone>utc|gmt))?\z
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Absolute();

    [GeneratedRegex(@"^(GMT|UTC)?[-+](?<hours>[0-9]{1,2})(:?(?<minutes>[0-5][0-9]))?\z")]
    private static partial Regex UtcOffset();
}
