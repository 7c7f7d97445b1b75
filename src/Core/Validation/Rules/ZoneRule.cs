using NodaTime.TimeZones;

namespace FormState.Core.Validation.Rules;

/// <summary>The timezone rule. Its parameters name one of PHP's groups of zones.</summary>
internal static class ZoneRule
{
    private static readonly string[] Regions =
    [
        "Africa",
        "America",
        "Antarctica",
        "Arctic",
        "Asia",
        "Atlantic",
        "Australia",
        "Europe",
        "Indian",
        "Pacific",
        "UTC",
    ];

    // The current zones, without their former names.
    private static readonly Dictionary<string, string> CountriesByZone = (
        TzdbDateTimeZoneSource.Default.ZoneLocations ?? []
    )
        .Select(place => (place.ZoneId, place.CountryCode))
        .Append(("UTC", ""))
        .ToDictionary();

    public static Test Bind(RuleArguments arguments)
    {
        var isInGroup = FindGroup([.. arguments.Values.Select(value => value.Trim().ToUpperInvariant())]);
        if (isInGroup is null)
        {
            return arguments.Refuse(
                $"Give all, all_with_bc, per_country with a country code, or one of {string.Join(", ", Regions)}."
            );
        }

        return field => field.Value.AsString is { } id && isInGroup(id);
    }

    private static Func<string, bool>? FindGroup(string[] parameters) =>
        parameters switch
        {
            [] or ["ALL"] => CountriesByZone.ContainsKey,
            ["ALL_WITH_BC"] => TzdbDateTimeZoneSource.Default.CanonicalIdMap.ContainsKey,
            ["PER_COUNTRY", { Length: 2 } country] => id => CountriesByZone.GetValueOrDefault(id) == country,
            [var region] => FindRegion(region),
            _ => null,
        };

    private static Func<string, bool>? FindRegion(string name)
    {
        var region = Array.Find(Regions, known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
        return region is null
            ? null
            : id => CountriesByZone.ContainsKey(id) && id.StartsWith(region, StringComparison.Ordinal);
    }
}
