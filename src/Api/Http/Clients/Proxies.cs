using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace FormState.Api.Http.Clients;

/// <summary>A setting directly under FormState.</summary>
internal sealed class ProxySettings
{
    /// <summary>The addresses or CIDR ranges whose X-Forwarded-For is believed.</summary>
    public List<string> Proxies { get; } = [];
}

internal static class Proxies
{
    public static void AddProxies(this IServiceCollection services) =>
        services
            .AddSettings<ProxySettings>()
            .Validate(
                settings => settings.Proxies.All(proxy => ParseNetwork(proxy) is not null),
                "Each of FormState:Proxies must be an IP address or a CIDR range."
            );

    public static void UseProxies(this WebApplication app)
    {
        var proxies = app.Services.GetRequiredService<ProxySettings>().Proxies;
        if (proxies.Count == 0)
        {
            return;
        }

        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            ForwardLimit = null,
        };
        // The framework trusts loopback unless told otherwise.
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        foreach (var network in proxies.Select(ParseNetwork).OfType<IPNetwork>())
        {
            options.KnownIPNetworks.Add(network);
        }

        app.UseForwardedHeaders(options);
    }

    public static IPNetwork? ParseNetwork(string text)
    {
        if (IPNetwork.TryParse(text, out var network))
        {
            return network;
        }

        return IPAddress.TryParse(text, out var address)
            ? new IPNetwork(address, address.GetAddressBytes().Length * 8)
            : null;
    }
}
