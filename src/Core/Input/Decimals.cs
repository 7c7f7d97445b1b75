using System.Globalization;

namespace FormState.Core.Input;

/// <summary>Decimal numbers as the API reads and writes them.</summary>
internal static class Decimals
{
    // Dividing by a 1 with the greatest scale makes the runtime pick the smallest scale that is exact.
    private const decimal OneAtFullScale = 1.0000000000000000000000000000m;

    /// <summary>The same number without trailing zeros: 0.3 for 0.300.</summary>
    public static decimal TrimZeros(decimal number) => number == 0 ? 0 : number / OneAtFullScale;

    public static string Format(decimal number) => TrimZeros(number).ToString(CultureInfo.InvariantCulture);

    /// <summary>The number, or null where the text is none or lies beyond the decimal range.</summary>
    public static decimal? Parse(ReadOnlySpan<char> text)
    {
        if (!decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        // The framework reads 1e-40 as 0.
        var exponent = text.IndexOfAny('e', 'E');
        var mantissa = exponent < 0 ? text : text[..exponent];
        var underflowed = number == 0 && mantissa.ContainsAnyInRange('1', '9');
        return underflowed ? null : number;
    }
}
