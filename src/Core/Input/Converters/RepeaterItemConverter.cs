using System.Text.Json;
using System.Text.Json.Serialization;
using FormState.Contracts.Repeaters;
using Children = System.Collections.Generic.IReadOnlyDictionary<
    string,
    System.Collections.Generic.IReadOnlyList<FormState.Contracts.Repeaters.RepeaterItem>
>;

namespace FormState.Core.Input.Converters;

/// <summary>
/// Reads and writes a repeater's row directly. The serializer's bookkeeping for an object costs about as much as the
/// row's values. A test holds it to the serializer's own results.
/// </summary>
internal sealed class RepeaterItemConverter : JsonConverter<RepeaterItem>
{
    private static readonly JsonEncodedText IdName = JsonEncodedText.Encode("id");
    private static readonly JsonEncodedText ValuesName = JsonEncodedText.Encode("values");
    private static readonly JsonEncodedText ChildrenName = JsonEncodedText.Encode("children");
    private static readonly JsonMapConverter Maps = new();

    [Flags]
    private enum Members
    {
        None = 0,
        Id = 1,
        Values = 2,
        Children = 4,
    }

    public static RepeaterItemConverter Instance { get; } = new();

    public override RepeaterItem Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException("An object was expected.");
        }

        var item = new RepeaterItem();
        var seen = Members.None;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var member = MemberAt(ref reader);
            if (member == Members.None || seen.HasFlag(member))
            {
                throw new JsonException("A member is unknown or repeated.");
            }

            seen |= member;
            reader.Read();
            switch (reader.TokenType == JsonTokenType.Null ? Members.None : member)
            {
                case Members.Id:
                    item.Id = reader.GetString();
                    break;
                case Members.Values:
                    item.Values = Maps.Read(ref reader, typeof(JsonMap), options);
                    break;
                case Members.Children:
                    item.Children = ForChildren(options).Read(ref reader, typeof(Children), options);
                    break;
            }
        }

        return item;
    }

    public override void Write(Utf8JsonWriter writer, RepeaterItem item, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        if (item.Id is not null)
        {
            writer.WriteString(IdName, item.Id);
        }

        if (item.Values is not null)
        {
            writer.WritePropertyName(ValuesName);
            item.Values.WriteTo(writer);
        }

        if (item.Children is not null)
        {
            writer.WritePropertyName(ChildrenName);
            ForChildren(options).Write(writer, item.Children, options);
        }

        writer.WriteEndObject();
    }

    private static Members MemberAt(ref Utf8JsonReader reader)
    {
        if (reader.ValueTextEquals(IdName.EncodedUtf8Bytes))
        {
            return Members.Id;
        }

        if (reader.ValueTextEquals(ValuesName.EncodedUtf8Bytes))
        {
            return Members.Values;
        }

        return reader.ValueTextEquals(ChildrenName.EncodedUtf8Bytes) ? Members.Children : Members.None;
    }

    private static JsonConverter<Children> ForChildren(JsonSerializerOptions options) =>
        (JsonConverter<Children>)options.GetTypeInfo(typeof(Children)).Converter;
}
