using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;

namespace FormState.Core.Localization;

/// <summary>A month's name as it is matched.</summary>
internal readonly record struct MonthName(string Name, int Month, bool IsPersian);

/// <summary>The words that may stand in a locale's dates. All texts here are folded.</summary>
internal sealed partial class DateVocabulary
{
    // Both are longest first, so that "march" is found before "mar".
    private readonly MonthName[] monthNames;
    private readonly string[] fillerWords;

    public DateVocabulary(CldrCulture culture, DateStyles styles)
    {
        monthNames = ListMonthNames(culture.DateTimeFormat, styles);
        fillerWords = ListFillerWords(culture, styles);
    }

    /// <summary>
    /// The month that a text names, if no other words would be left without it. Each place is tried, since a weekday
    /// may hold a month's name, as "mardi" holds "mar".
    /// </summary>
    public MonthName? FindMonth(string text)
    {
        Work.Spend(monthNames.Length * (1 + (text.Length / 256)));
        foreach (var month in monthNames)
        {
            for (
                var index = text.IndexOf(month.Name, StringComparison.Ordinal);
                index >= 0;
                index = text.IndexOf(month.Name, index + 1, StringComparison.Ordinal)
            )
            {
                if (HasOnlyFillerWords(text.Remove(index, month.Name.Length).Insert(index, " ")))
                {
                    return month;
                }
            }
        }

        return null;
    }

    public bool HasOnlyFillerWords(string text)
    {
        Work.Spend(10 + (fillerWords.Length * (1 + (text.Length / 32))));
        foreach (var word in fillerWords)
        {
            text = text.Replace(word, " ", StringComparison.Ordinal);
        }

        return !Word().IsMatch(text);
    }

    /// <summary>Where two sources give one name to different months, the one that browsers print wins.</summary>
    private static MonthName[] ListMonthNames(DateTimeFormatInfo dates, DateStyles styles)
    {
        var english = CultureInfo.InvariantCulture.DateTimeFormat;
        IEnumerable<MonthName>[] sources =
        [
            [
                .. Fold(styles.MonthNames),
                .. Fold(styles.PersianMonthNames).Select(month => month with { IsPersian = true }),
            ],
            Fold(
                Numbered(
                    dates.MonthNames,
                    dates.MonthGenitiveNames,
                    dates.AbbreviatedMonthNames,
                    dates.AbbreviatedMonthGenitiveNames
                )
            ),
            Fold(Numbered(english.MonthNames, english.AbbreviatedMonthNames).Append(("sept", 9))),
        ];

        // A name that one source gives to two months says nothing. One such as 4月 is read as its number.
        return sources
            .SelectMany(names => names.Distinct().GroupBy(month => month.Name))
            .DistinctBy(sameName => sameName.Key)
            .Where(sameName => sameName.Count() == 1 && sameName.Key.Length > 0 && !sameName.Key.Any(char.IsAsciiDigit))
            .Select(sameName => sameName.First())
            .OrderByDescending(month => month.Name.Length)
            .ToArray();
    }

    private static IEnumerable<(string Name, int Month)> Numbered(params string[][] spellings) =>
        spellings.SelectMany(names => names.Take(12).Select((name, index) => (name, index + 1)));

    private static IEnumerable<MonthName> Fold(IEnumerable<(string Name, int Month)> names) =>
        names.Select(month => new MonthName(TextFolding.Fold(month.Name).Trim('.'), month.Month, IsPersian: false));

    /// <summary>The words that may stand in a date without changing it, such as "Friday", "th" and "de".</summary>
    private static string[] ListFillerWords(CldrCulture culture, DateStyles styles)
    {
        var dates = culture.DateTimeFormat;
        var patternLiterals = PatternFields()
            .Replace(dates.LongDatePattern, match => $" {match.Groups["literal"].Value} ");
        string[] texts =
        [
            .. dates.DayNames,
            .. dates.AbbreviatedDayNames,
            .. dates.MonthNames.Where(name => name.Any(char.IsDigit)),
            "st nd rd th of er",
            culture.Eras,
            patternLiterals,
            styles.Words,
        ];
        return texts
            .SelectMany(text => Word().Matches(TextFolding.Fold(text)))
            .Select(word => word.Value)
            .Distinct()
            .OrderByDescending(word => word.Length)
            .ToArray();
    }

    [GeneratedRegex(@"'(?<literal>[^']*)'|[dMyg]+")]
    private static partial Regex PatternFields();

    [GeneratedRegex(@"[\p{L}\p{M}\p{Cs}]+")]
    private static partial Regex Word();
}
