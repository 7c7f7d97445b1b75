namespace FormState.Api.Tests.Deliveries;

public abstract class MailTests(Provider provider) : DeliveryTest(provider)
{
    private string Recipients => $"/v1/admin/forms/{Key}/recipients";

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
        await SetRecipients("""["boss@example.com"]""");
        Assert.Equal("boss@example.com", (await Server.Get(Deliveries, Admin)).Data.At("*.to"));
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

    private Task<Answer> SetRecipients(string emails) =>
        Server.Send("PUT", Recipients, $$"""{"emails":{{emails}}}""", Admin);

    public sealed class OnSqlite() : MailTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : MailTests(Provider.Postgres);
}
