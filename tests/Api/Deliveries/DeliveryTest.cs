using FormState.Api.Deliveries;
using Microsoft.Extensions.DependencyInjection;
using NodaTime;

namespace FormState.Api.Tests.Deliveries;

public abstract class DeliveryTest(Provider provider) : StoredFormTest(provider)
{
    protected static readonly (string, string) AllowLoopback = ("Webhooks:AllowedNetworks:0", "127.0.0.1");

    protected static readonly string Contact = FormOf(
        """{"name":"name","type":"text","label":"Name"},{"name":"n","type":"number"}""",
        ""","honeypot":"website" """
    );

    protected string Webhooks => $"/v1/admin/forms/{Key}/webhooks";

    protected string Deliveries => $"/v1/admin/forms/{Key}/deliveries";

    protected string Recipients => $"/v1/admin/forms/{Key}/recipients";

    protected Task<Answer> SetRecipients(string emails) =>
        Server.Send("PUT", Recipients, $$"""{"emails":{{emails}}}""", Admin);

    protected async Task Retry(JsonNode delivery) =>
        (await Server.Post($"/v1/admin/deliveries/{delivery.At("id")}/retry", null, Admin)).Has(200);

    protected void LetTimePass(int seconds)
    {
        var app = (TestApp)Server;
        app.Clock.Advance(Duration.FromSeconds(seconds));
        app.Services.GetRequiredService<DeliveryWorker>().Wake();
    }

    protected async Task<JsonNode> AddWebhook(string url) =>
        (await Server.Post(Webhooks, $$"""{"url":"{{url}}"}""", Admin)).Has(201).Data;

    /// <summary>Waits until the deliveries, oldest first, have these values of a member.</summary>
    protected async Task<JsonNode> DeliveriesWith(string member, string values)
    {
        var listed = await Eventually(
            () => Server.Get($"{Deliveries}?sort=createdAt", Admin),
            answer => answer.Data.At($"*.{member}") == values
        );
        return listed.Data;
    }
}
