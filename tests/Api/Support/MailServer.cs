using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography.X509Certificates;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace FormState.Api.Tests.Support;

/// <summary>An SMTP server on a free loopback port, which wants a password and keeps what it is sent.</summary>
public sealed class MailServer : IMessageStore, IUserAuthenticator, IMailboxFilter, IAsyncDisposable
{
    public const string Password = "p@ss/w:rd";

    /// <summary>Mail to this address is refused with a 550.</summary>
    public const string UnknownRecipient = "nobody@example.com";

    private readonly CancellationTokenSource stopping = new();
    private readonly bool isImplicitTls;

    /// <param name="certificate">With one, the password is taken only over TLS.</param>
    /// <param name="isImplicitTls">Whether TLS begins at once, in place of after STARTTLS.</param>
    public MailServer(X509Certificate2 certificate = null, bool isImplicitTls = false)
    {
        this.isImplicitTls = isImplicitTls;
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint =>
            {
                endpoint.Endpoint(new IPEndPoint(IPAddress.Loopback, Port)).AuthenticationRequired();
                endpoint.AllowUnsecureAuthentication(certificate is null);
                if (certificate is not null)
                {
                    endpoint.Certificate(certificate).IsSecure(isImplicitTls);
                }
            })
            .Build();
        var services = new ServiceProvider();
        services.Add((IMessageStore)this);
        services.Add((IUserAuthenticator)this);
        services.Add((IMailboxFilter)this);
        _ = new SmtpServer.SmtpServer(options, services).StartAsync(stopping.Token);
    }

    public int Port { get; } = Ports.Free();

    /// <summary>Each message with the addresses of its envelope, which say where it really goes.</summary>
    public ConcurrentQueue<(string To, MimeMessage Message)> Messages { get; } = new();

    /// <summary>Whether each sign-in so far came over TLS.</summary>
    public ConcurrentQueue<bool> SignIns { get; } = new();

    public string AcceptedPassword { get; set; } = Password;

    /// <summary>The answer to a message's final dot.</summary>
    public Func<Task<SmtpResponse>> Answer { get; set; } = () => Task.FromResult(SmtpResponse.Ok);

    public string Url(string password = Password) =>
        $"{(isImplicitTls ? "smtps" : "smtp")}://forms:{Uri.EscapeDataString(password)}@127.0.0.1:{Port}";

    public async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        var envelope = string.Join(' ', transaction.To.Select(mailbox => mailbox.AsAddress()));
        Messages.Enqueue(
            (envelope, await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken))
        );
        return await Answer();
    }

    public Task<bool> AuthenticateAsync(
        ISessionContext context,
        string user,
        string password,
        CancellationToken cancellationToken
    )
    {
        SignIns.Enqueue(context.Pipe.IsSecure);
        return Task.FromResult(user == "forms" && password == AcceptedPassword);
    }

    public Task<bool> CanAcceptFromAsync(
        ISessionContext context,
        IMailbox from,
        int size,
        CancellationToken cancellationToken
    ) => Task.FromResult(true);

    public Task<bool> CanDeliverToAsync(
        ISessionContext context,
        IMailbox to,
        IMailbox from,
        CancellationToken cancellationToken
    ) => Task.FromResult(to.AsAddress() != UnknownRecipient);

    // SmtpServer would dispose of an IDisposable store after each message.
    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        stopping.Dispose();
    }
}
