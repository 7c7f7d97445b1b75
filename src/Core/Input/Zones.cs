using System.Collections.Frozen;

namespace FormState.Core.Input;

/// <summary>IANA zones from NodaTime's own database, so that every node agrees.</summary>
internal static class Zones
{
    private static readonly FrozenDictionary<string, string> Ids = DateTimeZoneProviders.Tzdb.Ids.ToFrozenDictionary(
        id => id,
        StringComparer.OrdinalIgnoreCase
    );

    public static DateTimeZone? Find(string id) =>
        Ids.TryGetValue(id.Trim(), out var exact) ? DateTimeZoneProviders.Tzdb[exact] : null;

    /// <summary>The zone of a member that has passed validation.</summary>
    public static DateTimeZone OrUtc(string? id) => Find(id ?? "") ?? DateTimeZone.Utc;

    /// <summary>
    /// A day's first moment. Where the clocks skip midnight, or the whole day, it is the moment after the gap.
    /// </summary>
    public static Instant StartOf(this DateTimeZone zone, LocalDate date)
    {
        var midnight = zone.MapLocal(date.AtMidnight());
        return midnight.Count > 0 ? midnight.First().ToInstant() : midnight.LateInterval.Start;
    }
}
