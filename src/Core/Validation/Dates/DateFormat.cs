using System.Text;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;

namespace FormState.Core.Validation.Dates;

/// <summary>A PHP date format. A text fits only if writing its date in the format would give the same text.</summary>
internal sealed class DateFormat
{
    public const string Advice =
        "Give a PHP date format of up to 100 characters. "
        + @"It may use d j D l S z m n M F Y y H G h g i s u v a A e T P p O U; escape other letters with \.";

    // PHP writes these letters, but can't read them back.
    private const string UnreadableLetters = "cBILNorRtwWXxZ";
    private const string OffsetHours = "[-+][01][0-9]";

    private static readonly Dictionary<char, string> PatternsByLetter = new()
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
        ['O'] = $"(?!-0000){OffsetHours}[0-5][0-9]",
        ['P'] = $"(?!-00:00){OffsetHours}:[0-5][0-9]",
        ['p'] = $"Z|(?![-+]00:00){OffsetHours}:[0-5][0-9]",
        ['e'] = $"{OffsetHours}:[0-5][0-9]|[A-Z][-A-Za-z_/]*",
        ['T'] = $"{OffsetHours}:[0-5][0-9]|[A-Z]{{1,5}}",
    };

    // The regex has one group for each of the letters, in order.
    private readonly Regex regex;
    private readonly string letters;

    private DateFormat(Regex regex, string letters)
    {
        this.regex = regex;
        this.letters = letters;
    }

    /// <summary>Like <see cref="Parse"/>, for a format that a request has sent.</summary>
    public static DateFormat? ParseCounted(string format)
    {
        var parsed = Parse(format);
        var length = parsed?.regex.ToString().Length ?? 0;
        Work.Spend(200 + (6 * length), bytes: 2_048 + (48 * length));
        return parsed;
    }

    /// <summary>Null where the format is empty or too long, or has a letter that can't be read back.</summary>
    public static DateFormat? Parse(string format)
    {
        if (format.Length is 0 or > DateText.MaxLength)
        {
            return null;
        }

        var pattern = new StringBuilder();
        var letters = new StringBuilder();
        for (var index = 0; index < format.Length; index++)
        {
            var letter = format[index];
            if (UnreadableLetters.Contains(letter, StringComparison.Ordinal))
            {
                return null;
            }

            if (PatternsByLetter.TryGetValue(letter, out var part))
            {
                // PHP never gives a digit back to the next part, and neither does an atomic group.
                pattern.Append("((?>").Append(part).Append("))");
                letters.Append(letter);
                continue;
            }

            if (letter == '\\' && index + 1 < format.Length)
            {
                index++;
            }

            pattern.Append(Regex.Escape(format[index].ToString()));
        }

        return new DateFormat(new Regex($@"^{pattern}\z"), letters.ToString());
    }

    /// <summary>Seconds since 1970, or null where the text does not fit.</summary>
    public long? Read(string text, DateTimeZone zone)
    {
        if (text.Length > 4 * DateText.MaxLength)
        {
            return null;
        }

        Work.Spend(6 + (5 * letters.Length) + (text.Length / 2));
        var match = regex.Match(text);
        return match.Success ? new FormattedDate(match, letters).ToSeconds(zone) : null;
    }
}
