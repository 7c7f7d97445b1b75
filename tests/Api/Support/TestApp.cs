using System.Net.Http.Headers;
using System.Text;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using NodaTime;
using NodaTime.Testing;

namespace FormState.Api.Tests.Support;

/// <summary>The server in this process, with a clock that stands at 2026-04-15T10:00:00Z.</summary>
public sealed class TestApp : ApiClient, IAsyncDisposable
{
    private static readonly Lazy<TestApp> Default = new(() => new TestApp());
    private readonly WebApplicationFactory<Program> root = new();
    private readonly WebApplicationFactory<Program> factory;
    private readonly TemporaryFolder folder = new();

    public TestApp(params (string Key, string Value)[] settings)
    {
        factory = root.WithWebHostBuilder(host =>
        {
            host.UseContentRoot(AppContext.BaseDirectory);
            host.UseSetting("FormState:DataDirectory", folder.Path).UseSetting("FormState:AdminKey", AdminKey).UseSetting("FormState:RateLimit:PerMinute", "0");
            foreach (var (key, value) in settings)
            {
                host.UseSetting($"FormState:{key}", value);
            }

            host.ConfigureLogging(logging => logging.ClearProviders().AddProvider(Log));
            host.ConfigureTestServices(services => services.AddSingleton<IClock>(Clock));
        });
        Http = factory.CreateClient(new WebApplicationFactoryClientOptions { AllowAutoRedirect = false });
    }

    /// <summary>One server with default settings, for tests that store nothing.</summary>
    public static TestApp Shared => Default.Value;

    public FakeClock Clock { get; } = new(Instant.FromUtc(2026, 4, 15, 10, 0));

    public CapturedLog Log { get; } = new();

    public IServiceProvider Services => factory.Services;

    public async ValueTask DisposeAsync()
    {
        await root.DisposeAsync();
        folder.Dispose();
    }
}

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

    public Task<Answer> Send(string method, string path, string json, params string[] headers) => Send(method, path, json is null ? null : Json(json), headers);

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
