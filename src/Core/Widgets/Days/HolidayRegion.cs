using System.Globalization;
using BitFaster.Caching.Lru;
using FormState.Core.Localization;
using PublicHoliday;

namespace FormState.Core.Widgets.Days;

/// <summary>The public holidays of a country or a part of one, with the days off that stand in for them.</summary>
internal sealed class HolidayRegion(string code, Func<IPublicHolidays> createCalendar) : RepeatingDays
{
    // The library computes with the days around a year, which the calendar's first and last year lack.
    private const int FirstYear = 2;
    private const int LastYear = 9998;

    private static readonly FastConcurrentLru<(string Code, int Year), Year> Recent = new(1_024);

    // Nearly every question is about the same year as the one before.
    private Year? last;

    public string Code { get; } = code;

    /// <summary>Which of the library's days are no public holidays.</summary>
    public Func<Holiday, bool> Drops { get; init; } = _ => false;

    /// <summary>The holidays of a year that the library lacks.</summary>
    public Func<int, Holiday[]> Adds { get; init; } = _ => [];

    public override bool Contains(DayNumber day) => Find(YearOf(day)).Holidays.ContainsKey(day);

    public override IEnumerable<DayNumber> Between(DayNumber first, DayNumber last)
    {
        for (var year = YearOf(first); year <= YearOf(last); year++)
        {
            foreach (var day in Find(year).Holidays.Keys)
            {
                if (day >= first && day <= last)
                {
                    yield return day;
                }
            }
        }
    }

    /// <summary>In the culture's language where the library has it.</summary>
    public string NameOf(DayNumber day, CultureInfo culture) => Find(YearOf(day)).Holidays[day].GetName(culture);

    private Year Find(int number)
    {
        var year = last;
        if (year?.Number != number)
        {
            year = Recent.GetOrAdd((Code, number), _ => Compute(number));
            last = year;
        }

        return year;
    }

    /// <summary>
    /// A day off may lie in another year than its holiday, as 31 December does for a Saturday's New Year.
    /// </summary>
    private Year Compute(int number)
    {
        var calendar = createCalendar();
        var holidays = new Dictionary<DayNumber, Holiday>();
        var around = Enumerable
            .Range(number - 1, 3)
            .Where(year => year is >= FirstYear and <= LastYear)
            .SelectMany(year =>
                calendar
                    .PublicHolidaysInformation(year)
                    .Where(holiday => holiday.IsPublic && !Drops(holiday))
                    .Concat(Adds(year))
            )
            .ToList();

        // A name falls back on the country's language, and without ICU .NET's own de-DE does not lead to de.
        foreach (var holiday in around.Where(holiday => holiday.Culture is not (null or CldrCulture)))
        {
            var name = holiday.Culture.Name;
            holiday.Culture = new CldrCulture(CldrCulture.Exists(name) ? name : "");
        }

        // A holiday's own date comes first, so that it keeps its name where another's day off falls on it.
        var dated = around
            .Select(holiday => (Date: holiday.HolidayDate, holiday))
            .Concat(around.Select(holiday => (Date: holiday.ObservedDate, holiday)));
        foreach (var (date, holiday) in dated.Where(entry => entry.Date.Year == number))
        {
            holidays.TryAdd(new DayNumber(DateOnly.FromDateTime(date).DayNumber), holiday);
        }

        return new Year(number, holidays);
    }

    private sealed record Year(int Number, Dictionary<DayNumber, Holiday> Holidays);
}
