using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;

namespace FormState.Api.Tests.Support;

/// <summary>
/// Holds a reply to the OpenAPI document: its status is listed, and its body has the listed members and no others.
/// </summary>
public static class DocumentCheck
{
    private static readonly ConcurrentDictionary<string, JsonSchema> Schemas = new();
    private static readonly Lock Evaluating = new();
    private static JsonNode document;

    public static async Task<JsonNode> Document(ApiClient client) =>
        document ??= JsonNode.Parse(await client.Http.GetStringAsync("/openapi/v1.json"));

    public static async Task Verify(ApiClient client, string method, string url, Answer answer)
    {
        var path = url.Split('?')[0];
        var operation = (await Document(client))["paths"]
            .AsObject()
            .Where(route => Regex.IsMatch(path, $"^{Regex.Replace(route.Key, @"\{\w+\}", "[^/]+")}$"))
            .Select(route => route.Value[method.ToLowerInvariant()])
            .FirstOrDefault(found => found is not null);
        var response = operation?["responses"][$"{answer.Status}"];
        Assert.True(
            operation is null || response is not null,
            $"{method} {path} answered {answer.Status}, which the document does not list: {answer.Text}"
        );
        if (
            answer.MediaType is not ("application/json" or "application/problem+json")
            || (operation is null && answer.Status < 400)
        )
        {
            return;
        }

        var reference = operation is null
            ? "#/components/schemas/ErrorEnvelope"
            : (string)response["content"][answer.MediaType]["schema"]["$ref"];
        var schema = Schemas.GetOrAdd(reference, Closed);
        lock (Evaluating)
        {
            if (!schema.Evaluate(answer.Json).IsValid)
            {
                var details = schema
                    .Evaluate(answer.Json, new EvaluationOptions { OutputFormat = OutputFormat.List })
                    .Details.Where(detail => detail.HasErrors);
                Assert.Fail($"{method} {path} breaks {reference}: {JsonSerializer.Serialize(details.Take(5))}");
            }
        }
    }

    private static JsonSchema Closed(string reference)
    {
        var definitions = document["components"]["schemas"].DeepClone().AsObject();
        foreach (var definition in definitions)
        {
            definition.Value["additionalProperties"] = false;
        }

        var root = new JsonObject { ["$ref"] = reference, ["$defs"] = definitions };
        return JsonSchema.FromText(
            root.ToJsonString().Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal)
        );
    }
}
