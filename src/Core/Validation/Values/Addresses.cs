using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace FormState.Core.Validation.Values;

/// <summary>
/// Email and IP addresses. The framework's parsers accept more than a form should, such as "1.2.3" and
/// "Ann &lt;a@b&gt;".
/// </summary>
internal static partial class Addresses
{
    private const int MaxEmailLength = 1_000;
    private const int MaxDomainLength = 253;
    private const int MaxIPv6Length = 45;
    private const int MaxSmtpLocalBytes = 64;
    private const int MaxSmtpAddressLength = 254;

    public static bool IsIPv4(string text) => DottedQuad().IsMatch(text);

    public static bool IsIPv6(string text)
    {
        if (
            text.Length > MaxIPv6Length
            || !text.All(character => char.IsAsciiHexDigit(character) || character is ':' or '.')
        )
        {
            return false;
        }

        // The last part may be an IPv4 address, as in ::ffff:192.0.2.1.
        var lastPart = text[(text.LastIndexOf(':') + 1)..];
        if (text.Contains('.', StringComparison.Ordinal) && !IsIPv4(lastPart))
        {
            return false;
        }

        return IPAddress.TryParse(text, out var address) && address.AddressFamily == AddressFamily.InterNetworkV6;
    }

    /// <param name="strict">
    /// Refuses what is legal but unusual: a quoted name, an IP address, a domain with no dot, great length.
    /// </param>
    /// <param name="filtered">Wants a dotted domain or an IP address, and the lengths that SMTP allows.</param>
    public static bool IsEmail(string text, bool strict, bool filtered)
    {
        var at = text.LastIndexOf('@');
        if (at < 1 || text.Length > MaxEmailLength)
        {
            return false;
        }

        var local = text[..at];
        var domain = text[(at + 1)..];
        var isIpAddress = IsAddressLiteral(domain);
        var isDomainValid = isIpAddress || (domain.Length <= MaxDomainLength && Domain().IsMatch(domain));
        if (!isDomainValid || !LocalPart().IsMatch(local))
        {
            return false;
        }

        if (strict && (isIpAddress || local.StartsWith('"')))
        {
            return false;
        }

        if (filtered && local.Contains(' ', StringComparison.Ordinal))
        {
            return false;
        }

        if (!strict && !filtered)
        {
            return true;
        }

        var fitsSmtp = Encoding.UTF8.GetByteCount(local) <= MaxSmtpLocalBytes && text.Length <= MaxSmtpAddressLength;
        return fitsSmtp && (isIpAddress || HasTopLevelDomain(domain));
    }

    /// <summary>[192.0.2.1] or [IPv6:2001:db8::1].</summary>
    private static bool IsAddressLiteral(string domain)
    {
        const string Prefix = "IPv6:";
        if (domain is not ['[', .. var address, ']'])
        {
            return false;
        }

        return address.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
            ? IsIPv6(address[Prefix.Length..])
            : IsIPv4(address);
    }

    private static bool HasTopLevelDomain(string domain)
    {
        var dot = domain.LastIndexOf('.');
        return dot > 0 && dot + 1 < domain.Length && !char.IsAsciiDigit(domain[dot + 1]);
    }

    [GeneratedRegex(
        @"^((25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])\.){3}(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])\z"
    )]
    private static partial Regex DottedQuad();

    [GeneratedRegex(
        """^([^\s\p{Cc}\p{Cf}"(),.:;<>@\[\\\]]+(\.[^\s\p{Cc}\p{Cf}"(),.:;<>@\[\\\]]+)*|"([^"\\\p{Cc}]|\\[^\p{Cc}])+")\z"""
    )]
    private static partial Regex LocalPart();

    [GeneratedRegex(@"^((?!-)[-\p{L}\p{N}\p{M}\p{Cs}]{1,63}(?<!-)(\.(?!\z)|\z))+\z")]
    private static partial Regex Domain();
}
