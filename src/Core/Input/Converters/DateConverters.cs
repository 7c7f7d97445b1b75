using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Core.Input.Converters;

/// <summary>Exactly YYYY-MM-DD. NodaTime's own converter makes a string for each date, and takes the year 0.</summary>
internal sealed class LocalDateConverter : JsonConverter<LocalDate>
{
    public override LocalDate Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var isDateOnly = reader.TokenType == JsonTokenType.String && reader.ValueSpan.Length == IsoDate.Length;
        if (!isDateOnly || !reader.TryGetDateTime(out var midnight))
        {
            throw new JsonException();
        }

        return LocalDate.FromDateTime(midnight);
    }

    public override void Write(Utf8JsonWriter writer, LocalDate value, JsonSerializerOptions options)
    {
        Span<byte> text = stackalloc byte[IsoDate.Length];
        IsoDate.Write(value, text);
        writer.WriteStringValue(text);
    }
}

/// <summary>
/// NodaTime's converter, held to the values that the API can write back: those of the years 0001 to 9999.
/// </summary>
internal sealed class BoundedConverter<T>(JsonConverter<T> nodaTime, Func<T, bool> isInRange) : JsonConverter<T>
    where T : struct
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var value = nodaTime.Read(ref reader, typeToConvert, options);
        return isInRange(value) ? value : throw new JsonException();
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        nodaTime.Write(writer, value, options);
}
