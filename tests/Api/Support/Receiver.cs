#pragma warning disable IDE0005 // The projects that share this file have different implicit usings.
using System.Collections.Concurrent;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace FormState.Api.Tests.Support;

public sealed record Received(string Path, Dictionary<string, string> Headers, string Body, int Status)
{
    public JsonNode Json => JsonNode.Parse(Body);
}

/// <summary>What a webhook points to: a server on a free loopback port, which keeps the requests that it answered.</summary>
public sealed class Receiver : IAsyncDisposable
{
    private WebApplication app;

    public ConcurrentQueue<Received> Requests { get; } = new();

    /// <summary>Without it, the answer is 200.</summary>
    public RequestDelegate Answer { get; set; }

    public string Url => $"{app.Urls.Single()}/hook";

    public static async Task<Receiver> Start(RequestDelegate answer = null, X509Certificate2 certificate = null)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0").UseShutdownTimeout(TimeSpan.Zero);
        if (certificate is not null)
        {
            builder.WebHost.UseKestrelHttpsConfiguration().UseUrls("https://127.0.0.1:0");
            builder.WebHost.ConfigureKestrel(kestrel =>
                kestrel.ConfigureHttpsDefaults(https => https.ServerCertificate = certificate)
            );
        }
        var receiver = new Receiver { app = builder.Build(), Answer = answer };
        receiver.app.Run(receiver.Take);
        await receiver.app.StartAsync();
        return receiver;
    }

    public static RequestDelegate Status(int status) => Results.StatusCode(status).ExecuteAsync;

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private async Task Take(HttpContext http)
    {
        using var reader = new StreamReader(http.Request.Body);
        var body = await reader.ReadToEndAsync();
        var headers = http.Request.Headers.ToDictionary(
            header => header.Key,
            header => header.Value.ToString(),
            StringComparer.OrdinalIgnoreCase
        );
        await (Answer?.Invoke(http) ?? Task.CompletedTask);
        Requests.Enqueue(new Received(http.Request.Path, headers, body, http.Response.StatusCode));
    }
}
