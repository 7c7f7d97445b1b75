using System.Globalization;
using System.Numerics;
using System.Text;

namespace FormState.Api.Validation.Values;

/// <summary>A decimal number of any size, read in place from its text. The exponent is never expanded, so 1e999999999 costs nothing.</summary>
internal readonly struct ExactNumber
{
    public const string Blanks = " \t\n\r\v\f";
    private const long LargestExponent = 1_000_000_000_000_000;

    // The significant digits in ASCII, with perhaps a point among them.
    private readonly ReadOnlyMemory<byte> significant;

    // The value is 0.digits × 10^magnitude.
    private readonly long magnitude;

    private ExactNumber(ReadOnlyMemory<byte> significant, int sign, long magnitude) => (this.significant, Sign, this.magnitude) = (significant, sign, magnitude);

    public int Sign { get; }

    public int DigitCount => significant.Length - (significant.Span.Contains((byte)'.') ? 1 : 0);

    private string Digits => Encoding.ASCII.GetString(significant.Span).Replace(".", "", StringComparison.Ordinal);

    /// <summary>The value is digits × 10^Scale.</summary>
    private long Scale => magnitude - DigitCount;

    public static ExactNumber Of(decimal number) => Parse(number.ToString(CultureInfo.InvariantCulture))!.Value;

    /// <summary>A JSON number, or a string that <see cref="Parse(string)"/> reads.</summary>
    public static ExactNumber? In(JsonData? value) => value is JsonScalar { Undecoded: { IsEmpty: false } bytes } ? Parse(bytes) : Parse(value?.AsText);

    /// <summary>Reads what PHP calls numeric: a sign, ".5", "5.", "007", an exponent, and blanks around.</summary>
    public static ExactNumber? Parse(string? text) => text is null ? null : Parse(Encoding.UTF8.GetBytes(text));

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

        ReadOnlySpan<byte> mine = significant.Span, theirs = other.significant.Span;
        for (; !mine.IsEmpty && !theirs.IsEmpty; mine = mine[1..], theirs = theirs[1..])
        {
            mine = mine[0] == '.' ? mine[1..] : mine;
            theirs = theirs[0] == '.' ? theirs[1..] : theirs;
            if (mine[0] != theirs[0])
            {
                return Sign * Math.Sign(mine[0] - theirs[0]);
            }
        }

        return Sign * Math.Sign(mine.Length - theirs.Length);
    }

    public bool IsMultipleOf(in ExactNumber divisor)
    {
        if (divisor.Sign == 0 || Sign == 0 || Scale < divisor.Scale)
        {
            return divisor.Sign != 0 && Sign == 0;
        }

        var modulus = BigInteger.Parse(divisor.Digits, CultureInfo.InvariantCulture);
        var (remainder, chunk, weight) = (BigInteger.Zero, 0L, 1L);
        foreach (var digit in significant.Span)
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
        var (sign, digits) = (Sign < 0 ? "-" : "", Digits);
        return Sign == 0 ? "0"
            : Math.Abs(magnitude) > 40 ? string.Create(CultureInfo.InvariantCulture, $"{sign}{digits}e{Scale}")
            : magnitude <= 0 ? $"{sign}0.{new string('0', (int)-magnitude)}{digits}"
            : magnitude >= digits.Length ? sign + digits.PadRight((int)magnitude, '0')
            : sign + digits.Insert((int)magnitude, ".");
    }

    private static ExactNumber? Parse(ReadOnlyMemory<byte> utf8)
    {
        var text = utf8.Span;
        var (at, end) = (0, text.Length);
        for (; at < end && IsBlank(text[at]); at++) { }
        for (; end > at && IsBlank(text[end - 1]); end--) { }
        var negative = at < end && text[at] == '-';
        at += negative || (at < end && text[at] == '+') ? 1 : 0;

        var (point, first, last, digits) = (-1, -1, -1, 0);
        for (; at < end && (char)text[at] is var character && (char.IsAsciiDigit(character) || (character == '.' && point < 0)); at++)
        {
            point = character == '.' ? at : point;
            digits += character == '.' ? 0 : 1;
            (first, last) = character is '.' or '0' ? (first, last) : (first < 0 ? at : first, at);
        }

        if (digits == 0 || (at == end ? 0 : ExponentOf(text[at..end])) is not { } exponent)
        {
            return null;
        }

        point = point < 0 ? at : point;
        return first < 0 ? default(ExactNumber) : new ExactNumber(utf8[first..(last + 1)], negative ? -1 : 1, exponent + point - first + (first > point ? 1 : 0));
    }

    private static bool IsBlank(byte character) => (char)character is ' ' or (>= '\t' and <= '\r');

    private static long? ExponentOf(ReadOnlySpan<byte> text)
    {
        var digits = text is [_, (byte)'-' or (byte)'+', ..] ? text[2..] : text[1..];
        if ((char)text[0] is not ('e' or 'E') || digits.IsEmpty || digits.ContainsAnyExceptInRange((byte)'0', (byte)'9'))
        {
            return null;
        }

        var size = long.TryParse(digits, CultureInfo.InvariantCulture, out var parsed) ? Math.Min(parsed, LargestExponent) : LargestExponent;
        return text[1] == '-' ? -size : size;
    }
}
