using System.Collections.Concurrent;
using System.Globalization;
using BitFaster.Caching.Lru;
using FormState.Core.Budgets;
using FormState.Core.Localization;
using PublicHoliday;

namespace FormState.Core.Widgets.Days;

/// <summary>The public holidays of a country or a part of one, with the days off that stand in for them.</summary>
internal sealed class HolidayRegion(string code, Func<IPublicHolidays> createCalendar) : RepeatingDays
{
    // The library computes with the days around a year, which the calendar's first and last year lack.
    private const int FirstYear = 2;
    private const int LastYear = 9998;

    private const int StepsPerYear = 1_400;
    private const int StepsPerNamedYear = 4_000;

    // The library's own objects are large, so only days and names are kept. Together these take about a megabyte.
    private static readonly FastConcurrentLru<RegionYear, DayNumber[]> RecentDays = new(1_024);
    private static readonly FastConcurrentLru<NamedYear, Dictionary<DayNumber, string>> RecentNames = new(256);
    private static readonly ConcurrentDictionary<string, CldrCulture> OwnCultures = new();

    public string Code { get; } = code;

    /// <summary>Which of the library's days are no public holidays.</summary>
    public Func<Holiday, bool> Drops { get; init; } = _ => false;

    /// <summary>The holidays of a year that the library lacks.</summary>
    public Func<int, Holiday[]> Adds { get; init; } = _ => [];

    public override bool Contains(DayNumber day) => DaysIn(YearOf(day)).AsSpan().BinarySearch(day) >= 0;

    public override IEnumerable<DayNumber> Between(DayNumber first, DayNumber last)
    {
        for (var year = YearOf(first); year <= YearOf(last); year++)
        {
            foreach (var day in DaysIn(year))
            {
                if (day >= first && day <= last)
                {
                    yield return day;
                }
            }
        }
    }

    /// <summary>In the culture's language where the library has it.</summary>
    public string NameOf(DayNumber day, CultureInfo culture)
    {
        var names = Work.Once(new NamedYear(this, YearOf(day), culture), static key =>
        {
            Work.Spend(StepsPerNamedYear, bytes: 2_000);
            return RecentNames.GetOrAdd(key, static key => key.Region.ComputeNames(key.Year, key.Culture));
        });
        return names[day];
    }

    /// <summary>In order. A request pays for each year once, whether or not the cache has it.</summary>
    private DayNumber[] DaysIn(int year)
    {
        Work.Spend(3);
        return Work.Once(new RegionYear(this, year), static key =>
        {
            Work.Spend(StepsPerYear, bytes: 200);
            return RecentDays.GetOrAdd(key, static key => [.. key.Region.Compute(key.Year).Keys.Order()]);
        });
    }

    private Dictionary<DayNumber, string> ComputeNames(int year, CultureInfo culture)
    {
        var holidays = Compute(year);

        // A name falls back on the country's language, and without ICU .NET's own de-DE does not lead to de.
        foreach (var holiday in holidays.Values.Where(holiday => holiday.Culture is not (null or CldrCulture)))
        {
            var name = CldrCulture.Exists(holiday.Culture.Name) ? holiday.Culture.Name : "";
            holiday.Culture = OwnCultures.GetOrAdd(name, known => new CldrCulture(known));
        }

        return holidays.ToDictionary(entry => entry.Key, entry => entry.Value.GetName(culture));
    }

    /// <summary>
    /// A day off may lie in another year than its holiday, as 31 December does for a Saturday's New Year.
    /// </summary>
    private Dictionary<DayNumber, Holiday> Compute(int number)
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

        // A holiday's own date comes first, so that it keeps its name where another's day off falls on it.
        var dated = around
            .Select(holiday => (Date: holiday.HolidayDate, holiday))
            .Concat(around.Select(holiday => (Date: holiday.ObservedDate, holiday)));
        foreach (var (date, holiday) in dated.Where(entry => entry.Date.Year == number))
        {
            holidays.TryAdd(new DayNumber(DateOnly.FromDateTime(date).DayNumber), holiday);
        }

        return holidays;
    }

    private sealed record RegionYear(HolidayRegion Region, int Year);

    private sealed record NamedYear(HolidayRegion Region, int Year, CultureInfo Culture);
}
