using System.Net;
using System.Net.Sockets;

namespace FormState.Api.Tests.Support;

/// <summary>For servers that can't pick a loopback port themselves.</summary>
public static class Ports
{
    public static int Free()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    public static async Task WaitUntilOpen(int port)
    {
        for (var triesLeft = 600; ; triesLeft--)
        {
            try
            {
                using var client = new TcpClient();
                await client.ConnectAsync(IPAddress.Loopback, port);
                return;
            }
            catch (SocketException) when (triesLeft > 0)
            {
                await Task.Delay(50);
            }
        }
    }
}
