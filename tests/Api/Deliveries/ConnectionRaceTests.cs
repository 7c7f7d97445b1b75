using System.Net;
using System.Net.Sockets;
using FormState.Api.Deliveries.Webhooks;

namespace FormState.Api.Tests.Deliveries;

public class ConnectionRaceTests
{
    private static readonly IPAddress First = IPAddress.Parse("127.0.0.2");
    private static readonly IPAddress Second = IPAddress.Loopback;

    public ConnectionRaceTests() => Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs a second loopback address.");

    [Fact]
    public async Task An_address_that_drops_packets_does_not_hide_the_next()
    {
        using var healthy = Listen(Second, port: 0, backlog: 10);
        var port = ((IPEndPoint)healthy.LocalEndPoint).Port;

        // Linux drops further packets while a listener's queue is full.
        using var silent = Listen(First, port, backlog: 0);
        using var filler = new TcpClient();
        await filler.ConnectAsync(First, port);
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(30));

        using var socket = await ConnectionRace.ConnectAsync([First, Second], port, patience.Token);

        Assert.Equal(Second, ((IPEndPoint)socket.RemoteEndPoint).Address.MapToIPv4());
    }

    [Fact]
    public async Task It_fails_once_every_address_has_refused()
    {
        // A socket that is bound but does not listen keeps its port from other tests, and refuses.
        using var reserved = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        reserved.Bind(new IPEndPoint(Second, 0));
        var port = ((IPEndPoint)reserved.LocalEndPoint).Port;

        await Assert.ThrowsAsync<SocketException>(() => ConnectionRace.ConnectAsync([Second, Second], port, default));
    }

    private static Socket Listen(IPAddress address, int port, int backlog)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(address, port));
        socket.Listen(backlog);
        return socket;
    }
}
