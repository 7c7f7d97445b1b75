using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FormState.Api.Http.Converters;

namespace FormState.Api.Localization;

/// <summary>Reads a date as a person types it. The year needs four digits, so that a half-typed one picks nothing.</summary>
internal sealed partial class TypedDateReader
{
    private const int MostLength = 100;

    private readonly bool dayBeforeMonth;
    private readonly (string Name, int Month)[] monthNames;
    private readonly string[] fillers;

    public TypedDateReader(CultureInfo culture)
    {
        var dates = culture.DateTimeFormat;
        dayBeforeMonth = dates.ShortDatePattern.IndexOf('d', StringComparison.Ordinal) < dates.ShortDatePattern.IndexOf('M', StringComparison.Ordinal);
        var english = CultureInfo.InvariantCulture.DateTimeFormat;
        string[][] spellings =
            [dates.MonthNames, dates.MonthGenitiveNames, dates.AbbreviatedMonthNames, dates.AbbreviatedMonthGenitiveNames, english.MonthNames, english.AbbreviatedMonthNames];
        // A name such as 4月 is read as its number. Its other letters are fillers.
        monthNames = [.. spellings.SelectMany(names => names.Take(12).Select((name, index) => (Name: Fold(name).Trim('.'), Month: index + 1)))
            .Where(month => !month.Name.Any(char.IsAsciiDigit)).Append((Name: "sept", Month: 9))
            .DistinctBy(month => month.Name).OrderByDescending(month => month.Name.Length)];
        string[] words = [.. dates.DayNames, .. dates.AbbreviatedDayNames, .. dates.MonthNames.Where(name => name.Any(char.IsDigit)), "st nd rd th of er",
            dates.GetEraName(1), dates.GetAbbreviatedEraName(1), PatternFields().Replace(dates.LongDatePattern, match => $" {match.Groups["literal"].Value} ")];
        fillers = [.. words.SelectMany(text => Word().Matches(Fold(text)).Select(word => word.Value)).Distinct().OrderByDescending(word => word.Length)];
    }

    public LocalDate? Read(string typed)
    {
        if (typed.Length > MostLength)
        {
            return null;
        }

        var text = Fold(typed);
        if (Numbers(text) is { Length: 3 } or [{ Length: 8 }] && HasOnlyFillers(text))
        {
            return FromNumbers(Numbers(text));
        }

        // A weekday may hold a month's name ("mardi", "mar"), so the rest of the text decides.
        foreach (var (name, month) in monthNames.Where(month => text.Contains(month.Name, StringComparison.Ordinal)))
        {
            var rests = Enumerable.Range(0, text.Length).Where(at => text.AsSpan(at).StartsWith(name)).Select(at => text.Remove(at, name.Length).Insert(at, " "));
            if (rests.FirstOrDefault(HasOnlyFillers) is { } rest)
            {
                return Numbers(rest) switch
                {
                    [{ Length: 4 } year, { Length: <= 2 } day] => IsoDate.Create(Parse(year), month, Parse(day)),
                    [{ Length: <= 2 } day, { Length: 4 } year] => IsoDate.Create(Parse(year), month, Parse(day)),
                    _ => null,
                };
            }
        }

        return null;
    }

    private LocalDate? FromNumbers(string[] numbers) => numbers switch
    {
        [{ Length: 4 } year, { Length: <= 2 } month, { Length: <= 2 } day] => IsoDate.Create(Parse(year), Parse(month), Parse(day)),
        [{ Length: <= 2 } first, { Length: <= 2 } second, { Length: 4 } year] =>
            IsoDate.Create(Parse(year), Parse(dayBeforeMonth ? second : first), Parse(dayBeforeMonth ? first : second)),
        [var joined] => FromNumbers([joined[..4], joined[4..6], joined[6..]]) ?? FromNumbers([joined[..2], joined[2..4], joined[4..]]),
        _ => null,
    };

    private bool HasOnlyFillers(string text) =>
        !Word().IsMatch(fillers.Aggregate(text, (rest, filler) => rest.Replace(filler, " ", StringComparison.Ordinal)));

    private static string[] Numbers(string text) => [.. Digits().Matches(text).Select(digits => digits.Value)];

    private static int Parse(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static string Fold(string text) => string.Concat(TextFolding.Fold(text).EnumerateRunes()
        .Where(rune => Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format)
        .Select(rune => Rune.IsDigit(rune) ? new Rune('0' + (int)Rune.GetNumericValue(rune)) : rune));

    [GeneratedRegex(@"'(?<literal>[^']*)'|[dMyg]+")]
    private static partial Regex PatternFields();

    [GeneratedRegex(@"[\p{L}\p{M}\p{Cs}]+")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
