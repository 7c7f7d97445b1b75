using System.Text.RegularExpressions;

namespace FormState.Api.Tests.Documentation;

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
        foreach (var (path, method, operation) in await Operation.All())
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
    public async Task A_submission_may_be_json_or_a_form_post()
    {
        var submit = (await Operation.All()).Single(operation => operation.Id == "submitForm");

        Assert.Equal(
            ["application/json", "multipart/form-data", "application/x-www-form-urlencoded"],
            submit.Node["requestBody"]["content"].AsObject().Select(content => content.Key)
        );
    }

    [Fact]
    public async Task Swagger_ui_is_served() =>
        Assert.Contains("swagger-ui", (await App.Get("/docs/index.html")).Has(200).Text);
}
