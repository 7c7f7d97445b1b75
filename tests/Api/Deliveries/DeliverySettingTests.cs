using FormState.Api.Deliveries.Mail;
using MailKit.Security;

namespace FormState.Api.Tests.Deliveries;

public class DeliverySettingTests
{
    [Theory]
    [InlineData("FormState:Smtp must be", "Smtp=imap://me:hunter2@127.0.0.1", "MailFrom=forms@example.com")]
    [InlineData("percent-encoded", "Smtp=smtp://me:hunter2/x@127.0.0.1", "MailFrom=forms@example.com")]
    [InlineData("?tls=unverified", "Smtp=smtp://me:hunter2@127.0.0.1?tls=off", "MailFrom=forms@example.com")]
    [InlineData("?tls=unverified", "Smtp=smtps://me:hunter2@127.0.0.1?tls=none", "MailFrom=forms@example.com")]
    [InlineData("needs FormState:MailFrom", "Smtp=smtp://me:hunter2@127.0.0.1", "MailFrom=forms")]
    [InlineData("needs FormState:Smtp", "MailFrom=forms@example.com")]
    [InlineData("AllowedNetworks", "Webhooks__AllowedNetworks__0=intranet")]
    public async Task A_bad_setting_stops_the_start_and_its_password_is_not_printed(
        string cause,
        params string[] settings
    )
    {
        using var server = new ServerProcess([.. settings.Select(setting => $"FormState__{setting}")]);

        Assert.NotEqual(0, await server.ExitCode());
        Assert.Contains(cause, server.Output);
        Assert.DoesNotContain("hunter2", server.Output);
    }

    [Theory]
    [InlineData("smtps://mail.example", SecureSocketOptions.SslOnConnect)]
    [InlineData("smtp://me:secret@mail.example", SecureSocketOptions.StartTls)]
    [InlineData("smtp://mail.example", SecureSocketOptions.StartTlsWhenAvailable)]
    [InlineData("smtp://me:secret@localhost", SecureSocketOptions.None)]
    [InlineData("smtp://me:secret@mail.example?tls=none", SecureSocketOptions.None)]
    [InlineData("smtp://mail.example?tls=unverified", SecureSocketOptions.StartTls)]
    [InlineData("smtp://localhost?tls=required", SecureSocketOptions.StartTls)]
    public void A_password_needs_tls_unless_it_stays_on_the_machine_or_the_setting_says_so(
        string url,
        SecureSocketOptions security
    ) => Assert.Equal(security, MailSettings.SecurityOf(new Uri(url)));
}
