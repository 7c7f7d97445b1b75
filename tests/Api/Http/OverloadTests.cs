using System.Net.Sockets;
using System.Text;

namespace FormState.Api.Tests.Http;

public class OverloadTests
{
    private const int BodyBytes = 256 << 10;
    private static readonly string Large =
        $$"""{ "rules": {}, "data": { "text": "{{new string('x', BodyBytes - 100)}}" } }""";

    [Fact]
    public async Task Large_bodies_past_the_budget_are_refused_until_there_is_room_and_small_ones_never_are()
    {
        using var server = await ServerProcess.Start(
            $"FormState__Limits__BodyBytes={BodyBytes}",
            $"FormState__Limits__InFlightBytes={8 * BodyBytes}"
        );
        var stalled = new List<TcpClient>();

        // One more before each try, since a stalled sender can be the one that is refused.
        var refusal = (await Until(server, 503, async () => stalled.Add(await Stall(server, BodyBytes - 1)))).Fails(
            503,
            "unavailable"
        );
        Assert.Equal("2", refusal.Header("Retry-After"));
        (await server.Post("/v1/progress/normalize", "40")).Has(200);

        stalled.ForEach(client => client.Dispose());
        (await Until(server, 200)).Has(200);
    }

    [Fact]
    public async Task A_sender_that_stalls_gets_a_time_out_in_the_envelope()
    {
        using var server = await ServerProcess.Start("FormState__Limits__TransferSeconds=1");
        using var client = await Stall(server, BodyBytes / 2);

        var reply = new byte[4096];
        var text = Encoding.UTF8.GetString(reply, 0, await client.GetStream().ReadAsync(reply));

        Assert.StartsWith("HTTP/1.1 408", text);
        Assert.Contains("\"code\":\"request_timeout\"", text);
    }

    // The server sees a stalled body, or its end, a moment after the client has sent it.
    private static async Task<Answer> Until(ServerProcess server, int status, Func<Task> beforeEach = null)
    {
        for (var tries = 1; ; tries++)
        {
            await (beforeEach?.Invoke() ?? Task.CompletedTask);
            var answer = await server.Post("/v1/validate", Large);
            if (answer.Status == status || tries == 100)
            {
                return answer;
            }

            await Task.Delay(100);
        }
    }

    private static async Task<TcpClient> Stall(ServerProcess server, int sent)
    {
        var client = new TcpClient();
        await client.ConnectAsync("127.0.0.1", server.Http.BaseAddress.Port);
        await client
            .GetStream()
            .WriteAsync(
                Encoding.ASCII.GetBytes(
                    $"POST /v1/validate HTTP/1.1\r\nHost: localhost\r\nContent-Length: {BodyBytes}\r\n\r\n{new string(' ', sent)}"
                )
            );
        return client;
    }
}
