using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Input;

namespace FormState.Api.Validation.Dates;

/// <summary>Reads the dates that PHP's strtotime reads and that name a real day. As there, 03/04/2026 is in March and 03-04-2026 in April.</summary>
internal static partial class DateText
{
    public const int MostLength = 100;

    public const string TimePattern = """
        (?<hour>[0-9]{1,2})(:(?<minute>[0-9]{2})(:(?<second>[0-9]{2})(\.[0-9]+)?)?\ *(?<half>[ap]\.?m\.?)?|\ *(?<half>[ap]\.?m\.?))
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

    public static long? ReadAbsolute(string text, DateTimeZone zone)
    {
        if (IsoDate.Parse(text) is { } plain)
        {
            return SecondsOf(plain.AtMidnight(), zone);
        }

        if (text.Length > MostLength || Absolute().Match(text.Trim()) is not { Success: true } match)
        {
            return null;
        }

        var month = match.Groups["name"] is { Success: true } name ? MonthOf(name.Value) : Number(match, "month");
        var year = match.Groups["year"].Length == 2 ? FullYear(Number(match, "year")) : Number(match, "year");
        return IsoDate.Create(year, month, Number(match, "day", absent: 1)) is { } date && TimeOf(match) is { } time
            && (match.Groups["zone"] is { Success: true } stated ? ZoneOf(stated.Value) : zone) is { } inZone
            ? SecondsOf(date + time, inZone)
            : null;
    }

    /// <summary>Whole seconds since 1970. An Instant could not hold the last hours of 9999 in a western zone.</summary>
    public static long SecondsOf(LocalDateTime time, DateTimeZone zone) =>
        time.InUtc().ToInstant().ToUnixTimeSeconds() - zone.MapLocal(time).EarlyInterval.WallOffset.Seconds;

    public static int FullYear(int twoDigits) => twoDigits + (twoDigits < 70 ? 2000 : 1900);

    public static LocalTime? TimeOf(Match match)
    {
        var (hour, minute, second, half) = (Number(match, "hour"), Number(match, "minute"), Number(match, "second"), match.Groups["half"].Value);
        return minute > 59 || second > 59 || (half.Length == 0 ? hour > 23 : hour is < 1 or > 12)
            ? null
            : new LocalTime(half.Length == 0 ? hour : (hour % 12) + (half[0] is 'p' or 'P' ? 12 : 0), minute, second);
    }

    /// <summary>An offset, a common abbreviation or an IANA id.</summary>
    public static DateTimeZone? ZoneOf(string text)
    {
        if (UtcOffset().Match(text) is { Success: true } match)
        {
            var seconds = (Number(match, "hours") * 3600) + (Number(match, "minutes") * 60);
            return seconds > Offset.MaxValue.Seconds ? null : DateTimeZone.ForOffset(Offset.FromSeconds(text.Contains('-', StringComparison.Ordinal) ? -seconds : seconds));
        }

        return AbbreviationHours.TryGetValue(text, out var hours) ? DateTimeZone.ForOffset(Offset.FromHours(hours)) : Zones.Find(text);
    }

    private static int MonthOf(string name) => 1 + Array.FindIndex(English.MonthNames, month =>
        month.StartsWith(name, StringComparison.OrdinalIgnoreCase) && (name.Length == 3 || name.Length == month.Length || name.Equals("sept", StringComparison.OrdinalIgnoreCase)));

    private static int Number(Match match, string group, int absent = 0) =>
        match.Groups[group] is { Success: true } digits ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : absent;

    [GeneratedRegex($$"""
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
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Absolute();

    [GeneratedRegex(@"^(GMT|UTC)?[-+](?<hours>[0-9]{1,2})(:?(?<minutes>[0-5][0-9]))?\z")]
    private static partial Regex UtcOffset();
}
