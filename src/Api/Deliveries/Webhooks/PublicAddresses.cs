using System.Net;
using System.Net.Sockets;

namespace FormState.Api.Deliveries.Webhooks;

/// <summary>Tells the Internet's addresses from those of a host's own networks, by IANA's special-purpose registries.</summary>
internal static class PublicAddresses
{
    private static readonly IPNetwork GlobalIPv6 = IPNetwork.Parse("2000::/3");
    private static readonly IPNetwork Nat64 = IPNetwork.Parse("64:ff9b::/96");

    private static readonly IPNetwork[] NotPublic = Array.ConvertAll(
        [
            // This host, private networks, carriers' networks, and link-local, where clouds keep their metadata.
            "0.0.0.0/8",
            "127.0.0.0/8",
            "10.0.0.0/8",
            "172.16.0.0/12",
            "192.168.0.0/16",
            "100.64.0.0/10",
            "169.254.0.0/16",
            // Azure's platform services.
            "168.63.129.16/32",
            // Protocols, tunnels, tests and documentation.
            "192.0.0.0/24",
            "192.88.99.0/24",
            "198.18.0.0/15",
            "192.0.2.0/24",
            "198.51.100.0/24",
            "203.0.113.0/24",
            "2001::/23",
            "2002::/16",
            "2001:db8::/32",
            "3fff::/20",
            // Multicast and reserved.
            "224.0.0.0/3",
        ],
        (string text) => IPNetwork.Parse(text)
    );

    public static bool IsAllowed(IPAddress address, IEnumerable<IPNetwork> allowedNetworks)
    {
        var plain = Unwrap(address);
        return IsPublic(plain) || allowedNetworks.Any(network => network.Contains(plain));
    }

    private static bool IsPublic(IPAddress address) =>
        (address.AddressFamily == AddressFamily.InterNetwork || GlobalIPv6.Contains(address))
        && !NotPublic.Any(network => network.Contains(address));

    /// <summary>Some IPv6 addresses only carry an IPv4 one.</summary>
    private static IPAddress Unwrap(IPAddress address) =>
        address.IsIPv4MappedToIPv6 || Nat64.Contains(address)
            ? new IPAddress(address.GetAddressBytes()[12..])
            : address;
}
