using System.Net.Sockets;
using FormState.Api.Storage.Entities;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace FormState.Api.Deliveries.Mail;

/// <summary>Sends mail, and says why it failed. The mail server's own words are left out, since they may quote the message.</summary>
internal sealed class MailSender(MailSettings settings, MailComposer composer, SignInGuard guard)
{
    public const string NotSetUp = "Mail is not set up. Start the server with FormState__Smtp and FormState__MailFrom.";

    public async Task<IOutgoing> PrepareAsync(ReceiverEntity recipient, Parcel parcel, CancellationToken cancel)
    {
        var message = settings.FindSender() is { } sender
            ? await composer.ComposeAsync(sender, recipient, parcel, cancel)
            : null;
        return new Letter(this, message);
    }

    private static Failure Describe(SmtpCommandException refusal)
    {
        var status = (int)refusal.StatusCode;
        var isPermanent = status >= 500;
        return refusal.ErrorCode switch
        {
            SmtpErrorCode.RecipientNotAccepted => new($"The mail server refused the recipient ({status}).")
            {
                IsFinal = isPermanent,
            },
            SmtpErrorCode.MessageNotAccepted => new($"The mail server refused the message ({status}).")
            {
                IsFinal = isPermanent,
            },

            // These lie in the settings or the server, so the mail waits for someone to mend them.
            SmtpErrorCode.SenderNotAccepted => new($"The mail server refused FormState__MailFrom ({status})."),
            _ => new($"The mail server refused a command ({status})."),
        };
    }

    private static string AdviceOn(SslHandshakeException fault) =>
        TlsFailures.IsAboutCertificate(fault)
            ? "To trust it all the same, add ?tls=unverified to FormState__Smtp."
            : "Check whether the mail server needs smtp:// or smtps://.";

    private async Task<Failure?> SendAsync(MimeMessage? message, CancellationToken stopping)
    {
        if (message is null || settings.FindServer() is not { } server)
        {
            return new Failure(NotSetUp);
        }

        using var session = new SmtpSession(server, stopping);
        var failure = await guard.SignInAsync(() => TryAsync(session.SignInAsync, stopping), stopping)
            ?? await TryAsync(() => session.DeliverAsync(message), stopping);
        if (failure is null)
        {
            guard.Reset();
        }

        return failure;
    }

    private async Task<Failure?> TryAsync(Func<Task> commands, CancellationToken stopping)
    {
        try
        {
            await commands();
            return null;
        }
        catch (Exception refusal) when (refusal is AuthenticationException or ServiceNotAuthenticatedException)
        {
            return guard.NoteRefusal();
        }
        catch (Exception fault) when (!stopping.IsCancellationRequested && Describe(fault) is { } failure)
        {
            return failure;
        }
    }

    private static Failure? Describe(Exception fault) =>
        fault switch
        {
            SmtpCommandException refusal => Describe(refusal),
            SslHandshakeException tls => new($"{TlsFailures.Describe(tls)} {AdviceOn(tls)}"),
            NotSupportedException => new(
                "The mail server lacks STARTTLS, signing in, or international addresses. Check ?tls= in FormState__Smtp."
            ),
            SocketException => new("The mail server could not be connected to."),
            OperationCanceledException or TimeoutException => new(
                "The mail server did not answer in time. On port 465 it needs smtps://."
            ),
            IOException or ProtocolException => new("The mail server hung up, or does not speak SMTP."),
            _ => null,
        };

    /// <param name="message">Null where mail is not set up.</param>
    private sealed class Letter(MailSender sender, MimeMessage? message) : IOutgoing
    {
        public Task<Failure?> SendAsync(CancellationToken stopping) => sender.SendAsync(message, stopping);

        public void Dispose() => message?.Dispose();
    }
}
