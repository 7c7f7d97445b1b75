using System.Text.Json;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Contracts.Validation;
using NodaTime.Text;

namespace FormState.Api.Http.Input;

/// <summary>The clean form of each kind of single value.</summary>
internal static class CleanScalars
{
    /// <summary>The clean value, or null with advice on what to send.</summary>
    public static JsonData? Rewrite(JsonData data, Type type, DateTimeZone? zone, out string advice)
    {
        var text = data.AsText?.Trim() ?? "";
        (JsonData? Clean, string Advice) read = type switch
        {
            _ when type == typeof(string) => (data.AsText is { } given ? JsonData.Of(given) : null, "Send text."),
            _ when type == typeof(bool) => (ReadBoolean(data) is { } flag ? JsonData.Of(flag) : null, "Send true or false."),
            _ when type == typeof(int) => Whole(text, int.MaxValue),
            _ when type == typeof(long) => Whole(text, long.MaxValue),
            _ when type == typeof(decimal) => (
                DecimalConverter.Parse(text) is { } number ? JsonData.Of(number) : null,
                "Send a number such as 1234.5, with no grouping, between 1e-28 and 7.9e28 in size."),
            _ when type == typeof(LocalDate) => Date(text, LenientDates.ReadDate(text, zone), IsoDate.Length, "Send a real date as YYYY-MM-DD."),
            _ when type == typeof(YearMonth) => Date(text, LenientDates.ReadMonth(text, zone), "YYYY-MM".Length, "Send a month as YYYY-MM."),
            _ when type == typeof(Instant) => (
                LenientDates.ReadInstant(text) is { } instant ? JsonData.Of(InstantPattern.ExtendedIso.Format(instant)) : null,
                "Send an instant with its offset, such as 2026-04-15T10:00:00Z."),
            _ when type == typeof(RuleList) => (
                data.AsString is not null || (data is JsonList rules && rules.Values.All(rule => rule.AsString is not null)) ? data : null,
                "Send a list of rules, or one string with | between them."),
            { IsEnum: true } => Choice(text, WireNames.AllOf(type)),
            _ => throw new NotSupportedException($"No clean form is defined for {type}."),
        };
        advice = read.Advice;
        return read.Clean;
    }

    public static bool? ReadBoolean(JsonData data) => data.Kind switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        _ => data.AsText?.Trim().ToLowerInvariant() switch
        {
            "true" or "1" or "on" or "yes" => true,
            "false" or "0" or "off" or "no" => false,
            _ => null,
        },
    };

    private static (JsonData?, string) Whole(string text, long most) => DecimalConverter.Parse(text) switch
    {
        { } number when Math.Abs(number) > most => (null, $"Send a whole number no larger than {Wording.Number(most)}."),
        { } number when decimal.IsInteger(number) => (JsonData.Of((long)number), ""),
        _ => (null, "Send a whole number."),
    };

    private static (JsonData?, string) Date(string text, LocalDate? date, int length, string advice) =>
        date is { } day ? (JsonData.Of(IsoDate.Format(day)[..length]), "")
        : (null, LenientDates.IsAmbiguous(text) ? $"{Wording.Quote(text)} is ambiguous, since the day or the month may come first. {advice}" : advice);

    private static (JsonData?, string) Choice(string text, string[] names)
    {
        var folded = WireNames.Fold(text);
        return Array.Find(names, name => name.Equals(folded, StringComparison.OrdinalIgnoreCase)) is { } match
            ? (JsonData.Of(match), "")
            : (null, $"Send one of {string.Join(", ", names)}.{(text.Length > 0 && names.Length > 1 ? $" {Wording.Suggest(text, names)}" : "")}");
    }
}
