using System.Collections.Concurrent;
using FormState.Api.Storage;
using Microsoft.Extensions.DependencyInjection;

[assembly: AssemblyFixture(typeof(SharedServers))]

namespace FormState.Api.Tests.Support;

/// <summary>One server for each database. Tests stay apart by using forms of their own.</summary>
public sealed class SharedServers : IAsyncDisposable
{
    private readonly ConcurrentDictionary<Provider, Lazy<(TestDatabase Database, TestApp App)>> servers = new();

    public TestApp For(Provider provider) =>
        servers
            .GetOrAdd(provider, _ => new(() =>
                {
                    var database = new TestDatabase(provider);
                    return (database, new TestApp(database.Setting));
                }))
            .Value.App;

    public async ValueTask DisposeAsync()
    {
        foreach (var (database, app) in servers.Values.Select(server => server.Value))
        {
            await app.DisposeAsync();
            database.Dispose();
        }
    }
}

/// <summary>The base of tests that run on both databases.</summary>
public abstract class StoredFormTest(Provider provider) : IAsyncLifetime
{
    public const string Admin = $"Authorization: Bearer {ApiClient.AdminKey}";

    /// <summary>Valid data for the example form.</summary>
    public const string Booking = """
        {"guest":{"name":"Ada","email":"ada@example.com"},"stay":{"start":"2099-05-01","end":"2099-05-03"},"rooms":[{"beds":2}]}
        """;

    private readonly ConcurrentStack<object> owned = new();

    public static string Example => File.ReadAllText(Repository.PathOf("examples/booking.json"));

    protected Provider Provider { get; } = provider;

    protected ApiClient Server { get; set; }

    protected string Key { get; } = $"f{Guid.NewGuid():N}";

    protected string Submissions => $"/v1/forms/{Key}/submissions";

    protected string List => $"/v1/admin/forms/{Key}/submissions";

    /// <summary>A form of one step.</summary>
    public static string FormOf(string fields, string members = "") =>
        $$"""{"title":"Test","steps":[{"key":"only","fields":[{{fields}}]}]{{members}}}""";

    public static string With(string json, string members)
    {
        var merged = JsonNode.Parse(json).AsObject();
        foreach (var (name, value) in JsonNode.Parse($"{{{members}}}").AsObject())
        {
            merged[name] = value?.DeepClone();
        }

        return merged.Compact();
    }

    public virtual async ValueTask InitializeAsync()
    {
        Assert.SkipWhen(
            Provider == Provider.Postgres && TestDatabase.PostgresServer is null,
            "Set FORMSTATE_TEST_POSTGRES to a connection string to test on PostgreSQL."
        );
        Server = (await TestContext.Current.GetFixture<SharedServers>()).For(Provider);
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var resource in owned)
        {
            (resource as IDisposable)?.Dispose();
            await ((resource as IAsyncDisposable)?.DisposeAsync() ?? ValueTask.CompletedTask);
        }

        GC.SuppressFinalize(this);
    }

    protected T Own<T>(T resource)
    {
        owned.Push(resource);
        return resource;
    }

    /// <summary>Switches to a server with a database, a clock and settings of its own.</summary>
    protected TestApp UseOwnServer(params (string, string)[] settings) =>
        (TestApp)(Server = Own(new TestApp([Own(new TestDatabase(Provider)).Setting, .. settings])));

    protected async Task<Answer> Publish(string definition = null, string key = null)
    {
        var answer = await Server.Send("PUT", $"/v1/admin/forms/{key ?? Key}", definition ?? Example, Admin);
        Assert.NotNull(answer.Data);
        return answer;
    }

    protected async Task<string> Submit(string json) => (await Server.Post(Submissions, json)).Has(201).Data.At("id");

    protected async Task<JsonNode> Stored(Answer receipt) =>
        (await Server.Get($"/v1/admin/submissions/{receipt.Data.At("id")}", Admin)).Data;

    protected async Task<int> Count() => (int)(await Server.Get(List, Admin)).Json["meta"]["total"];

    protected Task<Answer> Upload(byte[] bytes, string name = "me.png", string field = "photo", string key = null) =>
        Server.Send("POST", $"/v1/forms/{key ?? Key}/files?field={field}", Multipart.Of(("file", name, bytes)));

    protected async Task<string> StartExport(string body) =>
        (await Server.Post($"/v1/admin/forms/{Key}/exports", body, Admin)).Has(202).Header("Location");

    protected Task<Answer> Download(string exportUrl) =>
        Eventually(() => Server.Get($"{exportUrl}/file", Admin), answer => answer.Status == 200);

    internal Task<T> Read<T>(Func<FormsContext, Task<T>> read) =>
        ((TestApp)Server).Services.GetRequiredService<Database>().ReadAsync(read, default);

    /// <summary>Asks again until the answer is the one waited for.</summary>
    protected static async Task<Answer> Eventually(Func<Task<Answer>> ask, Func<Answer, bool> arrived)
    {
        var answer = await ask();
        for (var tries = 0; tries < 1_200 && !arrived(answer); tries++)
        {
            await Task.Delay(50);
            answer = await ask();
        }

        Assert.True(arrived(answer), answer.Text);
        return answer;
    }
}
