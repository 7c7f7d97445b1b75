using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using FormState.Api.Http.Errors;

namespace FormState.Api.Http.Clients;

/// <summary>The settings under FormState:RateLimit.</summary>
internal sealed class RateLimitSettings
{
    /// <summary>0 turns the limit off.</summary>
    [Range(0, int.MaxValue)]
    public int PerMinute { get; set; } = 600;
}

internal enum LimitedAction
{
    AnonymousWrite,
    FailedKey,
}

/// <summary>Counts each client's actions on this node.</summary>
internal sealed class ClientLimiter(RateLimitSettings settings) : IDisposable
{
    private readonly PartitionedRateLimiter<(LimitedAction, IPAddress)> limiter = PartitionedRateLimiter.Create(((LimitedAction, IPAddress) client) =>
        RateLimitPartition.GetFixedWindowLimiter(client, _ => new FixedWindowRateLimiterOptions { PermitLimit = settings.PerMinute, Window = TimeSpan.FromMinutes(1) }));

    public static IPAddress? AddressOf(HttpContext http) => http.Connection.RemoteIpAddress is { IsIPv4MappedToIPv6: true } mapped ? mapped.MapToIPv4() : http.Connection.RemoteIpAddress;

    /// <summary>A problem if the client has none left. A count of 0 only looks.</summary>
    public Problem? Take(HttpContext http, LimitedAction action, int count = 1)
    {
        if (settings.PerMinute == 0)
        {
            return null;
        }

        using var lease = limiter.AttemptAcquire((action, NetworkOf(AddressOf(http) ?? IPAddress.None)), count);
        return lease.IsAcquired
            ? null
            : ErrorKind.RateLimited.Because($"The limit is {Wording.Count(settings.PerMinute, action == LimitedAction.FailedKey ? "wrong key" : "request")} a minute. Try again shortly.")
                with
            { RetryAfterSeconds = 60 };
    }

    public void Dispose() => limiter.Dispose();

    // One IPv6 client has a whole /64 to pick addresses from.
    private static IPAddress NetworkOf(IPAddress address) =>
        address.AddressFamily == AddressFamily.InterNetworkV6 ? new IPAddress([.. address.GetAddressBytes()[..8], .. new byte[8]]) : address;
}
