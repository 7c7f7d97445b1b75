using System.Globalization;
using System.Text.Json.Nodes;
using FormState.Api.Http.Errors;
using Microsoft.OpenApi;

namespace FormState.Api.Http.OpenApi;

/// <summary>Fills in one operation from its route's metadata: input, example, replies and errors.</summary>
internal sealed class OperationWriter(OpenApiOperation operation, IList<object> metadata, OpenApiDocument document)
{
    private static readonly ErrorKind[] BodyErrors =
        [ErrorKind.MalformedBody, ErrorKind.RequestTimeout, ErrorKind.PayloadTooLarge, ErrorKind.UnsupportedMediaType, ErrorKind.InvalidRequest, ErrorKind.Unavailable];

    private readonly SchemaWriter schemas = new(document);
    private readonly JsonObject example = JsonNode.Parse(metadata.OfType<ExampleMetadata>().LastOrDefault()?.Json ?? "{}")!.AsObject();
    private readonly List<ErrorKind> errors = [.. metadata.OfType<ErrorMetadata>().SelectMany(error => error.Kinds), ErrorKind.InternalError];

    public void Write()
    {
        operation.Parameters ??= [];
        foreach (var parameter in operation.Parameters.OfType<OpenApiParameter>().Where(parameter => parameter.In == ParameterLocation.Path))
        {
            parameter.Example = TakeExample(parameter.Name!);
            errors.Add(ErrorKind.NotFound);
        }

        foreach (var header in metadata.OfType<HeaderMetadata>())
        {
            AddParameter(header.Name, ParameterLocation.Header, header.Description, schemas.For(typeof(string))).Required = header.Required;
        }

        metadata.OfType<QueryMetadata>().ToList().ForEach(WriteQuery);
        metadata.OfType<BodyMetadata>().TakeLast(1).ToList().ForEach(WriteBody);
        metadata.OfType<UploadMetadata>().ToList().ForEach(_ => WriteUpload());
        metadata.OfType<KeyMetadata>().ToList().ForEach(WriteKey);
        operation.Responses = [];
        WriteSuccesses();
        WriteErrors();
    }

    private static Dictionary<string, OpenApiMediaType> Content(string mediaType, IOpenApiSchema schema, JsonNode? example = null) =>
        new() { [mediaType] = new OpenApiMediaType { Schema = schema, Example = example } };

    private JsonNode? TakeExample(string name) => example.Remove(name, out var value) ? value : null;

    private OpenApiParameter AddParameter(string name, ParameterLocation location, string? description, IOpenApiSchema schema)
    {
        var parameter = new OpenApiParameter { Name = name, In = location, Description = description, Schema = schema, Example = TakeExample(name) };
        operation.Parameters!.Add(parameter);
        return parameter;
    }

    private void WriteQuery(QueryMetadata query)
    {
        foreach (var member in SchemaWriter.MembersOf(query.Type).Where(member => SchemaWriter.FitsInQuery(member.PropertyType)))
        {
            var parameter = AddParameter(member.Name, ParameterLocation.Query, DocComments.Of(member), schemas.For(member.PropertyType));
            parameter.Required = SchemaWriter.IsRequired(member);
            if (parameter.Schema!.Type == JsonSchemaType.Object)
            {
                // Without an example, Swagger UI would make up keys and send them.
                (parameter.Style, parameter.Explode, parameter.Example) = (ParameterStyle.DeepObject, true, new JsonObject());
            }
        }

        errors.AddRange([ErrorKind.InvalidRequest, ErrorKind.PayloadTooLarge, ErrorKind.Unavailable]);
    }

    private void WriteBody(BodyMetadata body)
    {
        operation.RequestBody = new OpenApiRequestBody { Required = body.Required, Content = Content("application/json", schemas.For(body.Type), example) };
        errors.AddRange(BodyErrors);
    }

    private void WriteUpload()
    {
        var file = new Dictionary<string, IOpenApiSchema> { ["file"] = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" } };
        var parts = new OpenApiSchema { Type = JsonSchemaType.Object, Properties = file, Required = file.Keys.ToHashSet() };
        operation.RequestBody = new OpenApiRequestBody { Required = true, Content = Content("multipart/form-data", parts) };
        errors.AddRange(BodyErrors);
    }

    private void WriteKey(KeyMetadata key)
    {
        document.AddComponent<IOpenApiSecurityScheme>("key", new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
        operation.Security = [new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("key", document)] = [] }];
        operation.Description = $"Needs the role `{key.Role}` or above.";
    }

    private void WriteSuccesses()
    {
        var reply = metadata.OfType<ReplyMetadata>().LastOrDefault();
        foreach (var success in metadata.OfType<SuccessMetadata>().DefaultIfEmpty(new SuccessMetadata(200, "Success.", null)))
        {
            operation.Responses![success.Status.ToString(CultureInfo.InvariantCulture)] = new OpenApiResponse
            {
                Description = success.Description,
                Content = success.MediaType is { } mediaType ? Content(mediaType, new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" })
                    : reply is not null && success.Status < 204 ? Content("application/json", schemas.For(reply.Type))
                    : null,
            };
        }
    }

    private void WriteErrors()
    {
        foreach (var status in errors.Distinct().GroupBy(kind => kind.Status).OrderBy(status => status.Key))
        {
            var content = Content(ProblemReply.ContentType, schemas.For(typeof(ErrorEnvelope)));
            content["application/json"] = content[ProblemReply.ContentType];
            operation.Responses![status.Key.ToString(CultureInfo.InvariantCulture)] = new OpenApiResponse
            {
                Description = string.Join(" or ", status.Select(kind => $"`{kind.Code}`")),
                Content = content,
            };
        }
    }
}
