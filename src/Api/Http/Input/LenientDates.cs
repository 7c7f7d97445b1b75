using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Api.Http.Converters;

namespace FormState.Api.Http.Input;

/// <summary>Reads dates that put the year first, with or without a time. Nothing here depends on a locale.</summary>
internal static partial class LenientDates
{
    /// <summary>With an offset and a zone, the date in that zone; otherwise the date as written.</summary>
    public static LocalDate? ReadDate(string text, DateTimeZone? zone) => Read(text) switch
    {
        ({ } local, { } offset) when zone is not null => Shift(local, -offset.Seconds) is { } utc
            ? Shift(utc, zone.GetUtcOffset(utc.InUtc().ToInstant()).Seconds)?.Date
            : null,
        var (local, _) => local?.Date,
    };

    public static LocalDate? ReadMonth(string text, DateTimeZone? zone) =>
        Month().Match(text) is { Success: true } match ? IsoDate.Create(Number(match, "year"), Number(match, "month"), 1) : ReadDate(text, zone);

    public static Instant? ReadInstant(string text) => Read(text) is ({ } local, { } offset) ? Shift(local, -offset.Seconds)?.InUtc().ToInstant() : null;

    public static bool IsAmbiguous(string text) => YearLast().IsMatch(text);

    /// <summary>The time as written and its offset, if it has one.</summary>
    public static (LocalDateTime? Local, Offset? Offset) Read(string text)
    {
        if (IsoDate.Parse(text) is { } plain)
        {
            return (plain.AtMidnight(), null);
        }

        var match = DateAndTime().Match(text);
        if (!match.Success || IsoDate.Create(Number(match, "year"), Number(match, "month"), Number(match, "day")) is not { } date)
        {
            return default;
        }

        var (hour, minute, second) = (Number(match, "hour"), Number(match, "minute"), Number(match, "second"));
        var offsetSeconds = (Number(match, "offsetHours") * 3600) + (Number(match, "offsetMinutes") * 60);
        if (hour > 23 || minute > 59 || second > 59 || offsetSeconds > Offset.MaxValue.Seconds)
        {
            return default;
        }

        var nanoseconds = int.Parse(match.Groups["fraction"].Value.PadRight(9, '0').AsSpan(0, 9), CultureInfo.InvariantCulture);
        var local = date + LocalTime.FromHourMinuteSecondNanosecond(hour, minute, second, nanoseconds);
        return (local, match.Groups["offset"].Success ? Offset.FromSeconds(match.Groups["sign"].Value == "-" ? -offsetSeconds : offsetSeconds) : null);
    }

    private static LocalDateTime? Shift(LocalDateTime time, int seconds)
    {
        var ticks = time.ToDateTimeUnspecified().Ticks + (seconds * TimeSpan.TicksPerSecond);
        return ticks >= 0 && ticks <= DateTime.MaxValue.Ticks ? time.PlusSeconds(seconds) : null;
    }

    private static int Number(Match match, string group) =>
        match.Groups[group] is { Success: true } digits ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    // A query turns the plus of an offset into a space.
    [GeneratedRegex("""
        ^(?<year>[0-9]{4})(?<mark>[-/.])(?<month>[0-9]{1,2})\k<mark>(?<day>[0-9]{1,2})
        ([Tt\ ](?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:(?<second>[0-9]{2})([.,](?<fraction>[0-9]{1,18}))?)?
          (?<offset>\ ?([Zz]|UTC|GMT)|\ ?(?<sign>[-+\ ])(?<offsetHours>[0-9]{2})(:?(?<offsetMinutes>[0-5][0-9]))?)?)?\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex DateAndTime();

    [GeneratedRegex(@"^(?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})\z")]
    private static partial Regex Month();

    [GeneratedRegex(@"^[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{2,4}\b")]
    private static partial Regex YearLast();
}
