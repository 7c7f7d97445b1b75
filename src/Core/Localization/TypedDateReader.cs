using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Input;

namespace FormState.Core.Localization;

/// <summary>
/// Reads a date as a person types it. The year needs four digits, so that a half-typed one picks nothing.
/// </summary>
internal sealed partial class TypedDateReader
{
    private const int MaxLength = 100;

    private readonly bool dayBeforeMonth;

    // Both are longest first, so that "march" is found before "mar".
    private readonly (string Name, int Month)[] monthNames;
    private readonly string[] fillerWords;

    public TypedDateReader(CultureInfo culture)
    {
        var dates = culture.DateTimeFormat;
        var pattern = dates.ShortDatePattern;
        dayBeforeMonth =
            pattern.IndexOf('d', StringComparison.Ordinal) < pattern.IndexOf('M', StringComparison.Ordinal);
        monthNames = ListMonthNames(dates);
        fillerWords = ListFillerWords(dates);
    }

    public LocalDate? Read(string typed)
    {
        if (typed.Length > MaxLength)
        {
            return null;
        }

        var text = TextFolding.Fold(typed);
        var numbers = FindNumbers(text);
        var isAllNumbers = numbers.Length == 3 || numbers is [{ Length: 8 }];
        if (isAllNumbers && HasOnlyFillerWords(text))
        {
            return FromNumbers(numbers);
        }

        foreach (var (name, month) in monthNames)
        {
            if (RemoveMonthName(text, name) is { } rest)
            {
                return FromMonthAndNumbers(month, FindNumbers(rest));
            }
        }

        return null;
    }

    private static (string Name, int Month)[] ListMonthNames(DateTimeFormatInfo dates)
    {
        var english = CultureInfo.InvariantCulture.DateTimeFormat;
        string[][] spellings =
        [
            dates.MonthNames,
            dates.MonthGenitiveNames,
            dates.AbbreviatedMonthNames,
            dates.AbbreviatedMonthGenitiveNames,
            english.MonthNames,
            english.AbbreviatedMonthNames,
        ];
        return spellings
            .SelectMany(names =>
                names.Take(12).Select((name, index) => (Name: TextFolding.Fold(name).Trim('.'), Month: index + 1))
            )
            // A name such as 4月 is read as its number, and its other letters are filler words.
            .Where(month => !month.Name.Any(char.IsAsciiDigit))
            .Append((Name: "sept", Month: 9))
            .DistinctBy(month => month.Name)
            .OrderByDescending(month => month.Name.Length)
            .ToArray();
    }

    /// <summary>The words that may stand in a date without changing it, such as "Friday", "th" and "de".</summary>
    private static string[] ListFillerWords(DateTimeFormatInfo dates)
    {
        var patternLiterals = PatternFields()
            .Replace(dates.LongDatePattern, match => $" {match.Groups["literal"].Value} ");
        string[] texts =
        [
            .. dates.DayNames,
            .. dates.AbbreviatedDayNames,
            .. dates.MonthNames.Where(name => name.Any(char.IsDigit)),
            "st nd rd th of er",
            dates.GetEraName(1),
            dates.GetAbbreviatedEraName(1),
            patternLiterals,
        ];
        return texts
            .SelectMany(text => Word().Matches(TextFolding.Fold(text)))
            .Select(word => word.Value)
            .Distinct()
            .OrderByDescending(word => word.Length)
            .ToArray();
    }

    private static LocalDate? FromMonthAndNumbers(int month, string[] numbers) =>
        numbers switch
        {
            [{ Length: 4 } year, { Length: <= 2 } day] => IsoDate.Create(Parse(year), month, Parse(day)),
            [{ Length: <= 2 } day, { Length: 4 } year] => IsoDate.Create(Parse(year), month, Parse(day)),
            _ => null,
        };

    private static LocalDate? Create(string year, string month, string day) =>
        IsoDate.Create(Parse(year), Parse(month), Parse(day));

    private static string[] FindNumbers(string text) => [.. Digits().Matches(text).Select(digits => digits.Value)];

    private static int Parse(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private LocalDate? FromNumbers(string[] numbers) =>
        numbers switch
        {
            [{ Length: 4 } year, { Length: <= 2 } month, { Length: <= 2 } day] => Create(year, month, day),
            [{ Length: <= 2 } day, { Length: <= 2 } month, { Length: 4 } year] when dayBeforeMonth => Create(
                year,
                month,
                day
            ),
            [{ Length: <= 2 } month, { Length: <= 2 } day, { Length: 4 } year] => Create(year, month, day),
            [var joined] => FromEightDigits(joined),
            _ => null,
        };

    private LocalDate? FromEightDigits(string digits)
    {
        var yearFirst = FromNumbers([digits[..4], digits[4..6], digits[6..]]);
        return yearFirst ?? FromNumbers([digits[..2], digits[2..4], digits[4..]]);
    }

    /// <summary>
    /// The text without the month's name, or null if other words would be left. Each place is tried, since a weekday
    /// may hold a month's name, as "mardi" holds "mar".
    /// </summary>
    private string? RemoveMonthName(string text, string name)
    {
        for (var index = 0; index < text.Length; index++)
        {
            if (!text.AsSpan(index).StartsWith(name))
            {
                continue;
            }

            var rest = text.Remove(index, name.Length).Insert(index, " ");
            if (HasOnlyFillerWords(rest))
            {
                return rest;
            }
        }

        return null;
    }

    private bool HasOnlyFillerWords(string text)
    {
        foreach (var word in fillerWords)
        {
            text = text.Replace(word, " ", StringComparison.Ordinal);
        }

        return !Word().IsMatch(text);
    }

    [GeneratedRegex(@"'(?<literal>[^']*)'|[dMyg]+")]
    private static partial Regex PatternFields();

    [GeneratedRegex(@"[\p{L}\p{M}\p{Cs}]+")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
