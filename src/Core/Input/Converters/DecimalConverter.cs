using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Core.Input.Converters;

/// <summary>Writes 0.3 for 0.300, and refuses 1e-40, which the framework would read as 0.</summary>
internal sealed class DecimalConverter : JsonConverter<decimal>
{
    public override decimal Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.Number || !reader.TryGetDecimal(out var number))
        {
            throw new JsonException();
        }

        if (number == 0 && reader.ValueSpan.ContainsAnyInRange((byte)'1', (byte)'9'))
        {
            throw new JsonException();
        }

        return number;
    }

    public override void Write(Utf8JsonWriter writer, decimal value, JsonSerializerOptions options) =>
        writer.WriteNumberValue(Decimals.TrimZeros(value));
}
