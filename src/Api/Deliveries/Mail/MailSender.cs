using System.Net.Sockets;
using FormState.Api.Storage.Entities;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace FormState.Api.Deliveries.Mail;

internal sealed class MailSender(MailSettings settings, MailComposer composer)
{
    public const string NotSetUp = "Mail is not set up. Start the server with FormState__Smtp and FormState__MailFrom.";

    /// <summary>Gives the cause of a failure. The server's own words are left out, since they may quote the message.</summary>
    public async Task<string?> SendAsync(ReceiverEntity recipient, Parcel parcel, CancellationToken cancel)
    {
        if (settings.FindServer() is not { } server || settings.FindSender() is not { } sender)
        {
            return NotSetUp;
        }

        using var message = await composer.ComposeAsync(sender, recipient, parcel, cancel);
        using var smtp = new SmtpClient();
        var isAccepted = false;
        try
        {
            // With port 0, MailKit takes the usual one.
            await smtp.ConnectAsync(server.IdnHost, Math.Max(server.Port, 0), MailSettings.SecurityOf(server), cancel);
            if (server.UserInfo.Split(':', 2) is [var user, var password])
            {
                await smtp.AuthenticateAsync(Uri.UnescapeDataString(user), Uri.UnescapeDataString(password), cancel);
            }

            await smtp.SendAsync(message, cancel);
            isAccepted = true;
            await smtp.DisconnectAsync(quit: true, cancel);
            return null;
        }
        catch (Exception fault) when (Describe(fault) is { } cause)
        {
            return isAccepted ? null : cause;
        }
    }

    private static string? Describe(Exception fault) =>
        fault switch
        {
            SmtpCommandException { ErrorCode: SmtpErrorCode.RecipientNotAccepted } refusal =>
                $"The mail server refused the recipient ({(int)refusal.StatusCode}).",
            SmtpCommandException { ErrorCode: SmtpErrorCode.SenderNotAccepted } refusal =>
                $"The mail server refused FormState__MailFrom ({(int)refusal.StatusCode}).",
            SmtpCommandException refusal => $"The mail server refused the message ({(int)refusal.StatusCode}).",
            AuthenticationException or ServiceNotAuthenticatedException =>
                "The mail server refused the user or password in FormState__Smtp.",
            SslHandshakeException =>
                "TLS failed. Check the mail server's certificate, and whether it needs smtp:// or smtps://.",
            NotSupportedException => "The mail server lacks STARTTLS, signing in, or international addresses.",
            SocketException => "The mail server could not be connected to.",
            IOException or ProtocolException => "The mail server hung up, or does not speak SMTP.",
            _ => null,
        };
}
