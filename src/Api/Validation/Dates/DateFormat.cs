using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FormState.Api.Http.Converters;

namespace FormState.Api.Validation.Dates;

/// <summary>A PHP date format. A text fits only if writing its date in the format would give the same text.</summary>
internal sealed class DateFormat
{
    public const string Advice = @"Give a PHP date format of up to 100 characters. It may use d j D l S z m n M F Y y H G h g i s u v a A e T P p O U; escape other letters with \.";

    private const string Unreadable = "cBILNorRtwWXxZ";
    private const string Offset = "[-+][01][0-9]";

    private static readonly Dictionary<char, string> Shapes = new()
    {
        ['d'] = "[0-9]{2}",
        ['j'] = "[1-9][0-9]?",
        ['S'] = "st|nd|rd|th",
        ['z'] = "0|[1-9][0-9]{0,2}",
        ['D'] = string.Join('|', DateText.English.AbbreviatedDayNames),
        ['l'] = string.Join('|', DateText.English.DayNames),
        ['m'] = "[0-9]{2}",
        ['n'] = "[1-9][0-9]?",
        ['M'] = string.Join('|', DateText.English.AbbreviatedMonthNames[..12]),
        ['F'] = string.Join('|', DateText.English.MonthNames[..12]),
        ['Y'] = "[0-9]{4}",
        ['y'] = "[0-9]{2}",
        ['H'] = "[0-9]{2}",
        ['G'] = "0|[1-9][0-9]?",
        ['h'] = "0[1-9]|1[0-2]",
        ['g'] = "1[0-2]|[1-9]",
        ['a'] = "am|pm",
        ['A'] = "AM|PM",
        ['i'] = "[0-5][0-9]",
        ['s'] = "[0-5][0-9]",
        ['u'] = "[0-9]{6}",
        ['v'] = "[0-9]{3}",
        ['U'] = "0|-?[1-9][0-9]{0,10}",
        ['O'] = $"(?!-0000){Offset}[0-5][0-9]",
        ['P'] = $"(?!-00:00){Offset}:[0-5][0-9]",
        ['p'] = $"Z|(?![-+]00:00){Offset}:[0-5][0-9]",
        ['e'] = $"{Offset}:[0-5][0-9]|[A-Z][-A-Za-z_/]*",
        ['T'] = $"{Offset}:[0-5][0-9]|[A-Z]{{1,5}}",
    };

    private readonly Regex shape;
    private readonly string letters;

    private DateFormat(Regex shape, string letters) => (this.shape, this.letters) = (shape, letters);

    public static DateFormat? Parse(string format)
    {
        if (format.Length is 0 or > DateText.MostLength)
        {
            return null;
        }

        var (pattern, letters) = (new StringBuilder("^"), new StringBuilder());
        for (var index = 0; index < format.Length; index++)
        {
            var letter = format[index];
            if (Unreadable.Contains(letter, StringComparison.Ordinal))
            {
                return null;
            }

            if (Shapes.TryGetValue(letter, out var part))
            {
                // PHP never gives a digit back to the next part, and neither does an atomic group.
                pattern.Append("((?>").Append(part).Append("))");
                letters.Append(letter);
            }
            else
            {
                pattern.Append(Regex.Escape(format[letter == '\\' && index + 1 < format.Length ? ++index : index].ToString()));
            }
        }

        return new DateFormat(new Regex(pattern.Append(@"\z").ToString()), letters.ToString());
    }

    /// <summary>Seconds since 1970. Parts that the format lacks are those of 1970-01-01 00:00.</summary>
    public long? Read(string text, DateTimeZone zone)
    {
        if (text.Length > 4 * DateText.MostLength || shape.Match(text) is not { Success: true } match)
        {
            return null;
        }

        string? Part(string among) => letters.AsSpan().IndexOfAny(among) is >= 0 and var index ? match.Groups[index + 1].Value : null;
        int? Number(string among) => Part(among) is { } digits ? int.Parse(digits, CultureInfo.InvariantCulture) : null;
        if (Part("U") is { } seconds)
        {
            return long.Parse(seconds, CultureInfo.InvariantCulture);
        }

        var year = Number("Y") ?? DateText.FullYear(Number("y") ?? 70);
        var month = Number("mn") ?? (Part("MF") is { } name ? Array.IndexOf(DateText.English.AbbreviatedMonthNames, name[..3]) + 1 : 1);
        var date = Number("z") is { } dayOfYear
            ? year > 0 && dayOfYear < CalendarSystem.Iso.GetDaysInYear(year) ? new LocalDate(year, 1, 1).PlusDays(dayOfYear) : null
            : IsoDate.Create(year, month, Number("dj") ?? 1);
        var afternoon = Part("aA") is { } half ? half[0] is 'p' or 'P' : (bool?)null;
        var hour = Number("HG") ?? (afternoon is null ? Number("hg") ?? 0 : ((Number("hg") ?? 0) % 12) + (afternoon.Value ? 12 : 0));
        if (date is not { } day || hour > 23 || afternoon == hour < 12 || (Part("OPpeT") is { } stated ? DateText.ZoneOf(stated) : zone) is not { } inZone)
        {
            return null;
        }

        var weekdayFits = Part("Dl") is not { } weekday || Part("djz") is null || day.DayOfWeek.ToString().StartsWith(weekday, StringComparison.Ordinal);
        var suffix = day.Day is 11 or 12 or 13 ? "th" : (day.Day % 10) switch { 1 => "st", 2 => "nd", 3 => "rd", _ => "th" };
        return weekdayFits && (Part("S") ?? suffix) == suffix ? DateText.SecondsOf(day + new LocalTime(hour, Number("i") ?? 0, Number("s") ?? 0), inZone) : null;
    }
}
