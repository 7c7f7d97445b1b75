using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;

namespace FormState.Core.Input;

/// <summary>Reads dates that put the year first, with or without a time. Nothing here depends on a locale.</summary>
internal static partial class LenientDates
{
    /// <summary>With an offset and a zone, the date in that zone; otherwise the date as written.</summary>
    public static LocalDate? ReadDate(string text, DateTimeZone? zone)
    {
        if (Read(text) is not { } written)
        {
            return null;
        }

        if (zone is null || written.Offset is not { } offset)
        {
            return written.Local.Date;
        }

        if (AddSeconds(written.Local, -offset.Seconds) is not { } utc)
        {
            return null;
        }

        var zoneOffset = zone.GetUtcOffset(utc.InUtc().ToInstant());
        return AddSeconds(utc, zoneOffset.Seconds)?.Date;
    }

    public static YearMonth? ReadMonth(string text, DateTimeZone? zone)
    {
        var match = Month().Match(TypedText.Plain(text));
        var date = match.Success
            ? IsoDate.Create(match.Number("year"), match.Number("month"), 1)
            : ReadDate(text, zone);
        return date?.ToYearMonth();
    }

    public static Instant? ReadInstant(string text)
    {
        if (Read(text) is not { Offset: { } offset } written)
        {
            return null;
        }

        return AddSeconds(written.Local, -offset.Seconds)?.InUtc().ToInstant();
    }

    /// <summary>The end of a sentence about a text that gave no date. Null where it does not look like one.</summary>
    public static string? WhyNotReadable(string text)
    {
        var yearFirst = DateAndTime().Match(text);
        if (yearFirst.Success)
        {
            return ReadDay(yearFirst) is null ? "names a day that does not exist" : null;
        }

        var yearLast = YearLast().Match(text);
        if (!yearLast.Success)
        {
            return null;
        }

        var first = yearLast.Number("first");
        var second = yearLast.Number("second");
        var isAmbiguous = first != second && first is >= 1 and <= 12 && second is >= 1 and <= 12;
        return isAmbiguous ? "is ambiguous, since the day or the month may come first" : "does not begin with its year";
    }

    private static LocalDate? ReadDay(Match match) =>
        IsoDate.Create(match.Number("year"), match.Number("month"), match.Number("day"));

    private static WrittenTime? Read(string typed)
    {
        Work.Spend(4 + (typed.Length / 4));
        var text = TypedText.Plain(typed);
        if (IsoDate.Parse(text) is { } plain)
        {
            return new WrittenTime(plain.AtMidnight(), null);
        }

        Work.Spend(40);

        var match = DateAndTime().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var date = ReadDay(match);
        var time = ReadTime(match);
        var offsetSeconds = (match.Number("offsetHours") * 3600) + (match.Number("offsetMinutes") * 60);
        if (date is null || time is null || offsetSeconds > Offset.MaxValue.Seconds)
        {
            return null;
        }

        var sign = match.Groups["sign"].Value == "-" ? -1 : 1;
        Offset? offset = match.Groups["offset"].Success ? Offset.FromSeconds(sign * offsetSeconds) : null;
        return new WrittenTime(date.Value + time.Value, offset);
    }

    private static LocalTime? ReadTime(Match match)
    {
        var hour = match.Number("hour");
        var minute = match.Number("minute");
        var second = match.Number("second");
        if (hour > 23 || minute > 59 || second > 59)
        {
            return null;
        }

        var nineDigits = match.Groups["fraction"].Value.PadRight(9, '0').AsSpan(0, 9);
        var nanoseconds = int.Parse(nineDigits, CultureInfo.InvariantCulture);
        return LocalTime.FromHourMinuteSecondNanosecond(hour, minute, second, nanoseconds);
    }

    /// <summary>Null where the sum leaves the years 0001 to 9999.</summary>
    private static LocalDateTime? AddSeconds(LocalDateTime time, int seconds)
    {
        var ticks = time.ToDateTimeUnspecified().Ticks + (seconds * TimeSpan.TicksPerSecond);
        return ticks >= 0 && ticks <= DateTime.MaxValue.Ticks ? time.PlusSeconds(seconds) : null;
    }

    // A query turns the plus of an offset into a space.
    [GeneratedRegex(
        """
            ^(?<year>[0-9]{4})(?<mark>[-/.])(?<month>[0-9]{1,2})\k<mark>(?<day>[0-9]{1,2})
            ([Tt\ ](?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:(?<second>[0-9]{2})([.,](?<fraction>[0-9]{1,18}))?)?
              (?<offset>\ ?([Zz]|UTC|GMT)|\ ?(?<sign>[-+\ ])(?<offsetHours>[0-9]{2})(:?(?<offsetMinutes>[0-5][0-9]))?)?)?\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex DateAndTime();

    [GeneratedRegex(@"^(?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})\z")]
    private static partial Regex Month();

    [GeneratedRegex(@"^(?<first>[0-9]{1,2})[-/.](?<second>[0-9]{1,2})[-/.][0-9]{2,4}\b")]
    private static partial Regex YearLast();

    private readonly record struct WrittenTime(LocalDateTime Local, Offset? Offset);
}
