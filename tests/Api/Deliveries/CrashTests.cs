using System.Collections.Concurrent;

namespace FormState.Api.Tests.Deliveries;

public abstract class CrashTests(Provider provider) : DeliveryTest(provider)
{
    private TestDatabase Database => field ??= Own(new TestDatabase(Provider));

    [Fact]
    public async Task Every_acknowledged_submission_arrives_after_a_kill_and_an_outage()
    {
        var receiver = Own(await Receiver.Start());
        var doomed = await Start();
        var survivor = Provider == Provider.Postgres ? await Start() : null;
        Server = doomed;
        await Publish(Contact);
        await AddWebhook(receiver.Url);
        var acknowledged = new ConcurrentBag<string>();
        var writers = Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => Task.Run(() => SubmitUntilItDies(doomed, acknowledged)))
        );

        // Some arrive, some are refused, and some are on their way when the node dies.
        await Eventually(() => doomed.Get("/healthz"), _ => receiver.Requests.Count >= 20);
        receiver.Answer = Receiver.Status(503);
        await Eventually(() => doomed.Get("/healthz"), _ => receiver.Requests.Any(request => request.Status == 503));
        var hanging = new TaskCompletionSource();
        receiver.Answer = http =>
        {
            hanging.TrySetResult();
            return Task.Delay(Timeout.Infinite, http.RequestAborted);
        };
        await hanging.Task.WaitAsync(TimeSpan.FromMinutes(1));
        doomed.Kill();
        await writers;
        receiver.Answer = null;

        Server = survivor ?? await Start();
        await Eventually(
            () => Server.Get($"{Deliveries}?status=pending", Admin),
            answer => answer.Json.At("meta.total") == "0"
        );

        var arrived = receiver
            .Requests.Where(request => request.Status == 200)
            .Select(request => request.Json.At("data.id"));
        Assert.Empty(acknowledged.Except(arrived));
        Assert.All(receiver.Requests.GroupBy(request => request.Json.At("data.id")), tries =>
            Assert.Single(tries.DistinctBy(request => request.Headers["webhook-id"]))
        );
    }

    private async Task SubmitUntilItDies(ServerProcess node, ConcurrentBag<string> acknowledged)
    {
        try
        {
            while (true)
            {
                acknowledged.Add((await node.Post(Submissions, "{}")).Has(201).Data.At("id"));
                await Task.Delay(10);
            }
        }
        catch (HttpRequestException)
        {
            // It has been killed.
        }
    }

    private async Task<ServerProcess> Start() =>
        Own(await ServerProcess.Start(Database.Variable, "FormState__Webhooks__AllowedNetworks__0=127.0.0.0/8"));

    public sealed class OnSqlite() : CrashTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : CrashTests(Provider.Postgres)
    {
        [Fact]
        public async Task Two_healthy_nodes_send_nothing_twice()
        {
            var receiver = Own(await Receiver.Start());
            ServerProcess[] nodes = [await Start(), await Start()];
            Server = nodes[0];
            await Publish(Contact);
            await AddWebhook(receiver.Url);

            await Parallel.ForAsync(0, 300, async (index, _) =>
                (await nodes[index % 2].Post(Submissions, "{}")).Has(201)
            );
            await Eventually(
                () => Server.Get($"{Deliveries}?status=delivered", Admin),
                answer => answer.Json.At("meta.total") == "300"
            );

            Assert.Equal(300, receiver.Requests.Count);
        }
    }
}
