using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Input;

namespace FormState.Core.Validation.Dates;

/// <summary>
/// The parts of a text that has the shape of a <see cref="DateFormat"/>. Parts that the format lacks are those of
/// 1970-01-01 00:00.
/// </summary>
internal readonly struct FormattedDate(Match match, string letters)
{
    /// <summary>Seconds since 1970, or null where the parts name no real time or contradict each other.</summary>
    public long? ToSeconds(DateTimeZone defaultZone)
    {
        if (Part("U") is { } timestamp)
        {
            return long.Parse(timestamp, CultureInfo.InvariantCulture);
        }

        var zone = Part("OPpeT") is { } zoneText ? DateText.FindZone(zoneText) : defaultZone;
        if (zone is null || ReadDate() is not { } date || ReadHour() is not { } hour)
        {
            return null;
        }

        if (!WeekdayFits(date) || !SuffixFits(date))
        {
            return null;
        }

        var time = new LocalTime(hour, Number("i") ?? 0, Number("s") ?? 0);
        return DateText.ToSeconds(date + time, zone);
    }

    private static string SuffixOf(int day) =>
        day switch
        {
            1 or 21 or 31 => "st",
            2 or 22 => "nd",
            3 or 23 => "rd",
            _ => "th",
        };

    /// <summary>The text of the first part that the format writes with one of these letters.</summary>
    private string? Part(string anyOf)
    {
        var index = letters.AsSpan().IndexOfAny(anyOf);
        return index < 0 ? null : match.Groups[index + 1].Value;
    }

    private int? Number(string anyOf) =>
        Part(anyOf) is { } digits ? int.Parse(digits, CultureInfo.InvariantCulture) : null;

    private LocalDate? ReadDate()
    {
        var year = Number("Y") ?? DateText.FullYear(Number("y") ?? 70);
        if (Number("z") is not { } daysIntoYear)
        {
            return IsoDate.Create(year, ReadMonth(), Number("dj") ?? 1);
        }

        var exists = year > 0 && daysIntoYear < CalendarSystem.Iso.GetDaysInYear(year);
        return exists ? new LocalDate(year, 1, 1).PlusDays(daysIntoYear) : null;
    }

    private int ReadMonth()
    {
        if (Number("mn") is { } month)
        {
            return month;
        }

        return Part("MF") is { } name ? Array.IndexOf(DateText.English.AbbreviatedMonthNames, name[..3]) + 1 : 1;
    }

    private int? ReadHour()
    {
        var clockHour = Number("hg") ?? 0;
        if (Part("aA") is not { } half)
        {
            var plainHour = Number("HG") ?? clockHour;
            return plainHour <= 23 ? plainHour : null;
        }

        var firstHourOfHalf = half[0] is 'p' or 'P' ? 12 : 0;
        var hour = Number("HG") ?? (firstHourOfHalf + (clockHour % 12));
        return hour >= firstHourOfHalf && hour < firstHourOfHalf + 12 ? hour : null;
    }

    private bool WeekdayFits(LocalDate date)
    {
        var namesDay = Part("djz") is not null;
        return !namesDay
            || Part("Dl") is not { } weekday
            || date.DayOfWeek.ToString().StartsWith(weekday, StringComparison.Ordinal);
    }

    private bool SuffixFits(LocalDate date) => Part("S") is not { } suffix || suffix == SuffixOf(date.Day);
}
