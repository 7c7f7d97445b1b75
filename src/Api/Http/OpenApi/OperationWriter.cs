using System.Globalization;
using System.Text.Json.Nodes;
using FormState.Core.Routes;
using Microsoft.OpenApi;

namespace FormState.Api.Http.OpenApi;

/// <summary>Fills in one operation from its route's metadata: input, example, replies and errors.</summary>
internal sealed class OperationWriter(OpenApiOperation operation, IList<object> metadata, OpenApiDocument document)
{
    private static readonly ProblemKind[] BodyErrors =
    [
        ProblemKind.MalformedBody,
        ProblemKind.RequestTimeout,
        ProblemKind.PayloadTooLarge,
        ProblemKind.UnsupportedMediaType,
        ProblemKind.InvalidRequest,
        ProblemKind.Unavailable,
    ];

    private readonly SchemaWriter schemas = new(document);
    private readonly List<IOpenApiParameter> parameters = [.. operation.Parameters ?? []];
    private readonly OpenApiResponses responses = [];
    private readonly List<ProblemKind> errors =
    [
        .. metadata.OfType<ErrorMetadata>().SelectMany(error => error.Kinds),
        ProblemKind.InternalError,
    ];

    // Each parameter takes its member out, and what is left is the body's example.
    private readonly JsonObject example =
        JsonNode.Parse(metadata.OfType<ExampleMetadata>().LastOrDefault()?.Json ?? "{}") as JsonObject ?? [];

    public void Write()
    {
        if (Find<PathMetadata>()?.Parameter is { } name)
        {
            parameters.Add(
                new OpenApiParameter
                {
                    Name = name,
                    In = ParameterLocation.Path,
                    Required = true,
                    Schema = schemas.For(typeof(string)),
                }
            );
        }

        foreach (
            var parameter in parameters
                .OfType<OpenApiParameter>()
                .Where(parameter => parameter.In == ParameterLocation.Path)
        )
        {
            parameter.Example = TakeExample(parameter.Name ?? "");
            errors.Add(ProblemKind.NotFound);
        }

        foreach (var header in metadata.OfType<HeaderMetadata>())
        {
            var parameter = AddParameter(
                header.Name,
                ParameterLocation.Header,
                header.Description,
                schemas.For(typeof(string))
            );
            parameter.Required = header.Required;
        }

        if (Find<QueryMetadata>() is { } query)
        {
            WriteQuery(query);
        }

        if (Find<BodyMetadata>() is { } body)
        {
            WriteBody(body);
        }

        if (Find<UploadMetadata>() is not null)
        {
            WriteUpload();
        }

        if (Find<KeyMetadata>() is { } key)
        {
            WriteKey(key);
        }

        WriteSuccesses();
        WriteErrors();
        operation.Parameters = parameters;
        operation.Responses = responses;
    }

    private static Dictionary<string, OpenApiMediaType> Content(
        string mediaType,
        IOpenApiSchema schema,
        JsonNode? example = null
    ) =>
        new()
        {
            [mediaType] = new OpenApiMediaType { Schema = schema, Example = example },
        };

    private static OpenApiSchema BinarySchema() => new() { Type = JsonSchemaType.String, Format = "binary" };

    private static OpenApiSchema TextSchema(string description) =>
        new() { Type = JsonSchemaType.String, Description = description };

    private T? Find<T>() => metadata.OfType<T>().LastOrDefault();

    private JsonNode? TakeExample(string name) => example.Remove(name, out var value) ? value : null;

    private OpenApiParameter AddParameter(
        string name,
        ParameterLocation location,
        string? description,
        IOpenApiSchema schema
    )
    {
        var parameter = new OpenApiParameter
        {
            Name = name,
            In = location,
            Description = description,
            Schema = schema,
            Example = TakeExample(name),
        };
        parameters.Add(parameter);
        return parameter;
    }

    private void AddResponse(int status, string description, Dictionary<string, OpenApiMediaType>? content) =>
        responses[status.ToString(CultureInfo.InvariantCulture)] = new OpenApiResponse
        {
            Description = description,
            Content = content,
        };

