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
            host.UseSetting("FormState:DataDirectory", folder.Path)
                .UseSetting("FormState:AdminKey", AdminKey)
                .UseSetting("FormState:RateLimit:PerMinute", "0");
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
