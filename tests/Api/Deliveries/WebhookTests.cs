using FormState.Api.Deliveries;
using FormState.Api.Forms;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using NodaTime;
using NodaTime.Text;

namespace FormState.Api.Tests.Deliveries;

public abstract class WebhookTests(Provider provider) : DeliveryTest(provider)
{
    [Fact]
    public async Task Each_webhook_gets_a_submission_once_and_no_secret_or_value_is_shown_or_logged()
    {
        var (app, receiver, webhook) = await Prepare();
        await AddWebhook($"{receiver.Url}/token-in-path");
        await Publish(Contact, $"{Key}-other");
        await app.Post($"/v1/forms/{Key}-other/submissions", "{}");

        var receipt = await app.Post(Submissions, """{"name":"Zoë \"🎂\"","n":19.90}""", "Idempotency-Key: once");
        await app.Post(Submissions, """{"name":"Zoë \"🎂\"","n":19.90}""", "Idempotency-Key: once");
        await DeliveriesWith("status", "delivered delivered");

        Assert.Equal(["/hook", "/hook/token-in-path"], receiver.Requests.Select(request => request.Path).Order());
        Assert.Equal(2, receiver.Requests.DistinctBy(request => request.Headers["webhook-id"]).Count());
        var body = receiver.Requests.First().Json;
        Assert.Equal(
            ("submission.created", "2026-04-15T10:00:00Z", receipt.Data.At("id"), Key, "1"),
            (body.At("type"), body.At("timestamp"), body.At("data.id"), body.At("data.form"), body.At("data.version"))
        );
        Assert.Equal(("Zoë \"🎂\"", "19.90"), (body.At("data.values.name"), body.At("data.values.n")));

        (await app.Send("DELETE", $"/v1/admin/webhooks/{webhook.At("id")}", (string)null, Admin)).Has(204);
        (await app.Send("DELETE", $"/v1/admin/webhooks/{webhook.At("id")}", (string)null, Admin)).Has(404);
        var audit = await app.Get("/v1/admin/audit-logs?targetType=webhook", Admin);
        Assert.Equal("webhook.deleted webhook.created webhook.created", audit.Data.At("*.action"));
        Assert.DoesNotContain("whsec_", (await app.Get(Webhooks, Admin)).Text);
        Assert.DoesNotMatch("whsec_|token-in-path|Zoë", audit.Text + string.Concat(app.Log.Lines));
    }

    [Fact]
    public async Task Retries_keep_their_id_back_off_over_three_days_and_can_be_begun_again()
    {
        var (app, receiver, _) = await Prepare(Receiver.Status(500));
        var start = app.Clock.GetCurrentInstant();
        await Submit("""{"name":"Ada"}""");

        var delivery = (await DeliveriesWith("attempts", "1"))[0];
        Assert.Equal("2026-04-15T10:00:02Z", delivery.At("nextAttemptAt"));
        while (delivery.At("status") == "pending")
        {
            app.Clock.Reset(InstantPattern.ExtendedIso.Parse(delivery.At("nextAttemptAt")).Value);
            app.Services.GetRequiredService<DeliveryWorker>().Wake();
            delivery = (await DeliveriesWith("attempts", $"{(int)delivery["attempts"] + 1}"))[0];
        }

        Assert.Equal(("failed", "The receiver answered 500."), (delivery.At("status"), delivery.At("lastError")));
        Assert.InRange(app.Clock.GetCurrentInstant() - start, Duration.FromHours(68), Duration.FromHours(76));
        Assert.Empty((await app.Get($"{Deliveries}?status=pending", Admin)).Data.AsArray());

        receiver.Answer = null;
        (await app.Post($"/v1/admin/deliveries/{delivery.At("id")}/retry", null, Admin)).Has(200);
        await DeliveriesWith("status", "delivered");
        Assert.Single(receiver.Requests.DistinctBy(request => (request.Headers["webhook-id"], request.Body)));
        (await app.Post("/v1/admin/deliveries/none/retry", null, Admin)).Fails(404, "not_found");

        app.Clock.AdvanceDays(30);
        await app.Services.GetRequiredService<Sweeper>().RunOnceAsync(default);
        Assert.Empty((await app.Get(Deliveries, Admin)).Data.AsArray());
    }

    [Fact]
    public async Task A_failure_that_comes_late_does_not_undo_a_retry()
    {
        var arrived = new TaskCompletionSource();
        var mayFail = new TaskCompletionSource();
        var (app, receiver, _) = await Prepare(async http =>
        {
            arrived.SetResult();
            await mayFail.Task;
            http.Response.StatusCode = 500;
        });
        await Submit("{}");
        await arrived.Task;
        receiver.Answer = null;

        var delivery = (await DeliveriesWith("status", "pending"))[0];
        (await app.Post($"/v1/admin/deliveries/{delivery.At("id")}/retry", null, Admin)).Has(200);
        mayFail.SetResult();

        // The clock stands still, so a delivery that the failure had put off would never be made.
        await DeliveriesWith("status", "delivered");
    }

