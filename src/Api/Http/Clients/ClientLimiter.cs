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

    /// <summary>0 turns this limit off, and so does a <see cref="PerMinute"/> of 0.</summary>
    [Range(typeof(long), "0", "9223372036854775807")]
    public long BytesPerHour { get; set; } = 2L << 30;
}

internal enum LimitedAction
{
    AnonymousWrite,
    FailedKey,
    Store,
}

/// <summary>Counts each client's actions on this node.</summary>
internal sealed class ClientLimiter(RateLimitSettings settings) : IDisposable
{
    private readonly PartitionedRateLimiter<Counter> limiter = PartitionedRateLimiter.Create(
        (Counter counter) => PartitionFor(counter, settings)
    );

    private bool LimitsBytes => settings is { PerMinute: > 0, BytesPerHour: > 0 };

    private Problem TooManyBytes =>
        ProblemKind.RateLimited.Because(
            $"One client may store {Wording.Bytes(settings.BytesPerHour)} an hour "
                + "(FormState__RateLimit__BytesPerHour). Try again later."
        ) with
        {
            RetryAfterSeconds = 3_600,
        };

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
        var problem = ProblemKind.RateLimited.Because(
            $"The limit is {limit} a minute (FormState__RateLimit__PerMinute). Try again shortly."
        );
        return problem with { RetryAfterSeconds = 60 };
    }

    /// <summary>Counts bytes that a client is about to have stored, or gives a problem if they are too many.</summary>
    public Problem? TakeBytes(HttpContext http, long bytes)
    {
        if (!LimitsBytes || bytes <= 0)
        {
            return null;
        }

        if (bytes > settings.BytesPerHour)
        {
            return TooManyBytes;
        }

        using var lease = limiter.AttemptAcquire(StoreCounter(http), ToPermits(bytes, settings));
        return lease.IsAcquired ? null : TooManyBytes;
    }

    /// <summary>The problem that <see cref="TakeBytes"/> would give, so that a body need not arrive first.</summary>
    public Problem? CheckBytes(HttpContext http, long bytes)
    {
        if (!LimitsBytes)
        {
            return null;
        }

        var available = limiter.GetStatistics(StoreCounter(http))?.CurrentAvailablePermits;
        return bytes > settings.BytesPerHour || ToPermits(bytes, settings) > available ? TooManyBytes : null;
    }

    public void Dispose() => limiter.Dispose();

    private static Counter StoreCounter(HttpContext http) =>
        new(LimitedAction.Store, NetworkOf(AddressOf(http) ?? IPAddress.None));

    // A limiter counts in 32 bits, so under a large limit a permit stands for several bytes.
    private static int ToPermits(long bytes, RateLimitSettings settings)
    {
        var bytesPerPermit = (settings.BytesPerHour >> 30) + 1;
        return (int)(((bytes - 1) / bytesPerPermit) + 1);
    }

    private static RateLimitPartition<Counter> PartitionFor(Counter counter, RateLimitSettings settings) =>
        RateLimitPartition.GetFixedWindowLimiter(counter, _ => new FixedWindowRateLimiterOptions
        {
            PermitLimit =
                counter.Action == LimitedAction.Store ? ToPermits(settings.BytesPerHour, settings) : settings.PerMinute,
            Window = counter.Action == LimitedAction.Store ? TimeSpan.FromHours(1) : TimeSpan.FromMinutes(1),
        });

    // One IPv6 client has a whole /64 to pick addresses from.
    private static IPAddress NetworkOf(IPAddress address) =>
        address.AddressFamily == AddressFamily.InterNetworkV6
            ? new IPAddress([.. address.GetAddressBytes()[..8], .. new byte[8]])
            : address;

    private readonly record struct Counter(LimitedAction Action, IPAddress Network);
}
