namespace FormState.Api.Localization;

/// <summary>Days and months as numbers counted from January 0001. Unlike a date, a number may leave the years 0001 to 9999 and be checked afterwards.</summary>
internal static class Days
{
    public const int Last = 3_652_058;
    public const int LastMonth = (9999 * 12) - 1;
    public const string OutOfRange = "The result would leave the years 0001 to 9999.";

    private const int MonthsInCycle = 400 * 12;
    private const int DaysInCycle = 146_097;

    public static bool Exists(long day) => day is >= 0 and <= Last;

    public static int Number(this LocalDate date) => new DateOnly(date.Year, date.Month, date.Day).DayNumber;

    public static int Number(this YearMonth month) => ((month.Year - 1) * 12) + month.Month - 1;

    public static int MonthNumber(this LocalDate date) => ((date.Year - 1) * 12) + date.Month - 1;

    public static LocalDate ToDate(int day)
    {
        var (year, month, dayOfMonth) = DateOnly.FromDayNumber(day);
        return new LocalDate(year, month, dayOfMonth);
    }

    public static YearMonth ToMonth(int month) => new((month / 12) + 1, (month % 12) + 1);

    /// <summary>0 (Sunday) to 6 (Saturday).</summary>
    public static int WeekdayOf(int day) => Modulo(day + 1, 7);

    public static int StartOfWeek(int day, int startDay) => day - Modulo(WeekdayOf(day) - startDay, 7);

    /// <summary>The calendar repeats every 400 years, which gives a number for months outside the range too.</summary>
    public static int FirstOfMonth(int month)
    {
        var inCycle = Modulo(month, MonthsInCycle);
        return ToMonth(inCycle).OnDayOfMonth(1).Number() + ((month - inCycle) / MonthsInCycle * DaysInCycle);
    }

    /// <summary>The same day of another month, or that month's last.</summary>
    public static int AddMonths(LocalDate date, int months) =>
        Math.Min(FirstOfMonth(date.MonthNumber() + months) + date.Day, FirstOfMonth(date.MonthNumber() + months + 1)) - 1;

    public static int Modulo(int number, int divisor) => ((number % divisor) + divisor) % divisor;
}
