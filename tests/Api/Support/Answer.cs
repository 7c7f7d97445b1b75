using System.Text;
using System.Text.Json;

namespace FormState.Api.Tests.Support;

public sealed record Answer(HttpResponseMessage Response, byte[] Bytes)
{
    public int Status => (int)Response.StatusCode;

    public string Text => Encoding.UTF8.GetString(Bytes);

    public string MediaType => Response.Content.Headers.ContentType?.MediaType;

    public JsonNode Json =>
        field ??= JsonNode.Parse(Bytes, documentOptions: new JsonDocumentOptions { MaxDepth = 1000 });

    /// <summary>The data of a reply that must be a success.</summary>
    public JsonNode Data
    {
        get
        {
            Assert.True(Status < 300, $"{Status}: {Text}");
            return Json["data"];
        }
    }

    public string Header(string name) =>
        Response.Headers.TryGetValues(name, out var values) || Response.Content.Headers.TryGetValues(name, out values)
            ? string.Join(", ", values)
            : null;

    public Answer Has(int status)
    {
        Assert.True(Status == status, $"Expected {status}, got {Status}: {Text}");
        return this;
    }

    /// <summary>Asserts the status, the code, and exactly which paths are at fault.</summary>
    public Answer Fails(int status, string code, params string[] paths)
    {
        Assert.Equal(code, Has(status).Json.At("code"));
        Assert.Equal(paths.Order(), Json["errors"].AsObject().Select(error => error.Key).Order());
        return this;
    }

    public Answer IsInvalidAt(params string[] paths) => Fails(422, "invalid_request", paths);

    public Answer FailsValidationAt(params string[] paths) => Fails(422, "validation_failed", paths);
}
