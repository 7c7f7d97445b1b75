namespace FormState.Conformance.Tests;

/// <summary>A check that could not fail would pass every vector.</summary>
public sealed class VectorCheckTests
{
    private const string Reply = """
        {"data":{"percent":50,"validated":{"a":1,"b":2},"months":[{"weeks":[{"days":[{"date":"2026-04-01","today":true},{"date":"2026-04-02"}]}]}]}}
        """;

    [Theory]
    [InlineData("""{"status":201}""")]
    [InlineData("""{"status":200,"expect":{"data":{"percent":51}}}""")]
    [InlineData("""{"status":200,"expect":{"data":{"percent":"50"}}}""")]
    [InlineData("""{"status":200,"expect":{"data":{"percent":50.2}},"tolerance":0.1}""")]
    [InlineData("""{"status":200,"expect":{"data":{"other":true}}}""")]
    [InlineData("""{"status":200,"expect":{"data":{"validated":{"a":1}}}}""")]
    [InlineData("""{"status":200,"expect":{"data":{"validated":{"a":1,"b":2,"c":null}}}}""")]
    [InlineData("""{"status":200,"pluck":{"data.months.-1.weeks.*.days.*.date":["2026-04-01"]}}""")]
    [InlineData("""{"status":200,"pluck":{"data.months.1":[{}]}}""")]
    [InlineData("""{"status":200,"flagged":{"today":["2026-04-02"]}}""")]
    [InlineData("""{"status":200,"errorsAt":["name"]}""")]
    [InlineData("""{"status":200,"violations":[["name","required"]]}""")]
    public void A_reply_that_departs_from_its_vector_fails(string vector) =>
        Assert.NotEmpty(VectorCheck.Faults(JsonNode.Parse(vector), 200, "application/json", Reply));

    [Fact]
    public void A_failure_without_the_envelope_fails() =>
        Assert.NotEmpty(
            VectorCheck.Faults(JsonNode.Parse("""{"status":422}"""), 422, "application/problem+json", "{}")
        );
}
