using SmtpServer.Protocol;

namespace FormState.Api.Tests.Deliveries;

public abstract class MailTests(Provider provider) : DeliveryTest(provider)
{
    [Fact]
    public async Task Each_recipient_gets_the_labelled_answers_as_plain_text_and_nobody_else_does()
    {
        var mail = Prepare();
        await Publish(
            """
            {"title":"Grüße\r\nBcc: title@example.com","steps":[{"key":"only","fields":[
              {"name":"email","type":"email","label":"Your email"},
              {"name":"topic","type":"select","label":"Topic","options":[{"value":"b","label":"Billing"}]},
              {"name":"text","type":"textarea","label":"Message"}]}]}
            """
        );
        var saved = await SetRecipients("""[" desk@example.com","Desk@example.com","boss@example.com"]""");
        Assert.Equal("""["desk@example.com","boss@example.com"]""", saved.Data.At("emails"));
        Assert.Equal(saved.Text, (await Server.Get(Recipients, Admin)).Text);

        var id = await Submit(
            """{"email":"ada@example.com","topic":"b","text":"<b>東京</b>\n.\nRCPT TO:<text@example.com>\nTopic: forged"}"""
        );
        await DeliveriesWith("status", "delivered delivered");

        Assert.Equal(["boss@example.com", "desk@example.com"], mail.Messages.Select(sent => sent.To).Order());
        var message = mail.Messages.First().Message;
        Assert.Equal("New submission: Grüße Bcc: title@example.com", message.Subject);
        Assert.Equal("forms@example.com", message.From.Mailboxes.Single().Address);
        Assert.Empty(message.Bcc);
        Assert.Null(message.HtmlBody);
        Assert.Equal("auto-generated", message.Headers["Auto-Submitted"]);
        Assert.All(mail.Messages, sent => Assert.EndsWith("@formstate.invalid", sent.Message.MessageId));
        Assert.Equal(2, mail.Messages.DistinctBy(sent => sent.Message.MessageId).Count());
        Assert.Equal(
            $"""
            http://localhost/admin?form={Key}&id={id}

            Your email: ada@example.com
            Topic: Billing
            Message: <b>東京</b>
                .
                RCPT TO:<text@example.com>
                Topic: forged
            """,
            message.TextBody.ReplaceLineEndings("\n").Split('\n', 2)[1].TrimEnd()
        );
        Assert.Equal(
            "recipients.updated",
            (await Server.Get($"/v1/admin/audit-logs?targetId={Key}", Admin)).Data.At("0.action")
        );
    }

    [Fact]
    public async Task A_wrong_password_is_named_but_not_shown_and_a_removed_address_gets_nothing_more()
    {
        Prepare("wrong-password");
        await Publish(Contact);
        await SetRecipients("""["desk@example.com","boss@example.com"]""");

        await Submit("{}");

        Assert.Contains("user or password", (await DeliveriesWith("attempts", "1 1")).At("0.lastError"));
        Assert.DoesNotContain("wrong-password", string.Concat(((TestApp)Server).Log.Lines));
        var saved = await SetRecipients("""["boss@example.com"]""");
        Assert.Equal("""[{"email":"desk@example.com","waiting":1,"ended":0}]""", saved.Data.At("dropped"));
        Assert.Equal("boss@example.com", (await Server.Get(Deliveries, Admin)).Data.At("*.to"));
    }

    [Fact]
    public async Task A_recipient_whose_capitals_change_keeps_its_deliveries()
    {
        Prepare("wrong-password");
        await Publish(Contact);
        await SetRecipients("""["desk@example.com"]""");
        await Submit("{}");
        await DeliveriesWith("attempts", "1");

        var saved = await SetRecipients("""["Desk@example.com"]""");

        Assert.Equal("""{"emails":["Desk@example.com"]}""", saved.Data.Compact());
        var delivery = Assert.Single((await Server.Get(Deliveries, Admin)).Data.AsArray());
        Assert.Equal(
            ("Desk@example.com", "pending", "1"),
            (delivery.At("to"), delivery.At("status"), delivery.At("attempts"))
        );
    }

