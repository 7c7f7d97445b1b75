using System.Text.Json;
using FormState.Contracts.Validation;
using FormState.Core.Errors;
using NodaTime.Text;

namespace FormState.Core.Input;

/// <summary>The clean form of each kind of single value.</summary>
internal static class ScalarNormalizer
{
    public static Reading Read(JsonData data, Type type, DateTimeZone? zone)
    {
        var text = data.AsText?.Trim() ?? "";
        return type switch
        {
            _ when type == typeof(string) => ReadText(data),
            _ when type == typeof(bool) => ReadFlag(data),
            _ when type == typeof(int) => ReadWholeNumber(text, int.MaxValue),
            _ when type == typeof(long) => ReadWholeNumber(text, long.MaxValue),
            _ when type == typeof(decimal) => ReadNumber(text),
            _ when type == typeof(LocalDate) => ReadDate(text, zone),
            _ when type == typeof(YearMonth) => ReadMonth(text, zone),
            _ when type == typeof(Instant) => ReadInstant(text),
            _ when type == typeof(RuleList) => ReadRules(data),
            { IsEnum: true } => ReadChoice(text, WireNames.All(type)),
            _ => throw new NotSupportedException($"No clean form is defined for {type}."),
        };
    }

    public static bool? ReadBoolean(JsonData data)
    {
        if (data.Kind is JsonValueKind.True or JsonValueKind.False)
        {
            return data.Kind == JsonValueKind.True;
        }

        return data.AsText?.Trim().ToLowerInvariant() switch
        {
            "true" or "1" or "on" or "yes" => true,
            "false" or "0" or "off" or "no" => false,
            _ => null,
        };
    }

    private static Reading Accept(JsonData value) => new(value, "");

    private static Reading Refuse(string advice) => new(null, advice);

    private static Reading ReadText(JsonData data) =>
        data.AsText is { } text ? Accept(JsonData.Of(text)) : Refuse("Send text.");

    private static Reading ReadFlag(JsonData data) =>
        ReadBoolean(data) is { } flag ? Accept(JsonData.Of(flag)) : Refuse("Send true or false.");

    private static Reading ReadWholeNumber(string text, long max) =>
        Decimals.Parse(text) switch
        {
            { } number when Math.Abs(number) > max => Refuse(
                $"Send a whole number no larger than {Wording.Number(max)}."
            ),
            { } number when decimal.IsInteger(number) => Accept(JsonData.Of((long)number)),
            _ => Refuse("Send a whole number."),
        };

    private static Reading ReadNumber(string text) =>
        Decimals.Parse(text) is { } number
            ? Accept(JsonData.Of(number))
            : Refuse("Send a number such as 1234.5, with no grouping, between 1e-28 and 7.9e28 in size.");

    private static Reading ReadDate(string text, DateTimeZone? zone) =>
        LenientDates.ReadDate(text, zone) is { } date
            ? Accept(JsonData.Of(IsoDate.Format(date)))
            : RefuseDate(text, "Send a real date as YYYY-MM-DD.");

    private static Reading ReadMonth(string text, DateTimeZone? zone) =>
        LenientDates.ReadMonth(text, zone) is { } month
            ? Accept(JsonData.Of(YearMonthPattern.Iso.Format(month)))
            : RefuseDate(text, "Send a month as YYYY-MM.");

    private static Reading RefuseDate(string text, string advice) =>
        LenientDates.WhyNotReadable(text) is { } cause
            ? Refuse($"{Wording.Quote(text)} {cause}. {advice}")
            : Refuse(advice);

    private static Reading ReadInstant(string text) =>
        LenientDates.ReadInstant(text) is { } instant
            ? Accept(JsonData.Of(InstantPattern.ExtendedIso.Format(instant)))
            : Refuse("Send an instant with its offset, such as 2026-04-15T10:00:00Z.");

    private static Reading ReadRules(JsonData data)
    {
        var isListOfTexts = data is JsonList rules && rules.Values.All(rule => rule.AsString is not null);
        return isListOfTexts || data.AsString is not null
            ? Accept(data)
            : Refuse("Send a list of rules, or one string with | between them.");
    }

    private static Reading ReadChoice(string text, string[] names)
    {
        var folded = WireNames.Fold(text);
        var match = Array.Find(names, name => name.Equals(folded, StringComparison.OrdinalIgnoreCase));
        if (match is not null)
        {
            return Accept(JsonData.Of(match));
        }

        var advice = $"Send one of {string.Join(", ", names)}.";
        return Refuse(
            Suggestions.FindNearest(text, names) is { } nearest ? $"{advice} Did you mean `{nearest}`?" : advice
        );
    }

    /// <summary>The clean value, or null with advice on what to send.</summary>
    public readonly record struct Reading(JsonData? Value, string Advice);
}