    [Fact]
    public async Task A_receiver_that_never_answers_holds_up_no_other()
    {
        var (_, silent, _) = await Prepare(http => Task.Delay(Timeout.Infinite, http.RequestAborted));
        var quick = Own(await Receiver.Start());
        await AddWebhook(quick.Url);

        await Task.WhenAll(Enumerable.Range(0, 40).Select(_ => Submit("{}")));
        await Eventually(
            () => Server.Get($"{Deliveries}?status=delivered", Admin),
            answer => answer.Json.At("meta.total") == "40"
        );

        Assert.Empty(silent.Requests);
        var waiting = await Server.Get($"{Deliveries}?status=pending&perPage=100", Admin);
        Assert.Equal(JsonNodes.Repeat("0", 40, " "), waiting.Data.At("*.attempts"));
    }

    [Fact]
    public async Task Receivers_that_hang_on_a_large_submission_hold_up_no_other_form()
    {
        var hanging = 0;
        var (_, silent, _) = await Prepare(http =>
        {
            Interlocked.Increment(ref hanging);
            return Task.Delay(Timeout.Infinite, http.RequestAborted);
        });
        for (var count = 1; count < 6; count++)
        {
            await AddWebhook(silent.Url);
        }

        var healthy = Own(await Receiver.Start());
        var other = $"{Key}-other";
        await Publish(Contact, other);
        await Server.Post($"/v1/admin/forms/{other}/webhooks", $$"""{"url":"{{healthy.Url}}"}""", Admin);
        var name = new string('x', 600_000);

        await Submit($$"""{"name":"{{name}}"}""");
        await Eventually(() => Server.Get("/healthz"), _ => hanging == 6);
        (await Server.Post($"/v1/forms/{other}/submissions", $$"""{"name":"{{name}}"}""")).Has(201);
        await Eventually(() => Server.Get("/healthz"), _ => !healthy.Requests.IsEmpty);

        Assert.Equal("0 0 0 0 0 0", (await Server.Get(Deliveries, Admin)).Data.At("*.attempts"));
        Assert.Equal(name, healthy.Requests.Single().Json.At("data.values.name"));
    }

    [Theory]
    [InlineData(429, "120", "2026-04-15T10:02:00Z")]
    [InlineData(503, "Wed, 15 Apr 2026 11:00:00 GMT", "2026-04-15T11:00:00Z")]
    [InlineData(503, "999999999", "2026-04-16T10:00:00Z")]
    [InlineData(503, "soon", "2026-04-15T10:00:02Z")]
    [InlineData(503, "Wed, 15 Apr 2020 11:00:00 GMT", "2026-04-15T10:00:02Z")]
    public async Task Retry_after_is_heeded_for_up_to_a_day(int status, string retryAfter, string next)
    {
        await Prepare(AskToWait(status, retryAfter));

        await Submit("{}");

        Assert.Equal(next, (await DeliveriesWith("attempts", "1")).At("0.nextAttemptAt"));
    }

    [Fact]
    public async Task Retry_after_holds_back_later_submissions_too()
    {
        var (_, busy, _) = await Prepare(AskToWait(429, "120"));
        await Submit("{}");
        await DeliveriesWith("attempts", "1");
        busy.Answer = null;
        await AddWebhook(Own(await Receiver.Start()).Url);

        LetTimePass(119);
        await Submit("{}");
        await DeliveriesWith("status", "pending pending delivered");
        Assert.Single(busy.Requests);

        LetTimePass(1);
        await DeliveriesWith("status", "delivered delivered delivered");
    }

    [Fact]
    public async Task A_410_ends_all_deliveries_until_one_is_retried()
    {
        var (_, receiver, _) = await Prepare(Receiver.Status(500));
        await Submit("{}");
        await DeliveriesWith("attempts", "1");
        receiver.Answer = Receiver.Status(410);

        await Submit("{}");
        var ended = await DeliveriesWith("status", "failed failed");
        await Submit("{}");

        Assert.Equal("2026-04-15T10:00:00Z", (await Server.Get(Webhooks, Admin)).Data.At("0.goneAt"));
        Assert.Equal("2", (await Server.Get(Deliveries, Admin)).Json.At("meta.total"));

        receiver.Answer = null;
        await Retry(ended[0]);
        await Submit("{}");
        await DeliveriesWith("status", "delivered failed delivered");
        Assert.Null((await Server.Get(Webhooks, Admin)).Data[0]["goneAt"]);
    }

