namespace FormState.Api.Tests.Compatibility;

/// <summary>A program written against a release's routes keeps working.</summary>
public class ReleasedContractTests
{
    private const string Released = """
        paths:
          /things:
            post:
              operationId: addThing
              summary: Add a thing
              parameters: [{ name: dry, in: query, required: false }]
              requestBody: { required: false, schema: { $ref: '#/components/schemas/Thing' } }
              responses: { '201': { description: Added } }
        components:
          schemas:
            Thing: { required: [name], properties: { name: { type: string }, summary: { enum: [short, long] } } }
            Receipt: { required: [id], properties: { id: { type: integer } } }
        """;

    [Theory]
    [MemberData(nameof(Releases.Versions), MemberType = typeof(Releases))]
    public void Todays_document_contains_the_released_one(string version)
    {
        var released = ContractComparison.Parse(File.ReadAllText(Releases.PathOf(version, "openapi.yaml")));
        var current = ContractComparison.Parse(File.ReadAllText(Repository.PathOf("openapi.yaml")));

        // These became optional. A reply lacks them only for a form that has content or logic, which none then had.
        string[] nowOptional =
        [
            "/components/schemas/FieldCondition/required changed",
            "/components/schemas/FieldCondition/properties/field/type changed",
            "/components/schemas/FieldCondition/properties/in/type changed",
            "/components/schemas/FieldDefinition/required lost name",
            "/components/schemas/FieldDefinition/properties/name/type changed",
        ];
        Assert.Empty(ContractComparison.Breaks(released, current).Except(nowOptional));
    }

    [Theory]
    [InlineData("/things:", "/items:", "/paths//things changed")]
    [InlineData("addThing", "createThing", "/paths//things/post/operationId changed")]
    [InlineData("name: dry", "name: dryRun", "/paths//things/post/parameters lost dry")]
    [InlineData("'201'", "'200'", "/paths//things/post/responses/201 changed")]
    [InlineData("integer", "string", "/components/schemas/Receipt/properties/id/type changed")]
    [InlineData("short, long", "short", "/components/schemas/Thing/properties/summary/enum lost long")]
    [InlineData("[id]", "[]", "/components/schemas/Receipt/required lost id")]
    [InlineData("[name]", "[name, summary]", "Thing now requires summary")]
    [InlineData("parameters: [", "parameters: [{ name: page, required: true }, ", "post /things now requires page")]
    [InlineData("required: false, schema", "required: true, schema", "post /things now requires a body")]
    public void The_comparison_finds_a_break(string before, string after, string expected) =>
        Assert.Contains(expected, BreaksOfReplacing(before, after));

    [Theory]
    [InlineData("Add a thing", "Store a thing")]
    [InlineData("short, long", "short, medium, long")]
    [InlineData("properties: { name", "properties: { colour: { type: string }, name")]
    [InlineData("parameters: [", "parameters: [{ name: page }, ")]
    [InlineData("[id]", "[id, createdAt]")]
    public void The_comparison_allows_additions_and_new_wording(string before, string after) =>
        Assert.Empty(BreaksOfReplacing(before, after));

    [Theory]
    [InlineData("""{"a":[{"b":1,"new":2}]}""", 0)]
    [InlineData("""{"a":[{"b":2}]}""", 1)]
    [InlineData("""{"a":[{}]}""", 1)]
    [InlineData("""{"a":[{"b":1},{"b":1}]}""", 1)]
    public void A_reply_may_only_gain_members(string current, int differences) =>
        Assert.Equal(
            differences,
            JsonContainment.Differences(JsonNode.Parse("""{"a":[{"b":1}]}"""), JsonNode.Parse(current)).Count()
        );

    private static List<string> BreaksOfReplacing(string before, string after)
    {
        Assert.Contains(before, Released);
        return ContractComparison.Breaks(
            ContractComparison.Parse(Released),
            ContractComparison.Parse(Released.Replace(before, after))
        );
    }
}
