using System.Text;
using FormState.Contracts.Json;

namespace FormState.Api.Tests.Http;

public class JsonDataTests
{
    private static readonly System.Text.Json.JsonSerializerOptions Escaping = new() { WriteIndented = true };

    [Fact]
    public void Arbitrary_json_is_written_as_read_and_knows_its_size()
    {
        var random = new Random(3);
        for (var round = 0; round < 2_000; round++)
        {
            var json = ArbitraryJson.Next(random, depth: 4);
            var data = JsonData.Parse(json);

            Assert.Equal(json, data.ToString());
            Assert.Equal(Encoding.UTF8.GetByteCount(json), data.ByteSize);
            Assert.Equal((json, data.ByteSize), (Rebuilt(data).ToString(), Rebuilt(data).ByteSize));
            Assert.Equal(json, JsonData.Parse(JsonNode.Parse(json)?.ToJsonString(Escaping) ?? json).ToString());
        }

        // Made from its parts, it has no bytes from a read to fall back on.
        static JsonData Rebuilt(JsonData data) =>
            data is JsonContainer container ? container.Map(Rebuilt)
            : data.AsString is { } text ? JsonData.Of(text)
            : data;
    }
}