    [Fact]
    public async Task A_reply_without_an_end_counts_by_its_status()
    {
        var (_, receiver, _) = await Prepare(async http =>
        {
            while (!http.RequestAborted.IsCancellationRequested)
            {
                await http.Response.WriteAsync(new string('x', 8_192));
            }
        });

        await Submit("{}");

        await DeliveriesWith("status", "delivered");
        await Eventually(() => Server.Get("/healthz"), _ => !receiver.Requests.IsEmpty);
    }

    [Fact]
    public async Task A_redirect_is_a_failure_and_is_not_followed()
    {
        var target = Own(await Receiver.Start());
        await Prepare(http =>
            Task.Run(() => http.Response.Redirect(target.Url, permanent: false, preserveMethod: true))
        );

        await Submit("{}");

        await DeliveriesWith("lastError?", "The receiver answered 307. Redirects are not followed.");
        Assert.Empty(target.Requests);
    }

    [Fact]
    public async Task Deleting_a_submission_or_a_webhook_removes_what_waits()
    {
        var (app, _, webhook) = await Prepare(Receiver.Status(503));
        var erased = await Submit("{}");
        var kept = await Submit("{}");
        await DeliveriesWith("attempts", "1 1");

        (await app.Send("DELETE", $"/v1/admin/submissions/{erased}", (string)null, Admin)).Has(204);
        Assert.Equal(kept, (await app.Get(Deliveries, Admin)).Data.At("*.submissionId"));
        Assert.Equal(1, await Read(db => db.Deliveries.CountAsync()));

        await app.Send("DELETE", $"/v1/admin/webhooks/{webhook.At("id")}", (string)null, Admin);
        Assert.Empty((await app.Get(Deliveries, Admin)).Data.AsArray());
        await app.Services.GetRequiredService<Sweeper>().RunOnceAsync(default);
        Assert.Equal(0, await Read(db => db.Deliveries.CountAsync()));
    }

    [Fact]
    public async Task An_address_that_is_no_longer_allowed_is_refused_at_the_connection()
    {
        var database = Own(new TestDatabase(Provider));
        var receiver = Own(await Receiver.Start());
        await using (var allowing = new TestApp(database.Setting, AllowLoopback))
        {
            Server = allowing;
            await Publish(Contact);
            await AddWebhook(receiver.Url);
        }

        Server = Own(new TestApp(database.Setting));
        await Submit("{}");

        Assert.Contains("not public", (await DeliveriesWith("attempts", "1")).At("0.lastError"));
        Assert.Empty(receiver.Requests);
    }

    [Theory]
    [InlineData("http://127.0.0.1:{port}/", "not public")]
    [InlineData("http://localhost:{port}/", "not public")]
    [InlineData("http://2130706433:{port}/", "not public")]
    [InlineData("http://[::ffff:127.0.0.1]:{port}/", "not public")]
    [InlineData("http://user:secret@127.0.0.1:{port}/", "password")]
    [InlineData("ftp://127.0.0.1:{port}/", "https://")]
    [InlineData(@"http://127.0.0.1:{port}/\r\nX: 1", "https://")]
    [InlineData("/hook", "https://")]
    public async Task A_bad_url_is_refused_with_its_cause(string url, string cause)
    {
        var port = new Uri(Own(await Receiver.Start()).Url).Port;
        await Publish(Contact);

        var answer = await Server.Post(Webhooks, $$"""{"url":"{{url.Replace("{port}", $"{port}")}}"}""", Admin);

        Assert.Contains(cause, answer.IsInvalidAt("url").Json.At("errors.url.0"));
    }

    [Fact]
    public async Task A_form_has_a_limit_of_webhooks()
    {
        UseOwnServer(AllowLoopback, ("Limits:Receivers", "1"));
        var url = Own(await Receiver.Start()).Url;
        (await Server.Post(Webhooks, $$"""{"url":"{{url}}"}""", Admin)).Fails(404, "not_found");
        await Publish(Contact);
        await AddWebhook(url);

        (await Server.Post(Webhooks, $$"""{"url":"{{url}}"}""", Admin)).IsInvalidAt("url");
    }

    private static RequestDelegate AskToWait(int status, string retryAfter) =>
        http =>
        {
            http.Response.StatusCode = status;
            http.Response.Headers.RetryAfter = retryAfter;
            return Task.CompletedTask;
        };

    private async Task<(TestApp, Receiver, JsonNode)> Prepare(RequestDelegate answer = null)
    {
        var receiver = Own(await Receiver.Start(answer));
        var app = UseOwnServer(AllowLoopback);
        await Publish(Contact);
        return (app, receiver, await AddWebhook(receiver.Url));
    }

    public sealed class OnSqlite() : WebhookTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : WebhookTests(Provider.Postgres);
}
