using System.Text;
using FormState.Contracts.Json;

namespace FormState.Api.Tests.Http;

public class JsonDataTests
{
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
        }
    }
}
