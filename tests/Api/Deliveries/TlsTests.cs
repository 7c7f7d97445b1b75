namespace FormState.Api.Tests.Deliveries;

/// <summary>A real process, which trusts the test's own authority, against mail servers and webhooks with TLS.</summary>
public sealed class TlsTests() : DeliveryTest(Provider.Sqlite)
{
    private TestCertificates Trusted => field ??= Own(new TestCertificates());

    [Theory]
    [InlineData(false, "?tls=required")]
    [InlineData(true, "")]
    public async Task Mail_goes_over_tls_though_the_revocation_list_is_out_of_reach(bool isImplicit, string option)
    {
        var mail = Own(new MailServer(Trusted.Issue(), isImplicit));

        var delivery = await SendMail(mail.Url() + option);

        Assert.Equal("delivered", delivery.At("status"));
        Assert.Equal([true], mail.SignIns);
        Assert.Equal("desk@example.com", mail.Messages.Single().To);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_unknown_certificate_is_taken_only_where_the_setting_says_so(bool isImplicit)
    {
        var mail = Own(new MailServer(Own(new TestCertificates()).Issue(), isImplicit));

        var refused = await SendMail($"{mail.Url()}?tls=required");
        Assert.Matches(@"^TLS failed: .*issuer is not trusted.*add \?tls=unverified", refused.At("lastError"));
        Assert.Empty(mail.SignIns);

        Assert.Equal("delivered", (await SendMail($"{mail.Url()}?tls=unverified")).At("status"));
        Assert.Equal([true], mail.SignIns);
    }

    [Theory]
    [InlineData("smtps", "", "TLS failed: .*smtp:// or smtps://")]
    [InlineData("smtp", "?tls=required", "lacks STARTTLS")]
    public async Task A_mail_server_without_tls_is_named_and_gets_no_password(
        string scheme,
        string option,
        string cause
    )
    {
        var mail = Own(new MailServer());

        var delivery = await SendMail(mail.Url().Replace("smtp:", $"{scheme}:") + option);

        Assert.Matches(cause, delivery.At("lastError"));
        Assert.Empty(mail.SignIns);
    }

    [Fact]
    public async Task A_webhooks_certificate_is_checked_and_its_fault_is_named()
    {
        await Start();
        var stranger = Own(new TestCertificates());
        foreach (
            var certificate in new[]
            {
                Trusted.Issue(isExpired: true),
                Trusted.Issue(otherHost: "other.example"),
                stranger.Issue(),
                Trusted.Issue(),
            }
        )
        {
            await AddWebhook(Own(await Receiver.Start(certificate: certificate)).Url);
        }

        await Submit("{}");

        var deliveries = await Attempted();
        Assert.Contains("has expired", deliveries.At("0.lastError"));
        Assert.Contains("another host name", deliveries.At("1.lastError"));
        Assert.Contains("issuer is not trusted", deliveries.At("2.lastError"));
        Assert.Equal("delivered", deliveries.At("3.status"));
    }

    private async Task Start(params string[] settings)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only on Linux can a process be given an authority to trust.");
        Server = Own(
            await ServerProcess.Start([
                Trusted.TrustVariable,
                "FormState__Webhooks__AllowedNetworks__0=127.0.0.1",
                .. settings,
            ])
        );
        await Publish(Contact);
    }

    private async Task<JsonNode> SendMail(string smtp)
    {
        await Start($"FormState__Smtp={smtp}", "FormState__MailFrom=forms@example.com");
        await SetRecipients("""["desk@example.com"]""");
        await Submit("{}");
        return (await Attempted())[0];
    }

    private async Task<JsonNode> Attempted()
    {
        var listed = await Eventually(
            () => Server.Get($"{Deliveries}?sort=createdAt", Admin),
            answer => answer.Data.All("*.attempts").All(attempts => (int)attempts > 0)
        );
        return listed.Data;
    }
}
