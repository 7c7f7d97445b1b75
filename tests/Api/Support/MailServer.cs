using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace FormState.Api.Tests.Support;

/// <summary>An SMTP server on a free loopback port, which wants a password and keeps what it is sent.</summary>
public sealed class MailServer : IMessageStore, IUserAuthenticator, IAsyncDisposable
{
    public const string Password = "p@ss/w:rd";

    private readonly CancellationTokenSource stopping = new();

    public MailServer()
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Port = ((IPEndPoint)probe.LocalEndpoint).Port;
        }

        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint =>
                endpoint
                    .Endpoint(new IPEndPoint(IPAddress.Loopback, Port))
                    .AllowUnsecureAuthentication()
                    .AuthenticationRequired()
            )
            .Build();
        var services = new ServiceProvider();
        services.Add((IMessageStore)this);
        services.Add((IUserAuthenticator)this);
        _ = new SmtpServer.SmtpServer(options, services).StartAsync(stopping.Token);
    }

    public int Port { get; }

    /// <summary>Each message with the addresses of its envelope, which say where it really goes.</summary>
    public ConcurrentQueue<(string To, MimeMessage Message)> Messages { get; } = new();

    public string Url(string password = Password) => $"smtp://forms:{Uri.EscapeDataString(password)}@127.0.0.1:{Port}";

    public async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        var envelope = string.Join(' ', transaction.To.Select(mailbox => $"{mailbox.User}@{mailbox.Host}"));
        Messages.Enqueue(
            (envelope, await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken))
        );
        return SmtpResponse.Ok;
    }

    public Task<bool> AuthenticateAsync(
        ISessionContext context,
        string user,
        string password,
        CancellationToken cancellationToken
    ) => Task.FromResult(user == "forms" && password == Password);

    // SmtpServer would dispose of an IDisposable store after each message.
    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        stopping.Dispose();
    }
}
