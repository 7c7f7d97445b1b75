using System.Net.Sockets;
using System.Text;
using FormState.Api.Storage;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace FormState.Api.Tests.Http;

public sealed class HangUpTests() : StoredFormTest(Provider.Sqlite)
{
    [Fact]
    public async Task A_read_stops_when_its_client_has_gone()
    {
        var app = UseOwnServer();
        await Publish();
        var id = await Submit(Booking);

        var reading = SendDirectly(app, request =>
        {
            request.Path = $"/v1/admin/submissions/{id}";
            request.Headers.Authorization = $"Bearer {ApiClient.AdminKey}";
            request.HttpContext.RequestAborted = new CancellationToken(canceled: true);
        });

        await Assert.ThrowsAsync<OperationCanceledException>(() => reading);
    }

    [Fact]
    public async Task A_submission_that_arrived_whole_is_stored_though_its_client_has_gone()
    {
        var app = UseOwnServer();
        await Publish();
        using var hangUp = new CancellationTokenSource();
        using var body = new BodyThatHangsUp(Encoding.UTF8.GetBytes(Booking), hangUp);

        await SendDirectly(app, request =>
        {
            request.Method = "POST";
            request.Path = Submissions;
            request.Body = body;
            request.HttpContext.RequestAborted = hangUp.Token;
        });

        Assert.True(hangUp.IsCancellationRequested);
        Assert.Equal(1, await Count());
    }

    [Fact]
    public async Task Work_that_stores_nothing_stops_when_its_client_has_gone()
    {
        var app = UseOwnServer();
        var (path, json) = CostlyRequests.Stateless["rows-times-fields"]();
        using var hangUp = new CancellationTokenSource();
        using var body = new BodyThatHangsUp(Encoding.UTF8.GetBytes(json), hangUp);

        var working = SendDirectly(app, request =>
        {
            request.Method = "POST";
            request.Path = path;
            request.Body = body;
            request.HttpContext.RequestAborted = hangUp.Token;
        });

        // Had the work gone on, it would have ended in a 422.
        await Assert.ThrowsAsync<OperationCanceledException>(() => working);
    }

    [Fact]
    public async Task An_outage_after_the_client_has_gone_is_logged_as_the_outage()
    {
        var app = UseOwnServer();
        var failures = new StorageFailures(
            _ => throw new NpgsqlException("Failed to connect", new SocketException()),
            app.Services.GetRequiredService<ILogger<StorageFailures>>()
        );
        var http = new DefaultHttpContext
        {
            RequestServices = app.Services,
            RequestAborted = new CancellationToken(canceled: true),
        };

        await failures.InvokeAsync(http);

        Assert.Equal(503, http.Response.StatusCode);
        Assert.Contains(app.Log.Lines, line => line.StartsWith("Storage failed", StringComparison.Ordinal));
    }

    private static Task<HttpContext> SendDirectly(TestApp app, Action<HttpRequest> prepare)
    {
        var server = (TestServer)app.Services.GetRequiredService<IServer>();
        return server.SendAsync(http => prepare(http.Request));
    }

    private sealed class BodyThatHangsUp(byte[] bytes, CancellationTokenSource hangUp) : MemoryStream(bytes)
    {
        public override async ValueTask<int> ReadAsync(
            Memory<byte> buffer,
            CancellationToken cancellationToken = default
        )
        {
            var count = await base.ReadAsync(buffer, cancellationToken);
            if (count == 0)
            {
                await hangUp.CancelAsync();
            }

            return count;
        }
    }
}
