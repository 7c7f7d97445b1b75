using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Core.Input.Converters;

/// <summary>Strings as usual, but a long one is written in pieces. See <see cref="LongText"/>.</summary>
internal sealed class LongTextConverter : JsonConverter<string>
{
    public static LongTextConverter Instance { get; } = new();

    public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.GetString();

    public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        LongText.Write(writer, value);

    public override string ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => reader.GetString() ?? "";

    public override void WriteAsPropertyName(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value);
}
