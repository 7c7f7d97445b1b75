using System.Globalization;
using BitFaster.Caching.Lru;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Days;

/// <summary>The days of an RFC 5545 rule from its start on.</summary>
internal sealed class Recurrence : RepeatingDays
{
    private const byte Unknown = 0;
    private const byte Empty = 1;

    private static readonly FastConcurrentLru<(string Rule, LocalDate Start), Result<Recurrence>> Recent = new(512);

    private readonly YearPatterns patterns;
    private readonly string frequency;
    private readonly int interval;
    private readonly int weekStart;
    private readonly DayNumber start;
    private readonly DayNumber end = DayNumber.MaxValue;

    // The years that are known to have no day, so that a range of centuries is searched once.
    private byte[]? years;

    // A grid asks about each of its cells, and nearly all lie in one year.
    private Year? lastYear;

    private Recurrence(Dictionary<string, string> parts, LocalDate from)
    {
        patterns = new YearPatterns(parts, from);
        frequency = parts["FREQ"];
        interval = int.Parse(parts.GetValueOrDefault("INTERVAL", "1"), CultureInfo.InvariantCulture);
        weekStart = YearPatterns.WeekdayOf(parts.GetValueOrDefault("WKST", "MO"));
        start = DayNumber.From(from);
        if (parts.TryGetValue("UNTIL", out var until))
        {
            end = DayNumber.From(RecurrenceText.ReadUntil(until)) ?? end;
        }
        else if (parts.TryGetValue("COUNT", out var count))
        {
            end = FindEnd(int.Parse(count, CultureInfo.InvariantCulture));
        }
    }

    public static Result<Recurrence> Parse(string rule, LocalDate start)
    {
        if (Recent.TryGet((rule, start), out var known))
        {
            return known;
        }

        var parts = RecurrenceText.Parse(rule);
        return parts.Failed ? parts.Problem : Recent.GetOrAdd((rule, start), _ => new Recurrence(parts.Value, start));
    }

    public override bool Contains(DayNumber day)
    {
        if (day < start || day > end)
        {
            return false;
        }

        var year = lastYear;
        if (year is null || day < year.First || day > year.Last)
        {
            var number = YearOf(day);
            year = new Year(StartOfYear(number), EndOfYear(number), patterns.DaysIn(number));
            lastYear = year;
        }

        return year.Offsets.AsSpan().Contains(day - year.First) && IsInInterval(day);
    }

    public override IEnumerable<DayNumber> Between(DayNumber first, DayNumber last)
    {
        first = DayNumber.Max(first, start);
        last = DayNumber.Min(last, end);
        if (first > last)
        {
            yield break;
        }

        for (var year = YearOf(first); year <= YearOf(last); year++)
        {
            var january = StartOfYear(year);
            foreach (var offset in patterns.DaysIn(year))
            {
                var day = january + offset;
                if (day >= first && day <= last && IsInInterval(day))
                {
                    yield return day;
                }
            }
        }
    }

    public override bool AnyBetween(DayNumber first, DayNumber last)
    {
        var firstWhole = YearOf(first) + 1;
        var lastWhole = YearOf(last) - 1;
        if (firstWhole > lastWhole)
        {
            return Between(first, last).Any();
        }

        return Between(first, StartOfYear(firstWhole) - 1).Any()
            || Between(StartOfYear(lastWhole + 1), last).Any()
            || AnyInYears(firstWhole, lastWhole);
    }

    private bool AnyInYears(int first, int last)
    {
        years ??= new byte[10_000];
        for (var year = first; year <= last; year++)
        {
            var skipped = years.AsSpan(year..(last + 1)).IndexOf(Unknown);
            if (skipped < 0)
            {
                return false;
            }

            year += skipped;
            if (Between(StartOfYear(year), StartOfYear(year + 1) - 1).Any())
            {
                return true;
            }

            years[year] = Empty;
        }

        return false;
    }

    /// <summary>The day of that occurrence, or the calendar's last if there are fewer.</summary>
    private DayNumber FindEnd(int count)
    {
        var left = count;
        for (var year = YearOf(start); year < 9999; year++)
        {
            var january = StartOfYear(year);
            var offsets = patterns.DaysIn(year);
            if (interval == 1 && january > start && offsets.Length < left)
            {
                left -= offsets.Length;
                continue;
            }

            foreach (var day in Between(january, StartOfYear(year + 1) - 1))
            {
                left--;
                if (left == 0)
                {
                    return day;
                }
            }
        }

        return Between(StartOfYear(9999), end).Skip(left - 1).FirstOrDefault(end);
    }

    /// <summary>Whether the day's period is one of every so many from the start's.</summary>
    private bool IsInInterval(DayNumber day) => interval == 1 || PeriodsSinceStart(day) % interval == 0;

    private int PeriodsSinceStart(DayNumber day) =>
        frequency switch
        {
            "DAILY" => day - start,
            "WEEKLY" => (day - start.StartOfWeek(weekStart)) / 7,
            "MONTHLY" => MonthOf(day) - MonthOf(start),
            _ => YearOf(day) - YearOf(start),
        };

    private static int MonthOf(DayNumber day)
    {
        var (year, month, _) = DateOnly.FromDayNumber(day.Value);
        return (12 * year) + month;
    }

    private sealed record Year(DayNumber First, DayNumber Last, int[] Offsets);
}
