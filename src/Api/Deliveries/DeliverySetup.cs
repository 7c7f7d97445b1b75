using FormState.Api.Deliveries.Mail;
using FormState.Api.Deliveries.Webhooks;
using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Api.Storage;

namespace FormState.Api.Deliveries;

internal static class DeliverySetup
{
    public static void AddDeliveries(this IServiceCollection services)
    {
        services
            .AddSettings<WebhookSettings>("Webhooks")
            .Validate(
                settings => settings.AllowedNetworks.All(text => Proxies.ParseNetwork(text) is not null),
                "Each of FormState:Webhooks:AllowedNetworks must be an address, or a range such as 10.0.0.0/8."
            );

        // The setting is never echoed, since it may hold a password.
        services
            .AddSettings<MailSettings>()
            .Validate(
                mail => !mail.IsGiven() || mail.FindServer() is not null,
                "FormState:Smtp must be smtp://user:password@host:port or smtps://…, with the user and password percent-encoded. "
                    + "It may end in ?tls=required or ?tls=unverified, and smtp:// also in ?tls=none."
            )
            .Validate(
                mail => !mail.IsGiven() || mail.FindSender() is not null,
                "FormState:Smtp needs FormState:MailFrom, an address such as forms@example.com."
            )
            .Validate(
                mail => mail.IsGiven() || string.IsNullOrWhiteSpace(mail.MailFrom),
                "FormState:MailFrom needs FormState:Smtp."
            );

        services.AddSingleton<WebhookTargets>().AddSingleton<WebhookSender>();
        services.AddSingleton<MailComposer>().AddSingleton<MailSender>().AddSingleton<SignInGuard>();
        services.AddSingleton<DeliveryQueue>().AddSingleton<Courier>();
        services.AddJob<DeliveryWorker>();
    }
}
