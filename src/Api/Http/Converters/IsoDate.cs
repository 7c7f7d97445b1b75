using System.Globalization;
using System.Text;

namespace FormState.Api.Http.Converters;

/// <summary>Dates as YYYY-MM-DD, in the years 0001 to 9999.</summary>
internal static class IsoDate
{
    public const int Length = 10;

    private static readonly Instant FirstInstant = Instant.FromUtc(1, 1, 1, 0, 0);

    public static bool IsInRange(Instant instant) => instant >= FirstInstant;

    /// <summary>The date, or null where the calendar has no such day.</summary>
    public static LocalDate? Create(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new LocalDate(year, month, day) : null;

    public static LocalDate? Parse(ReadOnlySpan<char> text) =>
        text is [_, _, _, _, '-', _, _, '-', _, _] ? Create(Digits(text[..4]), Digits(text[5..7]), Digits(text[8..])) : null;

    public static string Format(LocalDate date)
    {
        Span<byte> text = stackalloc byte[Length];
        Write(date, text);
        return Encoding.ASCII.GetString(text);
    }

    public static void Write(LocalDate date, Span<byte> utf8) => date.ToDateOnly().TryFormat(utf8, out _, "O", CultureInfo.InvariantCulture);

    private static int Digits(ReadOnlySpan<char> text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : -1;
}
