using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Api.Http.Converters;

/// <summary>Writes 0.3 for 0.300, and refuses 1e-40, which the framework would read as 0.</summary>
internal sealed class DecimalConverter : JsonConverter<decimal>
{
    /// <summary>The same number without trailing zeros.</summary>
    public static decimal Tidy(decimal number) => number == 0 ? 0 : number / 1.0000000000000000000000000000m;

    public static string Format(decimal number) => Tidy(number).ToString(CultureInfo.InvariantCulture);

    /// <summary>The number, or null where the text is none or lies beyond the decimal range.</summary>
    public static decimal? Parse(ReadOnlySpan<char> text)
    {
        var mantissa = text.IndexOfAny('e', 'E') is >= 0 and var exponent ? text[..exponent] : text;
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && (number != 0 || !mantissa.ContainsAnyInRange('1', '9'))
            ? number
            : null;
    }

    public override decimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.Number && reader.TryGetDecimal(out var number) && (number != 0 || !reader.ValueSpan.ContainsAnyInRange((byte)'1', (byte)'9'))
            ? number
            : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options) => writer.WriteNumberValue(Tidy(value));
}
