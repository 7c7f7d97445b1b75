using System.Collections.Frozen;

namespace FormState.Api.Http.Input;

/// <summary>IANA zones from NodaTime's own database, so that every node agrees.</summary>
internal static class Zones
{
    private static readonly FrozenDictionary<string, string> Ids = DateTimeZoneProviders.Tzdb.Ids.ToFrozenDictionary(id => id, StringComparer.OrdinalIgnoreCase);

    public static DateTimeZone? Find(string id) => Ids.TryGetValue(id.Trim(), out var exact) ? DateTimeZoneProviders.Tzdb[exact] : null;

    /// <summary>The zone of a member that has passed validation.</summary>
    public static DateTimeZone OrUtc(string? id) => (id is null ? null : Find(id)) ?? DateTimeZone.Utc;

    /// <summary>A day's first moment. Where the clocks skip midnight, or the whole day, it is the moment after the gap.</summary>
    public static Instant StartOf(this DateTimeZone zone, LocalDate date) =>
        zone.MapLocal(date.AtMidnight()) is { Count: > 0 } mapping ? mapping.First().ToInstant() : zone.MapLocal(date.AtMidnight()).LateInterval.Start;
}
