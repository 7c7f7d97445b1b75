using System.Text.Json;
using System.Text.Json.Serialization;

namespace FormState.Core.Input.Converters;

/// <summary>Enums as camelCase strings. The framework's converter would also take "single, range".</summary>
internal sealed class EnumConverterFactory : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)Activator.CreateInstance(typeof(Converter<>).MakeGenericType(typeToConvert));

    private sealed class Converter<T> : JsonConverter<T>
        where T : struct, Enum
    {
        private readonly T[] values = Enum.GetValues<T>();
        private readonly JsonEncodedText[] names =
        [
            .. WireNames.All(typeof(T)).Select(name => JsonEncodedText.Encode(name)),
        ];

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.String)
            {
                throw new JsonException();
            }

            for (var index = 0; index < names.Length; index++)
            {
                if (reader.ValueTextEquals(names[index].EncodedUtf8Bytes))
                {
                    return values[index];
                }
            }

            throw new JsonException();
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(names[Array.IndexOf(values, value)]);
    }
}
