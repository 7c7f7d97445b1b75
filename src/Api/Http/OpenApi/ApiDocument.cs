using Microsoft.OpenApi;

namespace FormState.Api.Http.OpenApi;

/// <summary>The OpenAPI document and Swagger UI.</summary>
internal static class ApiDocument
{
    private const string Introduction =
        "Form-state logic for any front end. A success is `{ \"data\": … }`; every failure is an ErrorEnvelope. "
        + "In the examples of replies, a list is cut after three entries.";

    public static void AddApiDocument(this IServiceCollection services) =>
        services.AddOpenApi(openApi =>
        {
            openApi.AddOperationTransformer(
                (operation, context, _) =>
                {
                    var document = context.Document
                        ?? throw new InvalidOperationException("The operation has no document.");
                    new OperationWriter(
                        operation,
                        context.Description.ActionDescriptor.EndpointMetadata,
                        document
                    ).Write();
                    return Task.CompletedTask;
                }
            );
            openApi.AddDocumentTransformer(
                (document, context, _) =>
                {
                    var address = context.ApplicationServices.GetRequiredService<PublicUrlSettings>();

                    // Swagger UI shows the description as Markdown, so these lead from there back to the other pages.
                    var links = $"[Playground]({address.FindPath()}/) · [Admin screen]({address.FindPath()}/admin)";
                    document.Info = new OpenApiInfo
                    {
                        Title = "FormState",
                        Version = "1",
                        Description = $"{Introduction}\n\n{links}",
                        License = new OpenApiLicense { Name = "MIT", Identifier = "MIT" },
                    };
                    // Without a public address, a relative one is right on any host, and keeps the document the same.
                    document.Servers = [new OpenApiServer { Url = address.FindUrl() ?? "/" }];
                    return Task.CompletedTask;
                }
            );
        });

    public static void MapApiDocument(this WebApplication app)
    {
        app.MapOpenApi("/openapi/{documentName:regex(^v1$)}.json");
        app.MapOpenApi("/openapi/{documentName:regex(^v1$)}.yaml");
        app.MapGet(DefinitionSchema.Path, DefinitionSchema.Serve).ExcludeFromDescription();

        // Branching keeps Swagger UI's pattern matching off the API's own requests.
        app.UseWhen(
            http => http.Request.Path.StartsWithSegments("/docs"),
            docs =>
                docs.UseSwaggerUI(swagger =>
                {
                    swagger.RoutePrefix = "docs";
                    swagger.DocumentTitle = "FormState API";
                    swagger.SwaggerEndpoint("../openapi/v1.json", "FormState");
                    swagger.EnableTryItOutByDefault();
                    swagger.ShowExtensions();
                })
        );
    }
}
