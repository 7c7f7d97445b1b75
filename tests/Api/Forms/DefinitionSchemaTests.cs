using Json.Schema;

namespace FormState.Api.Tests.Forms;

public class DefinitionSchemaTests() : StoredFormTest(Provider.Sqlite)
{
    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.PathOf("examples"), "*.json").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_that_names_the_schema_fits_it_and_is_accepted(string name)
    {
        var example = (await Server.Get($"/assets/examples/{name}")).Has(200).Text;
        var definition = With(example, """ "$schema":"/schemas/form-definition.json" """);

        Assert.True(await Fits(definition));
        Assert.DoesNotContain("$schema", (await Publish(definition)).Text);
        (await Server.Post("/v1/evaluate", $$"""{"definition":{{definition}}}""")).Has(200);
    }

    [Theory]
    [InlineData("""{"name":"a","type":"text","rules":"required|max:3"}""", true)]
    [InlineData("""{"name":"a","type":"select","options":["x",{"value":"y","label":"Y"}]}""", true)]
    [InlineData("""{"name":"a","type":"txet"}""", false)]
    [InlineData("""{"name":"a","type":"text","lable":"A"}""", false)]
    [InlineData("""{"name":"a","type":"repeater","fields":3}""", false)]
    public async Task The_schema_and_the_server_agree(string field, bool isValid)
    {
        Assert.Equal(isValid, await Fits(FormOf(field)));
        Assert.Equal(
            isValid ? 201 : 422,
            (await Server.Send("PUT", $"/v1/admin/forms/{Key}", FormOf(field), Admin)).Status
        );
    }

    private async Task<bool> Fits(string definition)
    {
        var schema = JsonSchema.FromText((await Server.Get("/schemas/form-definition.json")).Has(200).Text);
        return schema.Evaluate(JsonNode.Parse(definition)).IsValid;
    }
}
