using FormState.Core.Budgets;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Days;

/// <summary>
/// The days that a rule would pick in any year, if it had no start, interval or end. Years that begin on the same
/// weekday and are as long get the same days, so each kind of year is worked out once, and nothing has to walk from the
/// rule's start.
/// </summary>
internal sealed class YearPatterns
{
    private const int Kinds = 7 * 4;
    private const int StepsPerKind = 200;
    private const int BytesPerKind = 760;

    // These 28 years have every kind, and lie far from the ends of the calendar.
    private const int FirstModelYear = 2001;

    private readonly DayFilter filter;
    private readonly short[]?[] daysByKind = new short[]?[Kinds];

    /// <param name="start">Gives the weekday, day or month that the rule leaves open.</param>
    public YearPatterns(Dictionary<string, string> parts, LocalDate start)
    {
        filter = new DayFilter(parts, start);

        // All kinds are paid for now, since a later request may find them worked out.
        Work.SpendOnEach(filter.CountsWeeks ? Kinds : Kinds / 2, StepsPerKind, BytesPerKind);
        Work.Hold(4_000);
    }

    /// <summary>In order, counted from 0 for 1 January.</summary>
    public short[] DaysIn(int year)
    {
        var kind = KindOf(year);
        return daysByKind[kind] ??= Evaluate(
            Enumerable.Range(FirstModelYear, Kinds).First(model => KindOf(model) == kind)
        );
    }

    // The numbers of the first and last weeks also depend on the years around.
    private int KindOf(int year)
    {
        var leap = year switch
        {
            _ when DateTime.IsLeapYear(year) => 1,
            > 1 when filter.CountsWeeks && DateTime.IsLeapYear(year - 1) => 2,
            < 9999 when filter.CountsWeeks && DateTime.IsLeapYear(year + 1) => 3,
            _ => 0,
        };
        return (7 * leap) + (int)new DateOnly(year, 1, 1).DayOfWeek;
    }

    private short[] Evaluate(int year)
    {
        var january = DayNumber.From(new LocalDate(year, 1, 1));
        var december = DayNumber.From(new LocalDate(year, 12, 31));
        var offsets = new List<short>();

        // The first and the last period may reach into the years around, and BYSETPOS needs them whole.
        var inPeriod = new List<DayNumber>();
        for (var next = january; next <= december; )
        {
            var (first, last) = filter.PeriodOf(next);
            inPeriod.Clear();
            filter.AddDays(first, last, inPeriod);
            for (var index = 0; index < inPeriod.Count; index++)
            {
                var day = inPeriod[index];
                if (day >= january && day <= december && filter.KeepsPosition(index, inPeriod.Count))
                {
                    offsets.Add((short)(day - january));
                }
            }

            next = last + 1;
        }

        return [.. offsets];
    }
}
