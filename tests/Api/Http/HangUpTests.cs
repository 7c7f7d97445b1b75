using System.Text;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;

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
