using System.Globalization;
using System.Text.Json.Nodes;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using Microsoft.OpenApi;

namespace FormState.Api.Http.OpenApi;

/// <summary>
/// A JSON Schema of form definitions, for code editors. It is made of the OpenAPI schemas, but knows the shorthands and
/// refuses unknown members, as the server does.
/// </summary>
internal static class DefinitionSchema
{
    public const string Path = "/schemas/form-definition.json";

    private static readonly Lazy<string> Text = new(Build);

    private static readonly (string Schema, string Member, string Shorthand)[] Shorthands =
    [
        ("FieldDefinition", "rules", """{ "type": "string" }"""),
        (
            "FieldDefinition",
            "options",
            """{ "type": "array", "items": { "anyOf": [{ "type": ["string", "number", "boolean"] }, { "$ref": "#/$defs/FieldOption" }] } }"""
        ),
        ("FieldDefinition", "messages", """{ "type": "object" }"""),
        ("SliderState", "pips", """{ "type": "boolean" }"""),
        ("SliderState", "padding", """{ "type": "number" }"""),
        ("SliderState", "fillTrack", """{ "enum": [true, false, "lower", "upper"] }"""),
    ];

    public static IResult Serve() => Results.Text(Text.Value, "application/schema+json");

    private static string Build()
    {
        var document = new OpenApiDocument();
        new SchemaWriter(document).For(typeof(FormDefinition));
        var definitions = new JsonObject();
        foreach (var (name, schema) in Validated.Member(document.Components?.Schemas))
        {
            definitions[name] = ToJson(schema);
        }

        foreach (var (schema, member, shorthand) in Shorthands)
        {
            var members = Validated.Member(definitions[schema]?["properties"]);
            var clean = Validated.Member(members[member]).DeepClone();
            members[member] = new JsonObject { ["anyOf"] = new JsonArray(clean, JsonNode.Parse(shorthand)) };
        }

        Validated.Member(definitions[nameof(FormDefinition)]?["properties"])["$schema"] = new JsonObject
        {
            ["type"] = "string",
        };
        return new JsonObject
        {
            ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
            ["title"] = "A FormState form",
            ["$ref"] = $"#/$defs/{nameof(FormDefinition)}",
            ["$defs"] = definitions,
        }.ToJsonString();
    }

    private static JsonNode ToJson(IOpenApiSchema schema)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        schema.SerializeAsV31(new OpenApiJsonWriter(text));
        var standard = text.ToString()
            .Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal)
            .Replace($"\"{MemberFacts.DefaultExtension}\"", "\"default\"", StringComparison.Ordinal);
        var json = Validated.Member(JsonNode.Parse(standard));
        json["additionalProperties"] = false;
        return json;
    }
}
