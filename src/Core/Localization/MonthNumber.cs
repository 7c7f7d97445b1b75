namespace FormState.Core.Localization;

/// <summary>
/// A month, counted from January 0001. Like a <see cref="DayNumber"/>, it may leave the years 0001 to 9999.
/// </summary>
internal readonly record struct MonthNumber(int Value)
{
    private const int MonthsInCycle = 400 * 12;
    private const int DaysInCycle = 146_097;

    public bool IsInRange => Value is >= 0 and < 9999 * 12;

    public DayNumber FirstDay
    {
        get
        {
            // The calendar repeats every 400 years, which gives a day for months outside the range too.
            var monthInCycle = Modulo.Floored(Value, MonthsInCycle);
            var cycles = (Value - monthInCycle) / MonthsInCycle;
            var dayInCycle = new DateOnly((monthInCycle / 12) + 1, (monthInCycle % 12) + 1, 1).DayNumber;
            return new DayNumber(dayInCycle + (cycles * DaysInCycle));
        }
    }

    public DayNumber LastDay => (this + 1).FirstDay - 1;

    public static MonthNumber From(YearMonth month) => From(month.Year, month.Month);

    public static MonthNumber From(LocalDate date) => From(date.Year, date.Month);

    public static MonthNumber operator +(MonthNumber month, int months) => new(month.Value + months);

    public static MonthNumber operator -(MonthNumber month, int months) => new(month.Value - months);

    public MonthNumber Clamp(MonthNumber min, MonthNumber max) => new(Math.Clamp(Value, min.Value, max.Value));

    public YearMonth ToYearMonth() => new((Value / 12) + 1, (Value % 12) + 1);

    private static MonthNumber From(int year, int month) => new(((year - 1) * 12) + month - 1);
}