    [Fact]
    public async Task A_refused_sign_in_pauses_all_mail_and_the_pause_grows()
    {
        var mail = Prepare();
        mail.AcceptedPassword = "another";
        await Publish(Contact);
        await SetRecipients($"[{CostlyRequests.Each(10, index => $"\"desk{index}@example.com\"")}]");

        await Submit("{}");
        await DeliveriesWith("nextAttemptAt?", JsonNodes.Repeat("2026-04-15T10:00:30Z", 10, " "));
        Assert.Single(mail.SignIns);
        Assert.Single(((TestApp)Server).Log.Lines, line => line.Contains("All mail is paused for 30 seconds"));

        LetTimePass(30);
        await DeliveriesWith("nextAttemptAt?", JsonNodes.Repeat("2026-04-15T10:01:30Z", 10, " "));
        Assert.Equal(2, mail.SignIns.Count);

        mail.AcceptedPassword = MailServer.Password;
        LetTimePass(60);
        await DeliveriesWith("status", JsonNodes.Repeat("delivered", 10, " "));
        Assert.Equal(10, mail.Messages.Count);
    }

    [Fact]
    public async Task A_retry_ends_the_pause()
    {
        var mail = Prepare();
        mail.AcceptedPassword = "another";
        await Publish(Contact);
        await SetRecipients("""["desk@example.com"]""");
        await Submit("{}");
        var delivery = (await DeliveriesWith("attempts", "1"))[0];
        mail.AcceptedPassword = MailServer.Password;

        await Retry(delivery);

        await DeliveriesWith("status", "delivered");
    }

    [Theory]
    [InlineData(MailServer.UnknownRecipient, 250, "failed", "refused the recipient (550)")]
    [InlineData("desk@example.com", 554, "failed", "refused the message (554)")]
    [InlineData("desk@example.com", 451, "pending", "refused the message (451)")]
    public async Task A_5xx_is_final_and_a_4xx_is_not(string recipient, int reply, string status, string cause)
    {
        var mail = Prepare();
        mail.Answer = () => Task.FromResult(new SmtpResponse((SmtpReplyCode)reply, "It says Ada"));
        await Publish(Contact);
        await SetRecipients($"""["{recipient}"]""");

        await Submit("""{"name":"Ada"}""");

        var delivery = (await DeliveriesWith("attempts", "1"))[0];
        Assert.Equal((status, $"The mail server {cause}."), (delivery.At("status"), delivery.At("lastError")));
    }

    [Fact]
    public async Task A_server_that_takes_long_after_the_final_dot_gets_one_copy()
    {
        var mail = Prepare();
        var scanned = new TaskCompletionSource<SmtpResponse>();
        mail.Answer = () => scanned.Task;
        await Publish(Contact);
        await SetRecipients("""["desk@example.com"]""");
        await Submit("{}");
        await Eventually(() => Server.Get("/healthz"), _ => !mail.Messages.IsEmpty);

        // The lease is renewed every 5 s of real time, so four renewals outlast a webhook's 15 s.
        foreach (var leaseEnd in new[] { "00:35", "00:50", "01:05", "01:20" })
        {
            LetTimePass(15);
            await DeliveriesWith("nextAttemptAt?", $"2026-04-15T10:{leaseEnd}Z");
        }

        scanned.SetResult(SmtpResponse.Ok);

        Assert.Equal("1", (await DeliveriesWith("status", "delivered")).At("0.attempts"));
        Assert.Single(mail.Messages);
    }

    [Fact]
    public async Task Bad_addresses_are_named()
    {
        Prepare();
        await Publish(Contact);

        var answer = await SetRecipients(
            """["fine@example.com","desk","Desk <desk@example.com>","a@example.com,b@example.com","a@example.com\r\nBcc: b@example.com",""]"""
        );

        answer.IsInvalidAt("emails.1", "emails.2", "emails.3", "emails.4", "emails.5");
    }

    [Fact]
    public async Task Recipients_need_a_mail_server()
    {
        await Publish(Contact);

        Assert.Contains(
            "FormState__Smtp",
            (await SetRecipients("""["desk@example.com"]""")).IsInvalidAt("emails").Text
        );
        (await SetRecipients("[]")).Has(200);
    }

    private MailServer Prepare(string password = MailServer.Password)
    {
        var mail = Own(new MailServer());
        UseOwnServer(("Smtp", mail.Url(password)), ("MailFrom", "Forms <forms@example.com>"));
        return mail;
    }

    public sealed class OnSqlite() : MailTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : MailTests(Provider.Postgres);
}
