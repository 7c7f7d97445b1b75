using System.Text.RegularExpressions;
using FormState.Api.Http.Errors;
using FormState.Api.Validation.Dates;
using FormState.Api.Validation.Values;
using NodaTime.TimeZones;

namespace FormState.Api.Validation.Rules;

internal static partial class DateRules
{
    public const string FormatRule = "date_format";

    private static readonly string[] Regions = ["Africa", "America", "Antarctica", "Arctic", "Asia", "Atlantic", "Australia", "Europe", "Indian", "Pacific", "UTC"];
    private static readonly Dictionary<string, string> CountriesByZone = TzdbDateTimeZoneSource.Default.ZoneLocations!
        .Select(place => (place.ZoneId, place.CountryCode)).Append(("UTC", "")).ToDictionary();

    public static IEnumerable<Rule> All() =>
    [
        new("date", field => field.Value.AsText is { } text && DateText.ReadAbsolute(text, field.Run.Zone) is not null),
        new(FormatRule, "format+", BindFormat),
        Compared("after", order => order > 0),
        Compared("after_or_equal", order => order >= 0),
        Compared("before", order => order < 0),
        Compared("before_or_equal", order => order <= 0),
        Compared("date_equals", order => order == 0, passesAlone: false),
        new("timezone", "values*", BindZone),
    ];

    private static Test BindFormat(RuleArguments arguments)
    {
        DateFormat[] formats = [.. arguments.Values.Select(DateFormat.Parse).OfType<DateFormat>()];
        if (formats.Length < arguments.Values.Length)
        {
            return arguments.Refuse(DateFormat.Advice);
        }

        arguments.DateFormat = formats[0];
        return field => field.Value.AsText is { } text && field.Run.Spend(formats.Length * 100L) && formats.Any(format => format.Read(text, field.Run.Zone) is not null);
    }

    private static Rule Compared(string name, Func<int, bool> accepts, bool passesAlone = true) => new(name, "date", arguments =>
    {
        var parameter = arguments.Values[0];
        var isDate = Read(parameter, arguments.FieldFormat, Instant.FromUtc(2000, 1, 1, 0, 0), DateTimeZone.Utc) is not null;
        if (!isDate && LooksLikeDate().IsMatch(parameter))
        {
            return arguments.Refuse($"{Wording.Quote(parameter)} is not a real date, nor a relative one such as `+3 days`.");
        }

        var (other, boundFormat) = (isDate ? null : arguments.Field(0), arguments.FieldFormat);
        Func<ValidationRun, object?> fixedBound = run => Read(parameter, boundFormat, run.Now, run.Zone);
        return field =>
        {
            var (run, format) = (field.Run, field.Rules.DateFormat);
            if (Read(field.Value.AsText, format, run.Now, run.Zone) is not { } mine)
            {
                return false;
            }

            var theirs = other is null ? (long?)run.Once(fixedBound) : Read(field.Resolve(other)?.AsText, field.RulesOf(other)?.DateFormat ?? format, run.Now, run.Zone);
            // A missing or unreadable other field is for its own rules to report.
            return theirs is { } bound ? accepts(mine.CompareTo(bound)) : other is not null && (format is null ? passesAlone : field.Resolve(other).IsEmpty());
        };
    });

    /// <summary>Whole seconds since 1970.</summary>
    private static long? Read(string? text, DateFormat? format, Instant now, DateTimeZone zone) =>
        text is null ? null : format?.Read(text, zone) ?? DateText.ReadAbsolute(text, zone) ?? RelativeDates.Read(text, now, zone)?.ToUnixTimeSeconds();

    private static Test BindZone(RuleArguments arguments)
    {
        Func<string, bool>? accepts = arguments.Values.Select(value => value.Trim().ToUpperInvariant()).ToArray() switch
        {
            [] or ["ALL"] => CountriesByZone.ContainsKey,
            ["ALL_WITH_BC"] => TzdbDateTimeZoneSource.Default.CanonicalIdMap.ContainsKey,
            ["PER_COUNTRY", { Length: 2 } country] => id => CountriesByZone.GetValueOrDefault(id) == country,
            [var given] when Array.Find(Regions, region => region.Equals(given, StringComparison.OrdinalIgnoreCase)) is { } region =>
                id => CountriesByZone.ContainsKey(id) && id.StartsWith(region, StringComparison.Ordinal),
            _ => null,
        };
        return accepts is null
            ? arguments.Refuse($"Give all, all_with_bc, per_country with a country code, or one of {string.Join(", ", Regions)}.")
            : field => field.Value.AsString is { } id && accepts(id);
    }

    [GeneratedRegex(@"^\s*([-+]|[0-9]+[-/.: ][0-9]|(next|last|now|today|[0-9]+) )")]
    private static partial Regex LooksLikeDate();
}
