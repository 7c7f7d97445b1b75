using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.Logging;

namespace FormState.Conformance.Tests;

/// <summary>The server that FORMSTATE_URL names, or else one in this process.</summary>
public sealed class Server : IAsyncDisposable
{
    private readonly WebApplicationFactory<Program> factory = new();
    private readonly TemporaryFolder folder = new();

    public Server()
    {
        var url = Environment.GetEnvironmentVariable("FORMSTATE_URL");
        Http = string.IsNullOrEmpty(url)
            ? factory.WithWebHostBuilder(Configure).CreateClient()
            : new HttpClient { BaseAddress = new Uri(url) };
    }

    public HttpClient Http { get; }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await factory.DisposeAsync();
        folder.Dispose();
    }

    private void Configure(IWebHostBuilder host)
    {
        host.UseContentRoot(AppContext.BaseDirectory);
        host.UseSetting("FormState:DataDirectory", folder.Path);
        host.UseSetting("FormState:AdminKey", "test-admin-key-0123456789abcdef");
        host.ConfigureLogging(logging => logging.ClearProviders());
    }
}
