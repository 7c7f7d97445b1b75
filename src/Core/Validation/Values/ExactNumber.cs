using System.Globalization;
using System.Numerics;
using System.Text;
using FormState.Core.Budgets;

namespace FormState.Core.Validation.Values;

/// <summary>
/// A decimal number of any size, read in place from its text. The exponent is never expanded, so 1e999999999 costs
/// nothing. The default value is zero.
/// </summary>
internal readonly struct ExactNumber
{
    public const string Blanks = " \t\n\r\v\f";
    private const long MaxExponent = 1_000_000_000_000_000;
    private const int MaxSpeltOutMagnitude = 40;

    // The greatest power of ten that a long holds.
    private const long ChunkSize = 1_000_000_000_000_000_000;

    // The digits from the first to the last that is not 0, in ASCII, with perhaps a point among them.
    private readonly ReadOnlyMemory<byte> significant;

    // The value is 0.digits × 10^magnitude, so 12.5 has the magnitude 2.
    private readonly long magnitude;
    private readonly int sign;

    private ExactNumber(ReadOnlyMemory<byte> significant, int sign, long magnitude)
    {
        this.significant = significant;
        this.sign = sign;
        this.magnitude = magnitude;
    }

    private int DigitCount => significant.Length - significant.Span.Count((byte)'.');

    private string Digits => Encoding.ASCII.GetString(significant.Span).Replace(".", "", StringComparison.Ordinal);

    /// <summary>The value is digits × 10^Scale.</summary>
    private long Scale => magnitude - DigitCount;

    public static ExactNumber From(decimal number) =>
        Parse(number.ToString(CultureInfo.InvariantCulture)).GetValueOrDefault();

    /// <summary>A JSON number, or a string that <see cref="Parse(string)"/> reads. Null for anything else.</summary>
    public static ExactNumber? From(JsonData? value) =>
        value is JsonScalar { Undecoded: { IsEmpty: false } bytes } ? Parse(bytes) : Parse(value?.AsText);

    /// <summary>Reads what PHP calls numeric: a sign, ".5", "5.", "007", an exponent, and blanks around.</summary>
    public static ExactNumber? Parse(string? text) => text is null ? null : Parse(Encoding.UTF8.GetBytes(text));

    public int CompareTo(in ExactNumber other)
    {
        if (sign != other.sign || sign == 0)
        {
            return sign.CompareTo(other.sign);
        }

        var order =
            magnitude == other.magnitude
                ? CompareDigits(significant.Span, other.significant.Span)
                : magnitude.CompareTo(other.magnitude);
        return sign * order;
    }

    public bool IsMultipleOf(in ExactNumber divisor)
    {
        if (divisor.sign == 0)
        {
            return false;
        }

        if (sign == 0)
        {
            return true;
        }

        if (Scale < divisor.Scale)
        {
            return false;
        }

        // The power takes a round for each bit of the exponent, and each round grows with the divisor's length.
        var width = 1 + (divisor.DigitCount / 16L);
        var rounds = 1 + long.Log2(Scale - divisor.Scale + 1);
        Work.Spend(10 + divisor.significant.Length + (rounds * width * (1 + (width / 2))) + (DigitCount * width / 16));
        var modulus = BigInteger.Parse(divisor.Digits, CultureInfo.InvariantCulture);
        var trailingZeros = BigInteger.ModPow(10, Scale - divisor.Scale, modulus);
        return DigitsModulo(modulus) * trailingZeros % modulus == 0;
    }

    /// <summary>One spelling for each value: 1.50 and 15e-1 both give "1.5".</summary>
    public override string ToString() =>
        sign switch
        {
            0 => "0",
            < 0 => $"-{FormatAbsolute()}",
            _ => FormatAbsolute(),
        };

    private static ExactNumber? Parse(ReadOnlyMemory<byte> utf8)
    {
        var text = utf8.Span;
        var start = 0;
        var end = text.Length;
        while (start < end && IsBlank(text[start]))
        {
            start++;
        }

        while (end > start && IsBlank(text[end - 1]))
        {
            end--;
        }

        var sign = start < end && text[start] == '-' ? -1 : 1;
        if (start < end && (char)text[start] is '-' or '+')
        {
            start++;
        }

        var point = SkipDigits(text, start);
        var hasPoint = point < end && text[point] == '.';
        var mantissaEnd = hasPoint ? SkipDigits(text, point + 1) : point;
        var hasDigits = point > start || mantissaEnd > point + 1;
        if (!hasDigits || ParseExponent(text[mantissaEnd..end]) is not { } exponent)
        {
            return null;
        }

        var first = start;
        var afterLast = mantissaEnd;
        while (first < afterLast && IsZeroOrPoint(text[first]))
        {
            first++;
        }

        while (afterLast > first && IsZeroOrPoint(text[afterLast - 1]))
        {
            afterLast--;
        }

        if (first == afterLast)
        {
            return default(ExactNumber);
        }

        var digitsBeforePoint = first < point ? point - first : point + 1 - first;
        return new ExactNumber(utf8[first..afterLast], sign, exponent + digitsBeforePoint);
    }

    private static bool IsBlank(byte character) => (char)character is ' ' or (>= '\t' and <= '\r');

    private static bool IsZeroOrPoint(byte character) => (char)character is '0' or '.';

    private static int SkipDigits(ReadOnlySpan<byte> text, int index)
    {
        while (index < text.Length && char.IsAsciiDigit((char)text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Reads "e-5". An empty text gives 0, and anything else null.</summary>
    private static long? ParseExponent(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
        {
            return 0;
        }

        var digits = text is [_, (byte)'-' or (byte)'+', ..] ? text[2..] : text[1..];
        if (
            (char)text[0] is not ('e' or 'E')
            || digits.IsEmpty
            || digits.ContainsAnyExceptInRange((byte)'0', (byte)'9')
        )
        {
            return null;
        }

        var size = long.TryParse(digits, CultureInfo.InvariantCulture, out var parsed)
            ? Math.Min(parsed, MaxExponent)
            : MaxExponent;
        return text[1] == '-' ? -size : size;
    }

    private static int CompareDigits(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        while (!left.IsEmpty && !right.IsEmpty)
        {
            left = left.TrimStart((byte)'.');
            right = right.TrimStart((byte)'.');
            if (left[0] != right[0])
            {
                return Math.Sign(left[0] - right[0]);
            }

            left = left[1..];
            right = right[1..];
        }

        return Math.Sign(left.Length - right.Length);
    }

    // Eighteen digits at a time, since parsing a million digits into one BigInteger would take seconds.
    private BigInteger DigitsModulo(BigInteger modulus)
    {
        var remainder = BigInteger.Zero;
        var chunk = 0L;
        var weight = 1L;
        foreach (var digit in significant.Span)
        {
            if (digit == '.')
            {
                continue;
            }

            chunk = (chunk * 10) + digit - '0';
            weight *= 10;
            if (weight == ChunkSize)
            {
                remainder = ((remainder * weight) + chunk) % modulus;
                chunk = 0;
                weight = 1;
            }
        }

        return ((remainder * weight) + chunk) % modulus;
    }

    private string FormatAbsolute()
    {
        var digits = Digits;
        if (Math.Abs(magnitude) > MaxSpeltOutMagnitude)
        {
            return FormattableString.Invariant($"{digits}e{Scale}");
        }

        if (magnitude <= 0)
        {
            return $"0.{new string('0', (int)-magnitude)}{digits}";
        }

        return magnitude >= digits.Length ? digits.PadRight((int)magnitude, '0') : digits.Insert((int)magnitude, ".");
    }
}
