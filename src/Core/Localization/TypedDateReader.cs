using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Localization;

/// <summary>What decides the century of a two-digit year.</summary>
internal readonly record struct YearContext(LocalDate Today, DayNumber Min, DayNumber Max);

/// <summary>Reads a date as a person types it, or as a browser prints it. What could be two days is none.</summary>
internal sealed partial class TypedDateReader(CldrCulture culture, DateStyles styles)
{
    private const int MaxLength = 100;
    private const int YearsBack = 80;
    private const int BuddhistOffset = 543;

    // No one means these Gregorian years where another calendar is in use that has them now.
    private const int FirstBuddhistYear = 2400;
    private const int FirstSolarOrLunarHijriYear = 1200;
    private const int LastSolarOrLunarHijriYear = 1599;

    private readonly DateVocabulary words = new(culture, styles);
    private readonly string calendar = styles.Calendar;
    private readonly bool isYearFirst = styles.ShortOrder[0] == 'y';

    // Where the short style begins with the year, the long one says what 3/4 2030 means. In Swedish that is April.
    private readonly bool isDayBeforeMonth = DayPrecedesMonth(
        styles.ShortOrder[0] == 'y' ? styles.LongOrder : styles.ShortOrder
    );

    public LocalDate? Read(string typed, YearContext context)
    {
        if (typed.Length > MaxLength)
        {
            return null;
        }

        Work.Spend(40 + (2 * typed.Length));
        var text = TextFolding.Fold(typed);
        string[] numbers = [.. Digits().Matches(text).Select(digits => digits.Value)];
        if (numbers.Length == 2)
        {
            return words.FindMonth(text) is { } month ? FromNamedMonth(month, numbers, context) : null;
        }

        return words.HasOnlyFillerWords(text) ? FromNumbers(numbers, context) : null;
    }

    private static bool DayPrecedesMonth(string order) =>
        order.IndexOf('d', StringComparison.Ordinal) < order.IndexOf('m', StringComparison.Ordinal);

    private static int Parse(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static LocalDate? FromPersian(int year, int month, int day)
    {
        // This is the cycle of 33 years that browsers use.
        var persian = CalendarSystem.PersianSimple;
        var exists =
            year is >= 1 and <= 9_000
            && month is >= 1 and <= 12
            && day >= 1
            && day <= persian.GetDaysInMonth(year, month);
        return exists ? new LocalDate(year, month, day, persian).WithCalendar(CalendarSystem.Iso) : null;
    }

    private LocalDate? FromNamedMonth(MonthName month, string[] numbers, YearContext context)
    {
        var parts = numbers switch
        {
            [{ Length: 4 } year, { Length: <= 2 } day] => (year, day),
            [{ Length: <= 2 } day, { Length: 4 } year] => (year, day),
            [{ Length: 2 } year, { Length: <= 2 } day] when styles.LongOrder[0] == 'y' => (year, day),
            [{ Length: <= 2 } day, { Length: 2 } year] when styles.LongOrder[0] != 'y' => (year, day),
            _ => ((string Year, string Day)?)null,
        };
        if (parts is not { } found)
        {
            return null;
        }

        // A Persian month with a Gregorian year, or the reverse, is no date.
        var isPersian = month.IsPersian;
        var fitsYear = found.Year.Length == 2 || calendar != "persian" || isPersian == IsHijriYear(Parse(found.Year));
        var system = calendar == "persian" && !isPersian ? "gregory" : calendar;
        return fitsYear ? Create(system, found.Year, month.Month, Parse(found.Day), context) : null;
    }

    private LocalDate? FromNumbers(string[] numbers, YearContext context) =>
        numbers switch
        {
            [{ Length: 4 }, { Length: <= 2 }, { Length: <= 2 }] => FromYearFirst(numbers, context),
            [{ Length: <= 2 }, { Length: <= 2 }, { Length: 4 }] => FromYearLast(numbers, context),
            [{ Length: <= 2 }, { Length: <= 2 }, { Length: <= 2 }] => FromShortNumbers(numbers, context),
            [{ Length: 8 } digits] => FromYearFirst([digits[..4], digits[4..6], digits[6..]], context)
                ?? FromYearLast([digits[..2], digits[2..4], digits[4..]], context),
            _ => null,
        };

    private LocalDate? FromShortNumbers(string[] numbers, YearContext context)
    {
        if (!isYearFirst)
        {
            return FromYearLast(numbers, context);
        }

        var yearFirst = FromYearFirst(numbers, context);
        if (styles.HasShortYear || styles.LongOrder[0] == 'y')
        {
            return yearFirst;
        }

        // Both 30-04-03 and 3/4 30 are Swedish.
        var yearLast = FromYearLast(numbers, context);
        return yearFirst is null || yearLast is null || yearFirst == yearLast ? yearFirst ?? yearLast : null;
    }

    private LocalDate? FromYearFirst(string[] numbers, YearContext context) =>
        Create(calendar, numbers[0], Parse(numbers[1]), Parse(numbers[2]), context);

    private LocalDate? FromYearLast(string[] numbers, YearContext context) =>
        isDayBeforeMonth
            ? Create(calendar, numbers[2], Parse(numbers[1]), Parse(numbers[0]), context)
            : Create(calendar, numbers[2], Parse(numbers[0]), Parse(numbers[1]), context);

    private static bool IsHijriYear(int year) => year is >= FirstSolarOrLunarHijriYear and <= LastSolarOrLunarHijriYear;

    private LocalDate? Create(string system, string yearDigits, int month, int day, YearContext context)
    {
        var year = Parse(yearDigits);
        if (yearDigits.Length != 4)
        {
            return yearDigits.Length == 2 ? FromShortYear(system, year, month, day, context) : null;
        }

        return system switch
        {
            "buddhist" when year >= FirstBuddhistYear => IsoDate.Create(year - BuddhistOffset, month, day),
            "persian" when IsHijriYear(year) => FromPersian(year, month, day),
            // The lunar calendar differs by a day or two from country to country.
            _ when culture.TwoLetterISOLanguageName == "ar" && IsHijriYear(year) => null,
            _ => IsoDate.Create(year, month, day),
        };
    }

    /// <summary>From 80 years before today to 19 after, unless only another century lies within min and max.</summary>
    private static LocalDate? FromShortYear(string system, int lastDigits, int month, int day, YearContext context)
    {
        const int PersianOffset = -621;
        var offset = system switch
        {
            "buddhist" => BuddhistOffset,
            "persian" => PersianOffset,
            _ => 0,
        };
        LocalDate? InYear(int year)
        {
            Work.Spend(6);
            return system == "persian" ? FromPersian(year, month, day) : IsoDate.Create(year - offset, month, day);
        }

        var earliest = context.Today.Year + offset - YearsBack;
        var usual = earliest + Modulo.Floored(lastDigits - earliest, 100);
        var nearestFirst = Enumerable
            .Range(-99, 199)
            .OrderBy(Math.Abs)
            .Select(centuries => InYear(usual + (100 * centuries)));
        var date = InYear(usual);
        bool Fits(LocalDate? candidate) =>
            DayNumber.From(candidate) >= context.Min && DayNumber.From(candidate) <= context.Max;

        // A day that the usual year lacks, such as 29 February, is not looked for in other centuries.
        return date is null || Fits(date) ? date : nearestFirst.FirstOrDefault(Fits) ?? date;
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
