using System.Globalization;
using System.Numerics;

namespace FormState.Api.Validation.Values;

/// <summary>A decimal number of any size, read in place from its text. The exponent is never expanded, so 1e999999999 costs nothing.</summary>
internal readonly struct ExactNumber
{
    public const string Blanks = " \t\n\r\v\f";
    private const long LargestExponent = 1_000_000_000_000_000;

    // The significant digits lie in text[first..last], with perhaps a point among them.
    private readonly string text;
    private readonly int first;
    private readonly int last;

    // The value is 0.digits × 10^magnitude.
    private readonly long magnitude;

    private ExactNumber(string text, int sign, int first, int last, long magnitude) =>
        (this.text, Sign, this.first, this.last, this.magnitude) = (text, sign, first, last, magnitude);

    public int Sign { get; }

    public int DigitCount => Digits.Length - (Digits.Contains('.') ? 1 : 0);

    private ReadOnlySpan<char> Digits => Sign == 0 ? [] : text.AsSpan(first, last - first + 1);

    /// <summary>The value is digits × 10^Scale.</summary>
    private long Scale => magnitude - DigitCount;

    public static ExactNumber Of(decimal number) => Parse(number.ToString(CultureInfo.InvariantCulture))!.Value;

    /// <summary>Reads what PHP calls numeric: a sign, ".5", "5.", "007", an exponent, and blanks around.</summary>
    public static ExactNumber? Parse(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var (at, end) = (0, text.Length);
        for (; at < end && IsBlank(text[at]); at++) { }
        for (; end > at && IsBlank(text[end - 1]); end--) { }
        var negative = at < end && text[at] == '-';
        at += at < end && text[at] is '-' or '+' ? 1 : 0;

        var (point, first, last, digits) = (-1, -1, -1, 0);
        for (; at < end && (char.IsAsciiDigit(text[at]) || (text[at] == '.' && point < 0)); at++)
        {
            point = text[at] == '.' ? at : point;
            digits += text[at] == '.' ? 0 : 1;
            (first, last) = text[at] is '.' or '0' ? (first, last) : (first < 0 ? at : first, at);
        }

        if (digits == 0 || (at == end ? 0 : ExponentOf(text.AsSpan(at, end - at))) is not { } exponent)
        {
            return null;
        }

        point = point < 0 ? at : point;
        return first < 0 ? default(ExactNumber) : new ExactNumber(text, negative ? -1 : 1, first, last, exponent + point - first + (first > point ? 1 : 0));
    }

    public int CompareTo(in ExactNumber other)
    {
        if (Sign != other.Sign || Sign == 0)
        {
            return Sign.CompareTo(other.Sign);
        }

        if (magnitude != other.magnitude)
        {
            return Sign * magnitude.CompareTo(other.magnitude);
        }

        var (mine, theirs) = (first, other.first);
        for (; mine <= last && theirs <= other.last; mine++, theirs++)
        {
            mine += text[mine] == '.' ? 1 : 0;
            theirs += other.text[theirs] == '.' ? 1 : 0;
            if (text[mine] != other.text[theirs])
            {
                return Sign * Math.Sign(text[mine] - other.text[theirs]);
            }
        }

        return Sign * (mine <= last).CompareTo(theirs <= other.last);
    }

    public bool IsMultipleOf(in ExactNumber divisor)
    {
        if (divisor.Sign == 0 || Sign == 0 || Scale < divisor.Scale)
        {
            return divisor.Sign != 0 && Sign == 0;
        }

        var modulus = BigInteger.Parse(divisor.Digits.ToString().Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);
        var (remainder, chunk, weight) = (BigInteger.Zero, 0L, 1L);
        foreach (var digit in Digits)
        {
            (chunk, weight) = digit == '.' ? (chunk, weight) : ((chunk * 10) + digit - '0', weight * 10);
            if (weight == 1_000_000_000_000_000_000)
            {
                (remainder, chunk, weight) = (((remainder * weight) + chunk) % modulus, 0, 1);
            }
        }

        return ((remainder * weight) + chunk) * BigInteger.ModPow(10, Scale - divisor.Scale, modulus) % modulus == 0;
    }

    /// <summary>One spelling for each value: 1.50 and 15e-1 both give "1.5".</summary>
    public override string ToString()
    {
        var (sign, digits) = (Sign < 0 ? "-" : "", Digits.ToString().Replace(".", "", StringComparison.Ordinal));
        return Sign == 0 ? "0"
            : Math.Abs(magnitude) > 40 ? string.Create(CultureInfo.InvariantCulture, $"{sign}{digits}e{Scale}")
            : magnitude <= 0 ? $"{sign}0.{new string('0', (int)-magnitude)}{digits}"
            : magnitude >= digits.Length ? sign + digits.PadRight((int)magnitude, '0')
            : sign + digits.Insert((int)magnitude, ".");
    }

    private static bool IsBlank(char character) => character is ' ' or (>= '\t' and <= '\r');

    private static long? ExponentOf(ReadOnlySpan<char> text)
    {
        var digits = text is [_, '-' or '+', ..] ? text[2..] : text[1..];
        if (text[0] is not ('e' or 'E') || digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        var size = long.TryParse(digits, CultureInfo.InvariantCulture, out var parsed) ? Math.Min(parsed, LargestExponent) : LargestExponent;
        return text[1] == '-' ? -size : size;
    }
}
