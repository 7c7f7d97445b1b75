using System.Net;
using FormState.Api.Deliveries.Webhooks;

namespace FormState.Api.Tests.Deliveries;

/// <summary>Nothing here connects to anything.</summary>
public class PublicAddressTests
{
    [Theory]
    [InlineData("0.0.0.0 127.0.0.1 127.255.255.254 10.1.2.3 172.16.0.0 172.31.255.255 192.168.1.1", false)]
    [InlineData("169.254.169.254 100.64.0.1 100.127.255.255 168.63.129.16 192.0.0.192 198.19.0.1", false)]
    [InlineData("192.0.2.1 198.51.100.1 203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255", false)]
    [InlineData(":: ::1 fe80::1 fc00::1 fd00:ec2::254 ff02::1 fec0::1 2001:db8::1 2001::1", false)]
    [InlineData("::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::10.0.0.1 64:ff9b:1::1 2002:a00:1::", false)]
    [InlineData("9.255.255.255 11.0.0.0 172.15.255.255 172.32.0.0 100.128.0.0 223.255.255.255", true)]
    [InlineData("2a00:1::1 2600::1 ::ffff:11.0.0.1 64:ff9b::11.0.0.1", true)]
    public void Only_public_addresses_are_allowed(string addresses, bool allowed) =>
        Assert.All(addresses.Split(' '), address =>
            Assert.Equal(allowed, PublicAddresses.IsAllowed(IPAddress.Parse(address), []))
        );

    [Theory]
    [InlineData("10.1.0.7", true)]
    [InlineData("::ffff:10.1.0.7", true)]
    [InlineData("10.2.0.7", false)]
    [InlineData("::1", false)]
    public void An_allowed_network_opens_itself_alone(string address, bool allowed) =>
        Assert.Equal(allowed, PublicAddresses.IsAllowed(IPAddress.Parse(address), [IPNetwork.Parse("10.1.0.0/16")]));
}
