namespace FormState.Api.Storage;

/// <summary>Times are stored as microseconds since 1970, which sort and compare alike on both databases.</summary>
internal static class Microseconds
{
    public static long From(Instant instant) => instant.ToUnixTimeTicks() / 10;

    public static Instant ToInstant(long microseconds) => Instant.FromUnixTimeTicks(microseconds * 10);

    /// <summary>The clock's time, as it will read after being stored.</summary>
    public static Instant Now(this IClock clock) => ToInstant(From(clock.GetCurrentInstant()));
}
