using System.Net.Http.Headers;
using System.Text;

namespace FormState.Api.Tests.Support;

/// <summary>Sends requests, and checks every reply against the OpenAPI document.</summary>
public abstract class ApiClient
{
    public const string AdminKey = "test-admin-key-0123456789abcdef";

    public HttpClient Http { get; protected set; }

    public static HttpContent Json(string json) => new StringContent(json, Encoding.UTF8, "application/json");

    public static HttpContent Bytes(byte[] bytes, string contentType)
    {
        var content = new ByteArrayContent(bytes);
        content.Headers.ContentType = contentType is null ? null : MediaTypeHeaderValue.Parse(contentType);
        return content;
    }

    public Task<Answer> Get(string path, params string[] headers) => Send("GET", path, (HttpContent)null, headers);

    public Task<Answer> Post(string path, string json, params string[] headers) => Send("POST", path, json, headers);

    public Task<Answer> Send(string method, string path, string json, params string[] headers) =>
        Send(method, path, json is null ? null : Json(json), headers);

    /// <summary>Headers are written as "Name: value".</summary>
    public async Task<Answer> Send(string method, string path, HttpContent content, params string[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path) { Content = content };
        foreach (var header in headers.Select(header => header.Split(':', 2, StringSplitOptions.TrimEntries)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        var response = await Http.SendAsync(request);
        var answer = new Answer(response, await response.Content.ReadAsByteArrayAsync());
        await DocumentCheck.Verify(this, method, path, answer);
        return answer;
    }
}
