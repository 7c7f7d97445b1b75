using MailKit.Security;
using MimeKit;

namespace FormState.Api.Deliveries.Mail;

/// <summary>Settings directly under FormState.</summary>
internal sealed class MailSettings
{
    private const string NoTls = "?tls=none";
    private const string UnverifiedTls = "?tls=unverified";
    private const string RequiredTls = "?tls=required";

    /// <summary>smtp://user:password@host:port, or smtps://.</summary>
    public string? Smtp { get; set; }

    public string? MailFrom { get; set; }

    public static SecureSocketOptions SecurityOf(Uri server) =>
        server switch
        {
            { Scheme: "smtps" } => SecureSocketOptions.SslOnConnect,
            { Query: NoTls } => SecureSocketOptions.None,
            { Query: UnverifiedTls or RequiredTls } => SecureSocketOptions.StartTls,

            // A relay on the same machine seldom has a certificate for its loopback address.
            { IsLoopback: true } => SecureSocketOptions.None,

            // A password never crosses a network in the clear, unless the setting says so.
            { UserInfo.Length: > 0 } => SecureSocketOptions.StartTls,
            _ => SecureSocketOptions.StartTlsWhenAvailable,
        };

    public static bool TrustsAnyCertificate(Uri server) => server.Query == UnverifiedTls;

    public bool IsGiven() => !string.IsNullOrWhiteSpace(Smtp);

    /// <summary>Null where the setting is missing or wrong.</summary>
    public Uri? FindServer() =>
        Uri.TryCreate(Smtp?.Trim(), UriKind.Absolute, out var server)
        && server is { Scheme: "smtp" or "smtps", Host.Length: > 0, AbsolutePath: "/" or "", Fragment: "" }
        && server is { Query: "" or UnverifiedTls or RequiredTls } or { Scheme: "smtp", Query: NoTls }
            ? server
            : null;

    public MailboxAddress? FindSender() =>
        MailboxAddress.TryParse(MailFrom ?? "", out var sender) && sender.Domain.Length > 0 ? sender : null;
}
