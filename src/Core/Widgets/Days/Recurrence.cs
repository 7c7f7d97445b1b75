using System.Globalization;
using FormState.Core.Budgets;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Days;

/// <summary>The days of an RFC 5545 rule from its start on.</summary>
internal sealed class Recurrence : RepeatingDays
{
    private const byte Unknown = 0;
    private const byte Empty = 1;

    private static readonly SizedCache<Source, Measured<Result<Recurrence>>> Recent = new(2 << 20);

    private readonly YearPatterns patterns;
    private readonly string frequency;
    private readonly int interval;
    private readonly int weekStart;
    private readonly DayNumber start;
    private readonly DayNumber end = DayNumber.MaxValue;

    // A grid asks about each of its cells, and nearly all lie in one year.
    private Year? lastYear;

    private Recurrence(Dictionary<string, string> parts, LocalDate from)
    {
        patterns = new YearPatterns(parts, from);
        frequency = parts["FREQ"];
        interval = int.Parse(parts.GetValueOrDefault("INTERVAL", "1"), CultureInfo.InvariantCulture);
        weekStart = DayFilter.WeekdayOf(parts.GetValueOrDefault("WKST", "MO"));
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

    public static Result<Recurrence> Parse(string rule, LocalDate start) => Work.Once(new Source(rule, start), Find);

    public override bool Contains(DayNumber day)
    {
        Work.Spend(1);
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

        return year.Offsets.AsSpan().BinarySearch((short)(day - year.First)) >= 0 && IsInInterval(day);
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
            var offsets = Within(patterns.DaysIn(year), first - january, last - january);
            Work.Spend(4 + (offsets.Count / 3));
            foreach (var offset in offsets)
            {
                var day = january + offset;
                if (IsInInterval(day))
                {
                    yield return day;
                }
            }
        }
    }

    public override bool AnyBetween(DayNumber first, DayNumber last)
    {
        Work.Spend(6);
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

    private static Result<Recurrence> Find(Source source)
    {
        if (Recent.TryGet(source, out var known))
        {
            Work.Spend(known.Cost);
            return known.Value;
        }

        var parsed = Work.Measure(() => Create(source));
        if (!parsed.Value.Failed)
        {
            Recent.Add(source, parsed, parsed.Cost.Bytes + (2 * source.Rule.Length));
        }

        return parsed.Value;
    }

    private static Result<Recurrence> Create(Source source)
    {
        var parts = RecurrenceText.Parse(source.Rule);
        return parts.Failed ? parts.Problem : new Recurrence(parts.Value, source.Start);
    }

    /// <summary>The part of some sorted offsets that lies between two others.</summary>
    private static ArraySegment<short> Within(short[] offsets, int first, int last)
    {
        int CountBelow(int offset)
        {
            var found = offsets.AsSpan().BinarySearch((short)Math.Clamp(offset, 0, short.MaxValue));
            return found < 0 ? ~found : found;
        }

        var skipped = CountBelow(first);
        return new ArraySegment<short>(offsets, skipped, CountBelow(last + 1) - skipped);
    }

    private bool AnyInYears(int first, int last)
    {
        // Each cell of a grid may ask about the same centuries, so a request notes the years that have no day.
        var years = Work.Once(this, static _ =>
        {
            Work.Spend(20, bytes: 10_000);
            return new byte[10_000];
        });
        Work.Spend((last - first) / 1_000);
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
        if (count > end - start)
        {
            return end;
        }

        var left = count;
        for (var year = YearOf(start); year < 9999; year++)
        {
            var january = StartOfYear(year);
            Work.Spend(1);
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

    private sealed record Source(string Rule, LocalDate Start);

    private sealed record Year(DayNumber First, DayNumber Last, short[] Offsets);
}
