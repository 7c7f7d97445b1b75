using System.Text.Json;
using System.Text.Json.Serialization;
using NodaTime.Serialization.SystemTextJson;

namespace FormState.Api.Http.Converters;

/// <summary>Exactly YYYY-MM-DD. NodaTime's own converter makes a string for each date, and takes the year 0.</summary>
internal sealed class LocalDateConverter : JsonConverter<LocalDate>
{
    public override LocalDate Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String && reader.ValueSpan.Length == IsoDate.Length && reader.TryGetDateTime(out var midnight)
            ? LocalDate.FromDateTime(midnight)
            : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, LocalDate value, JsonSerializerOptions options)
    {
        Span<byte> text = stackalloc byte[IsoDate.Length];
        IsoDate.Write(value, text);
        writer.WriteStringValue(text);
    }
}

/// <summary>Exactly YYYY-MM.</summary>
internal sealed class YearMonthConverter : JsonConverter<YearMonth>
{
    public override YearMonth Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.String && IsoDate.Parse($"{reader.GetString()}-01") is { } first ? first.ToYearMonth() : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, YearMonth value, JsonSerializerOptions options)
    {
        Span<byte> text = stackalloc byte[IsoDate.Length];
        IsoDate.Write(value.OnDayOfMonth(1), text);
        writer.WriteStringValue(text[..^3]);
    }
}

/// <summary>RFC 3339 in UTC, within the years 0001 to 9999.</summary>
internal sealed class InstantConverter : JsonConverter<Instant>
{
    public override Instant Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        NodaConverters.InstantConverter.Read(ref reader, typeToConvert, options) is var instant && IsoDate.IsInRange(instant) ? instant : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, Instant value, JsonSerializerOptions options) => NodaConverters.InstantConverter.Write(writer, value, options);
}
