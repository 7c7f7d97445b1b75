using MailKit;
using MailKit.Net.Smtp;
using MimeKit;

namespace FormState.Api.Deliveries.Mail;

/// <summary>
/// One connection to the mail server, with the timeouts of RFC 5321, section 4.5.3.2. A server may scan a message for
/// minutes after its final dot. A client that gives up sooner sends a copy with each attempt.
/// </summary>
internal sealed class SmtpSession : SmtpClient, ITransferProgress
{
    private static readonly TimeSpan ForCommand = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan ForMessage = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan ForGoodbye = TimeSpan.FromSeconds(5);

    private readonly Uri server;
    private readonly CancellationTokenSource deadline;

    public SmtpSession(Uri server, CancellationToken stopping)
    {
        this.server = server;
        deadline = CancellationTokenSource.CreateLinkedTokenSource(stopping);

        // MailKit has one timeout for all reads. The deadline is the one that counts.
        Timeout = (int)(2 * ForMessage).TotalMilliseconds;

        // As for webhooks. Many certificates name no revocation list, and many hosts can't reach one.
        CheckCertificateRevocation = false;
        ServerCertificateValidationCallback = (sender, certificate, chain, errors) =>
            MailSettings.TrustsAnyCertificate(server) || TlsFailures.Verify(sender, certificate, chain, errors);
    }

    public async Task SignInAsync()
    {
        // With port 0, MailKit takes the usual one.
        await ConnectAsync(
            server.IdnHost,
            Math.Max(server.Port, 0),
            MailSettings.SecurityOf(server),
            Allow(ForCommand)
        );
        if (server.UserInfo.Split(':', 2) is not [var user, var password])
        {
            return;
        }

        // MailKit would try a wrong password with each mechanism in turn.
        if (AuthenticationMechanisms.Contains("PLAIN") || AuthenticationMechanisms.Contains("LOGIN"))
        {
            KeepOneMechanism();
        }

        await AuthenticateAsync(Uri.UnescapeDataString(user), Uri.UnescapeDataString(password), Allow(ForCommand));
    }

    /// <summary>The message is accepted once this returns.</summary>
    public async Task DeliverAsync(MimeMessage message)
    {
        await SendAsync(message, Allow(ForCommand), this);
        await DisconnectAsync(quit: true, Allow(ForGoodbye)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    // Any block may be the last, after which the server has the longest time to answer.
    public void Report(long bytesTransferred) => Allow(ForMessage);

    public void Report(long bytesTransferred, long totalSize) => Allow(ForMessage);

    protected override void OnSenderAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response) =>
        Allow(ForCommand);

    protected override void OnRecipientAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response) =>
        Allow(ForCommand);

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        deadline.Dispose();
    }

    private void KeepOneMechanism()
    {
        // Without TLS, a mechanism that does not send the password itself is better.
        string[] preferred = IsSecure ? ["PLAIN", "LOGIN"] : ["SCRAM-SHA-256", "CRAM-MD5", "PLAIN", "LOGIN"];
        var chosen = preferred.First(AuthenticationMechanisms.Contains);
        AuthenticationMechanisms.RemoveWhere(mechanism => mechanism != chosen);
    }

    private CancellationToken Allow(TimeSpan time)
    {
        deadline.CancelAfter(time);
        return deadline.Token;
    }
}
