using System.ComponentModel.DataAnnotations;
using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using FormState.Core.Errors;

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
    private readonly PartitionedRateLimiter<Counter> limiter = PartitionedRateLimiter.Create(
        (Counter counter) => PartitionFor(counter, settings)
    );

    public static IPAddress? AddressOf(HttpContext http)
    {
        var address = http.Connection.RemoteIpAddress;
        return address is { IsIPv4MappedToIPv6: true } ? address.MapToIPv4() : address;
    }

    /// <summary>Counts an action, or gives a problem if the client has none left. A count of 0 only looks.</summary>
    public Problem? Take(HttpContext http, LimitedAction action, int count = 1)
    {
        if (settings.PerMinute == 0)
        {
            return null;
        }

        var network = NetworkOf(AddressOf(http) ?? IPAddress.None);
        using var lease = limiter.AttemptAcquire(new Counter(action, network), count);
        if (lease.IsAcquired)
        {
            return null;
        }

        var limit = Wording.Count(settings.PerMinute, action == LimitedAction.FailedKey ? "wrong key" : "request");
        var problem = ProblemKind.RateLimited.Because($"The limit is {limit} a minute. Try again shortly.");
        return problem with { RetryAfterSeconds = 60 };
    }

    public void Dispose() => limiter.Dispose();

    private static RateLimitPartition<Counter> PartitionFor(Counter counter, RateLimitSettings settings) =>
        RateLimitPartition.GetFixedWindowLimiter(counter, _ => new FixedWindowRateLimiterOptions
        {
            PermitLimit = settings.PerMinute,
            Window = TimeSpan.FromMinutes(1),
        });

    // One IPv6 client has a whole /64 to pick addresses from.
    private static IPAddress NetworkOf(IPAddress address) =>
        address.AddressFamily == AddressFamily.InterNetworkV6
            ? new IPAddress([.. address.GetAddressBytes()[..8], .. new byte[8]])
            : address;

    private readonly record struct Counter(LimitedAction Action, IPAddress Network);
}
