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

    /// <summary>Digit by digit, since the framework would turn the date into a count of days and back.</summary>
    public static void Write(LocalDate date, Span<byte> utf8)
    {
        WriteTwoDigits(date.Year / 100, utf8);
        WriteTwoDigits(date.Year % 100, utf8[2..]);
        utf8[4] = (byte)'-';
        WriteTwoDigits(date.Month, utf8[5..]);
        utf8[7] = (byte)'-';
        WriteTwoDigits(date.Day, utf8[8..]);
    }

    private static void WriteTwoDigits(int number, Span<byte> utf8)
    {
        utf8[0] = (byte)('0' + (number / 10));
        utf8[1] = (byte)('0' + (number % 10));
    }

    private static int ParseDigits(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;
}
