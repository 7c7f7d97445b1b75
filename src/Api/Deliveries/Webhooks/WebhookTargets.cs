using System.Net;
using System.Net.Sockets;
using FormState.Api.Http.Clients;

namespace FormState.Api.Deliveries.Webhooks;

/// <summary>The settings under FormState:Webhooks.</summary>
internal sealed class WebhookSettings
{
    public List<string> AllowedNetworks { get; } = [];
}

internal sealed class RefusedAddressException() : IOException(WebhookTargets.NotPublic);

/// <summary>Keeps webhooks away from the server's own networks.</summary>
internal sealed class WebhookTargets(WebhookSettings settings)
{
    public const string NotPublic =
        "This address is not public. To allow it, name its network in FormState__Webhooks__AllowedNetworks__0.";

    private static readonly TimeSpan LookupTime = TimeSpan.FromSeconds(5);

    private readonly IPNetwork[] allowed =
    [
        .. settings.AllowedNetworks.Select(Proxies.ParseNetwork).OfType<IPNetwork>(),
    ];

    /// <summary>Null where it may be used. A name that can't be looked up just now may be, as each connection is checked.</summary>
    public async Task<string?> WhyNotAsync(Uri url)
    {
        using var deadline = new CancellationTokenSource(LookupTime);
        try
        {
            var addresses = await FindAllowedAsync(url.IdnHost, deadline.Token);
            return addresses.Length == 0 ? NotPublic : null;
        }
        catch (SocketException fault) when (fault.SocketErrorCode is SocketError.HostNotFound or SocketError.NoData)
        {
            return "No host has this name.";
        }
        catch (ArgumentException)
        {
            return "This is no valid host name.";
        }
        catch (Exception fault) when (fault is SocketException or OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>Connects to the very addresses that it has checked, since a name may lead elsewhere a moment later.</summary>
    public async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancel)
    {
        var addresses = await FindAllowedAsync(context.DnsEndPoint.Host, cancel);
        if (addresses.Length == 0)
        {
            throw new RefusedAddressException();
        }

        var socket = await ConnectionRace.ConnectAsync(addresses, context.DnsEndPoint.Port, cancel);
        return new NetworkStream(socket, ownsSocket: true);
    }

    private async Task<IPAddress[]> FindAllowedAsync(string host, CancellationToken cancel)
    {
        var addresses = IPAddress.TryParse(host, out var literal)
            ? [literal]
            : await Dns.GetHostAddressesAsync(host, cancel);
        return Array.FindAll(addresses, address => PublicAddresses.IsAllowed(address, allowed));
    }
}