    private void WriteQuery(QueryMetadata query)
    {
        foreach (
            var member in SchemaWriter
                .MembersOf(query.Type)
                .Where(member => SchemaWriter.FitsInQuery(member.PropertyType))
        )
        {
            var schema = schemas.For(member.PropertyType);
            if (schema is OpenApiSchema inline)
            {
                MemberFacts.AddBounds(inline, member);
                inline.Default = MemberFacts.DefaultOf(member);
            }

            var parameter = AddParameter(member.Name, ParameterLocation.Query, DocComments.For(member), schema);
            parameter.Required = SchemaWriter.IsRequired(member);
            if (schema.Type == JsonSchemaType.Object)
            {
                parameter.Style = ParameterStyle.DeepObject;
                parameter.Explode = true;

                // Without an example, Swagger UI would make up keys and send them.
                parameter.Example = new JsonObject();
            }
        }

        errors.AddRange([ProblemKind.InvalidRequest, ProblemKind.PayloadTooLarge, ProblemKind.Unavailable]);
    }

    private void WriteBody(BodyMetadata body)
    {
        var content = Content("application/json", schemas.For(body.Type), example);
        if (Find<FormPostMetadata>() is not null)
        {
            content["multipart/form-data"] = FormPost(
                "A field's text, or a file. Names are as in guest[name] or rooms[0][beds]."
            );
            content["application/x-www-form-urlencoded"] = FormPost(
                "A field's text. Names are as in guest[name] or rooms[0][beds]."
            );
        }

        operation.RequestBody = new OpenApiRequestBody { Required = body.Required, Content = content };
        errors.AddRange(BodyErrors);
    }

    private OpenApiMediaType FormPost(string fields) =>
        new()
        {
            Schema = new OpenApiSchema
            {
                Type = JsonSchemaType.Object,
                Properties = new Dictionary<string, IOpenApiSchema>
                {
                    ["_locale"] = TextSchema("The locale in which numbers were typed, and the language of messages."),
                    ["_idempotencyKey"] = TextSchema("Stands for the header Idempotency-Key."),
                    ["_charset_"] = TextSchema("The encoding of the texts, where it is not UTF-8."),
                },
                AdditionalProperties = new OpenApiSchema { Description = fields },
            },
            Example = example.DeepClone(),
        };

    private void WriteUpload()
    {
        var file = new Dictionary<string, IOpenApiSchema> { ["file"] = BinarySchema() };
        var parts = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Properties = file,
            Required = file.Keys.ToHashSet(),
        };
        operation.RequestBody = new OpenApiRequestBody
        {
            Required = true,
            Content = Content("multipart/form-data", parts),
        };
        errors.AddRange(BodyErrors);
    }

    private void WriteKey(KeyMetadata key)
    {
        document.AddComponent<IOpenApiSecurityScheme>(
            "key",
            new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" }
        );
        operation.Security =
        [
            new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("key", document)] = [] },
        ];
        operation.Description = $"Needs the role `{key.Role}` or above.";
    }

    private void WriteSuccesses()
    {
        foreach (
            var success in metadata.OfType<SuccessMetadata>().DefaultIfEmpty(new SuccessMetadata(200, "Success.", null))
        )
        {
            AddResponse(success.Status, success.Description, ContentOf(success));
        }
    }

    private Dictionary<string, OpenApiMediaType>? ContentOf(SuccessMetadata success)
    {
        if (success.MediaType is not null)
        {
            return success
                .MediaType.Split(',')
                .ToDictionary(type => type, _ => new OpenApiMediaType { Schema = BinarySchema() });
        }

        var hasBody = success.Status < StatusCodes.Status204NoContent;
        return hasBody && Find<ReplyMetadata>() is { } reply
            ? Content(
                "application/json",
                schemas.For(reply.Type),
                ReplyExamples.For(Find<IEndpointNameMetadata>()?.EndpointName ?? "")
            )
            : null;
    }

    private void WriteErrors()
    {
        foreach (var kinds in errors.Distinct().GroupBy(kind => kind.Status()).OrderBy(kinds => kinds.Key))
        {
            var content = Content(ErrorEnvelopes.ContentType, schemas.For(typeof(ErrorEnvelope)));
            content["application/json"] = content[ErrorEnvelopes.ContentType];
            AddResponse(kinds.Key, string.Join(" or ", kinds.Select(kind => $"`{kind.Code()}`")), content);
        }
    }
}
