using System.Text.RegularExpressions;

namespace FormState.Api.Tests.Http;

public class OpenApiTests
{
    private static readonly TestApp App = TestApp.Shared;

    [Fact]
    public async Task The_committed_document_is_current()
    {
        var served = (await App.Get("/openapi/v1.yaml")).Text + "\n";
        var file = Repository.PathOf("openapi.yaml");
        if (Environment.GetEnvironmentVariable("UPDATE_OPENAPI") == "1")
        {
            await File.WriteAllTextAsync(file, served);
        }

        Assert.True(
            served == await File.ReadAllTextAsync(file),
            "openapi.yaml is stale. Refresh it with: dotnet test tests/Api --filter OpenApiTests -e UPDATE_OPENAPI=1"
        );
    }

    [Fact]
    public async Task The_schema_has_no_unions()
    {
        var document = (await DocumentCheck.Document(App)).Compact();

        Assert.DoesNotMatch("\"(oneOf|anyOf)\"", document);
        Assert.All(Regex.Matches(document, "\"type\":\\[[^]]*]"), union =>
            Assert.Matches("^\"type\":\\[\"null\",\"\\w+\"]$", union.Value)
        );
    }

    [Fact]
    public async Task Every_route_has_an_id_a_summary_and_an_http_request()
    {
        var requests = string.Concat(
            Directory.GetFiles(Repository.PathOf("http-requests"), "*.http").Select(File.ReadAllText)
        );
        foreach (var (path, method, operation) in await Operations())
        {
            Assert.False(
                operation["operationId"] is null || operation["summary"] is null,
                $"{method} {path} is not described."
            );
            Assert.Matches(
                $@"(?m)^{method} \{{\{{host\}}\}}{Regex.Replace(path, @"\{\w+\}", @"[^/\s]+")}(\?|$)",
                requests
            );
        }
    }

    [Fact]
    public async Task The_examples_of_stateless_routes_work()
    {
        foreach (
            var (path, method, operation) in (await Operations()).Where(route =>
                !Regex.IsMatch(route.Path, "^/v1/(admin|forms|drafts|files)")
            )
        )
        {
            var url = $"{path}?";
            foreach (
                var parameter in operation["parameters"]?.AsArray().Where(parameter => parameter["example"] is not null)
                    ?? []
            )
            {
                var name = parameter.At("name");
                var value = parameter["example"] is JsonArray list
                    ? list.At("*").Replace(' ', ',')
                    : parameter.At("example");
                url = parameter.At("in") == "path" ? url.Replace($"{{{name}}}", value) : $"{url}{name}={value}&";
            }

            (
                await App.Send(
                    method,
                    url.TrimEnd('?'),
                    operation["requestBody"]?["content"]["application/json"]["example"].Compact()
                )
            ).Has(200);
        }
    }

    [Fact]
    public async Task Swagger_ui_is_served() =>
        Assert.Contains("swagger-ui", (await App.Get("/docs/index.html")).Has(200).Text);

    private static async Task<List<(string Path, string Method, JsonNode Operation)>> Operations() =>
        [
            .. (await DocumentCheck.Document(App))["paths"]
                .AsObject()
                .SelectMany(route =>
                    route
                        .Value.AsObject()
                        .Select(operation => (route.Key, operation.Key.ToUpperInvariant(), operation.Value))
                ),
        ];
}
