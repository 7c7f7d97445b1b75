using FormState.Core.Input;

namespace FormState.Core.Localization;

/// <summary>
/// A day, counted from 0001-01-01. Unlike a date it may leave the years 0001 to 9999, so that arithmetic never throws
/// and its result can be checked afterwards.
/// </summary>
internal readonly record struct DayNumber(int Value) : IComparable<DayNumber>
{
    public const string OutOfRange = "The result would leave the years 0001 to 9999.";

    public static DayNumber MinValue => new(0);

    public static DayNumber MaxValue => new(3_652_058);

    public bool IsInRange => this >= MinValue && this <= MaxValue;

    /// <summary>0 (Sunday) to 6 (Saturday). Day 0 is a Monday.</summary>
    public int Weekday => Modulo.Floored(Value + 1, 7);

    public MonthNumber Month => MonthNumber.From(ToDate());

    public static DayNumber From(LocalDate date) => new(new DateOnly(date.Year, date.Month, date.Day).DayNumber);

    public static DayNumber? From(LocalDate? date) => date is { } given ? From(given) : null;

    public static DayNumber Min(DayNumber one, DayNumber other) => one <= other ? one : other;

    public static DayNumber Max(DayNumber one, DayNumber other) => one >= other ? one : other;

    /// <summary>The days from the first to the last, both included.</summary>
    public static IEnumerable<DayNumber> Range(DayNumber first, DayNumber last)
    {
        for (var day = first; day <= last; day += 1)
        {
            yield return day;
        }
    }

    public static DayNumber operator +(DayNumber day, int days) => new(day.Value + days);

    public static DayNumber operator -(DayNumber day, int days) => new(day.Value - days);

    public static int operator -(DayNumber later, DayNumber earlier) => later.Value - earlier.Value;

    public static bool operator <(DayNumber left, DayNumber right) => left.Value < right.Value;

    public static bool operator >(DayNumber left, DayNumber right) => left.Value > right.Value;

    public static bool operator <=(DayNumber left, DayNumber right) => left.Value <= right.Value;

    public static bool operator >=(DayNumber left, DayNumber right) => left.Value >= right.Value;

    public int CompareTo(DayNumber other) => Value.CompareTo(other.Value);

    public DayNumber Clamp(DayNumber min, DayNumber max) => new(Math.Clamp(Value, min.Value, max.Value));

    /// <param name="startDay">0 (Sunday) to 6 (Saturday).</param>
    public DayNumber StartOfWeek(int startDay) => this - Modulo.Floored(Weekday - startDay, 7);

    /// <summary>The same day of another month, or that month's last.</summary>
    public DayNumber PlusMonths(int months)
    {
        var month = Month + months;
        var daysIntoMonth = this - Month.FirstDay;
        return Min(month.FirstDay + daysIntoMonth, month.LastDay);
    }

    public LocalDate ToDate()
    {
        var (year, month, day) = DateOnly.FromDayNumber(Value);
        return new LocalDate(year, month, day);
    }

    public override string ToString() =>
        IsInRange ? IsoDate.Format(ToDate()) : FormattableString.Invariant($"day {Value}");
}
