using FormState.Core.Localization;

namespace FormState.Core.Widgets.Days;

/// <summary>Days that come from a rule and not from a list. An instance is safe to share between threads.</summary>
internal abstract class RepeatingDays
{
    public abstract bool Contains(DayNumber day);

    /// <summary>Those from the first day to the last, both included.</summary>
    public abstract IEnumerable<DayNumber> Between(DayNumber first, DayNumber last);

    public virtual bool AnyBetween(DayNumber first, DayNumber last) => Between(first, last).Any();

    protected static int YearOf(DayNumber day) => DateOnly.FromDayNumber(day.Value).Year;

    protected static DayNumber StartOfYear(int year) => new(new DateOnly(year, 1, 1).DayNumber);

    protected static DayNumber EndOfYear(int year) => new(new DateOnly(year, 12, 31).DayNumber);
}
