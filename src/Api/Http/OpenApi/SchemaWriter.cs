using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using FormState.Contracts.Validation;
using FormState.Core.Input;
using Microsoft.OpenApi;

namespace FormState.Api.Http.OpenApi;

/// <summary>
/// Schemas from the serializer's own metadata. The framework's exporter types every member that has a
/// converter as {}, and wraps nullable references in oneOf; generated clients can use neither.
/// </summary>
internal sealed class SchemaWriter(OpenApiDocument document)
{
    public static IEnumerable<JsonPropertyInfo> MembersOf(Type type) =>
        JsonFormats.Options.GetTypeInfo(type).Properties;

    public static bool IsRequired(JsonPropertyInfo member) =>
        member.IsRequired || member.AttributeProvider?.IsDefined(typeof(RequiredAttribute), inherit: true) == true;

    public static bool FitsInQuery(Type type) =>
        JsonFormats.Options.GetTypeInfo(type) switch
        {
            { Kind: JsonTypeInfoKind.Enumerable, ElementType: { } entry } => FitsInQuery(entry),
            { Kind: JsonTypeInfoKind.Dictionary, ElementType: var entry } => entry == typeof(string),
            var info => info.Kind == JsonTypeInfoKind.None,
        };

    public IOpenApiSchema For(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (Scalar(type) is { } scalar)
        {
            return scalar;
        }

        return JsonFormats.Options.GetTypeInfo(type) switch
        {
            { Kind: JsonTypeInfoKind.Enumerable, ElementType: { } entry } => new OpenApiSchema
            {
                Type = JsonSchemaType.Array,
                Items = ForListEntry(entry),
            },
            { Kind: JsonTypeInfoKind.Dictionary, ElementType: { } entry } => new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                AdditionalProperties = For(entry),
            },
            _ => Reference(type),
        };
    }

    private static OpenApiSchema? Scalar(Type type) =>
        type switch
        {
            _ when type == typeof(string) => new() { Type = JsonSchemaType.String },
            _ when type == typeof(bool) => new() { Type = JsonSchemaType.Boolean },
            _ when type == typeof(int) => new() { Type = JsonSchemaType.Integer, Format = "int32" },
            _ when type == typeof(long) => new() { Type = JsonSchemaType.Integer, Format = "int64" },
            _ when type == typeof(decimal) => new() { Type = JsonSchemaType.Number, Format = "decimal" },
            _ when type == typeof(LocalDate) => new() { Type = JsonSchemaType.String, Format = "date" },
            _ when type == typeof(Instant) => new() { Type = JsonSchemaType.String, Format = "date-time" },
            _ when type == typeof(YearMonth) => new() { Type = JsonSchemaType.String, Pattern = "^[0-9]{4}-[0-9]{2}$" },
            _ when type == typeof(JsonMap) => new()
            {
                Type = JsonSchemaType.Object,
                AdditionalProperties = new OpenApiSchema(),
            },
            _ when type == typeof(RuleList) => new() { Type = JsonSchemaType.Array, Items = Scalar(typeof(string)) },
            _ when type == typeof(JsonData) => new() { Description = "Any JSON value." },
            { IsEnum: true } => new()
            {
                Type = JsonSchemaType.String,
                Enum = [.. WireNames.All(type).Select(JsonNode (name) => name)],
            },
            _ => null,
        };

    private static string NameOf(Type type) =>
        type.GenericTypeArguments switch
        {
            [] => type.Name,
            [var data] when type.GetGenericTypeDefinition() == typeof(DataEnvelope<>) => $"{NameOf(data)}Reply",
            [var entry, ..] when type.IsInterface => $"{NameOf(entry)}List",
            [var entry, ..] => $"{NameOf(entry)}Page",
        };

    // Kiota's C# clients throw on a list of decimals.
    private IOpenApiSchema ForListEntry(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) == typeof(decimal)
            ? new OpenApiSchema { Type = JsonSchemaType.Number, Format = "double" }
            : For(type);

    private OpenApiSchemaReference Reference(Type type)
    {
        var name = NameOf(type);
        if (document.Components?.Schemas?.ContainsKey(name) != true)
        {
            AddRecord(name, type);
        }

        return new OpenApiSchemaReference(name, document);
    }

    private void AddRecord(string name, Type type)
    {
        var schema = new OpenApiSchema { Type = JsonSchemaType.Object, Description = DocComments.For(type) };

        if (ReplyExamples.For(name) is { } example)
        {
            schema.Examples = [example];
        }

        // Registered before its members, since a type may hold itself.
        document.AddComponent<IOpenApiSchema>(name, schema);
        schema.Properties = MembersOf(type).ToDictionary(member => member.Name, ForMember);
        schema.Required = MembersOf(type).Where(IsRequired).Select(member => member.Name).ToHashSet();
    }

    private IOpenApiSchema ForMember(JsonPropertyInfo member)
    {
        var schema = For(member.PropertyType);
        if (schema is not OpenApiSchema inline)
        {
            return schema;
        }

        inline.Description = DocComments.For(member) ?? inline.Description;
        MemberFacts.AddBounds(inline, member);
        if (MemberFacts.DefaultOf(member) is { } value)
        {
            inline.AddExtension(MemberFacts.DefaultExtension, new JsonNodeExtension(value));
        }
        if (!IsRequired(member) && member.IsGetNullable)
        {
            // Without this, a generated C# client sends 0 or false for a member that was never set.
            inline.Type |= JsonSchemaType.Null;
        }

        return inline;
    }
}
