using System.Text;
using System.Text.Json;
using FormState.Contracts.Json;

namespace FormState.Core.Tests.Input;

public class JsonDataTests
{
    private static readonly JsonSerializerOptions Escaping = new() { WriteIndented = true };

    [Fact]
    public void Arbitrary_json_is_written_as_read_and_knows_its_size() =>
        Property.Holds(
            ArbitraryJson.Value(depth: 4),
            json =>
            {
                var data = JsonData.Parse(json);
                var indented = JsonNode.Parse(json)?.ToJsonString(Escaping) ?? json;

                Assert.Equal(json, data.ToString());
                Assert.Equal(Encoding.UTF8.GetByteCount(json), data.ByteSize);
                Assert.Equal((json, data.ByteSize), (Rebuilt(data).ToString(), Rebuilt(data).ByteSize));
                Assert.Equal(json, JsonData.Parse(indented).ToString());
            },
            count: 2_000
        );

    /// <summary>Made from its parts, it has no bytes from a read to fall back on.</summary>
    private static JsonData Rebuilt(JsonData data) =>
        data switch
        {
            JsonContainer container => container.Map(Rebuilt),
            { AsString: { } text } => JsonData.Of(text),
            _ => data,
        };
}
