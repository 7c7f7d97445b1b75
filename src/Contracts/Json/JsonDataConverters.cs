using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Contracts.Json;

/// <summary>Reads any value. A JSON null becomes <see cref="JsonData.Null"/>, unlike an absent member.</summary>
public sealed class JsonDataConverter : JsonConverter<JsonData>
{
    public override bool HandleNull => true;

    public override JsonData Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonDataReader.Read(ref reader);

    public override void Write(Utf8JsonWriter writer, JsonData? value, JsonSerializerOptions options) =>
        (value ?? JsonData.Null).WriteTo(writer);
}

/// <summary>Reads an object, and refuses any other value.</summary>
public sealed class JsonMapConverter : JsonConverter<JsonMap>
{
    public override JsonMap Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType == JsonTokenType.StartObject
            ? (JsonMap)JsonDataReader.Read(ref reader)
            : throw new JsonException("An object was expected.");

    public override void Write(Utf8JsonWriter writer, JsonMap value, JsonSerializerOptions options) =>
        value.WriteTo(writer);
}
