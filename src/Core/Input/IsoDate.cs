using System.Globalization;

namespace FormState.Core.Input;

/// <summary>Dates as YYYY-MM-DD, in the years 0001 to 9999.</summary>
internal static class IsoDate
{
    public const int Length = 10;

    private static readonly Instant FirstInstant = Instant.FromUtc(1, 1, 1, 0, 0);

    public static bool IsInRange(Instant instant) => instant >= FirstInstant;

    public static bool IsInRange(LocalDate date) => date.Calendar == CalendarSystem.Iso && date.Year >= 1;

    public static bool IsInRange(YearMonth month) => month.Calendar == CalendarSystem.Iso && month.Year >= 1;

    /// <summary>The date, or null where the calendar has no such day.</summary>
    public static LocalDate? Create(int year, int month, int day)
    {
        var monthExists = year is >= 1 and <= 9999 && month is >= 1 and <= 12;
        if (!monthExists || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return null;
        }

        return new LocalDate(year, month, day);
    }

    public static LocalDate? Parse(ReadOnlySpan<char> text)
    {
        if (text.Length != Length || text[4] != '-' || text[7] != '-')
        {
            return null;
        }

        return Create(ParseDigits(text[..4]), ParseDigits(text[5..7]), ParseDigits(text[8..]));
    }

    public static string Format(LocalDate date) => date.ToDateOnly().ToString("O", CultureInfo.InvariantCulture);

    public static void Write(LocalDate date, Span<byte> utf8) =>
        new DateOnly(date.Year, date.Month, date.Day).TryFormat(utf8, out _, "O", CultureInfo.InvariantCulture);

    private static int ParseDigits(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;
}
