namespace FormState.Api.Tests.Documentation;

/// <summary>One operation of the OpenAPI document.</summary>
public sealed record Operation(string Path, string Method, JsonNode Node)
{
    public string Id => Node.At("operationId");

    public IEnumerable<JsonNode> Parameters => Node["parameters"]?.AsArray() ?? [];

    public string ExampleBody => Node["requestBody"]?["content"]["application/json"]?["example"]?.Compact();

    public string ExampleUrl
    {
        get
        {
            var url = $"{Path}?";
            foreach (var parameter in Parameters.Where(parameter => parameter["example"] is not (null or JsonObject)))
            {
                var name = parameter.At("name");
                var value = parameter["example"] is JsonArray list
                    ? list.At("*").Replace(' ', ',')
                    : parameter.At("example");
                url = parameter.At("in") switch
                {
                    "path" => url.Replace($"{{{name}}}", value),
                    "query" => $"{url}{name}={value}&",
                    _ => url,
                };
            }

            return url.TrimEnd('?', '&');
        }
    }

    public static async Task<List<Operation>> All() =>
        [
            .. from route in (await DocumentCheck.Document(TestApp.Shared))["paths"].AsObject()
            from operation in route.Value.AsObject()
            select new Operation(route.Key, operation.Key.ToUpperInvariant(), operation.Value),
        ];
}
