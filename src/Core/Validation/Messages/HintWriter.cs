using System.Globalization;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation.Dates;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Validation.Messages;

/// <summary>Words one failure without its label, with numbers and dates as the locale writes them.</summary>
/// <param name="findValue">Gives a placeholder's text, as a message would have it.</param>
internal sealed class HintWriter(Field field, Check check, Func<string, string?> findValue)
{
    private const int MaxValueLength = 2_000;
    private const string Images = "JPEG, PNG, GIF, WebP, BMP, AVIF";

    private static readonly Dictionary<string, string> Examples = new()
    {
        ["ip"] = "192.0.2.1",
        ["ipv4"] = "192.0.2.1",
        ["ipv6"] = "2001:db8::1",
        ["mac_address"] = "00:00:5E:00:53:01",
        ["hex_color"] = "#1a73e8",
        ["ulid"] = "01JB2Y4T8QZ6N3V5W7X9A0C1DE",
        ["uuid"] = "5d1f0c9e-2b7a-4e63-8a41-c09b7e6d3f12",
        ["json"] = """{"a": 1}""",
        ["base64"] = "aGVsbG8=",
        ["timezone"] = "Europe/Paris",
    };

    private readonly Locale locale = field.Run.Options.Locale;
    private readonly Phrases phrases = field.Run.Options.Locale.Data.Phrases;
    private readonly (string Name, string Text)[] chosen = field.ChosenMessage?.Placeholders ?? [];
    private readonly bool namesField = check.Fields?.Count > 0 && field.ChosenMessage?.Placeholders.Length is null or 0;

    public string Write(string messageKey)
    {
        // Some failures bring advice that is in the right language already.
        if (findValue("advice") is { } advice)
        {
            return advice;
        }

        var hint = Hints.For(messageKey);
        return phrases.Format($"hint.{hint.Key}", [.. hint.Placeholders.Select(name => Fill(name, hint))]);
    }

    private static decimal? ParseNumber(string text)
    {
        Work.Spend(text.Length / 8);
        var styles = NumberStyles.Float | NumberStyles.AllowThousands;
        return decimal.TryParse(text, styles, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private string Fill(string placeholder, Hint hint) =>
        placeholder switch
        {
            "example" => Examples[check.Rule.Name],
            "images" => Images,
            "imagesOrSvg" => $"{Images}, SVG",
            "bound" when namesField => Quote(findValue("value")),
            "bound" => WriteBound(hint),
            "min" => WriteNumber(check.Parameters[0]),
            "date" => WriteDate(findValue("date") ?? ""),
            "other" or "others" => Quote(findValue(placeholder)),
            _ => Wording.Shorten(findValue(placeholder) ?? "", MaxValueLength),
        };

    private string Quote(string? label) => phrases.Format("quoted", label);

    private string WriteNumber(string text) =>
        ParseNumber(text) is { } number
            ? locale.Data.Number(number, number.Scale)
            : Wording.Shorten(text, MaxValueLength);

    private string WriteBound(Hint hint)
    {
        var text = chosen.Length > 0 ? chosen[^1].Text : check.Parameters[^1];
        if (hint.Unit is null || ParseNumber(text) is not { } count)
        {
            return WriteNumber(text);
        }

        return locale.Data.Count(findValue("unit") ?? hint.Unit, count + hint.Beyond);
    }

    private string WriteDate(string text)
    {
        if (namesField)
        {
            return Quote(text);
        }

        // A time of day stays as it is, and so does a phrase such as "tomorrow" for those who can read it.
        var isTime = text.Contains(':', StringComparison.Ordinal);
        var date = IsoDate.Parse(text);
        if (date is null && !isTime && !phrases.IsEnglish && field.Rules.DateFormat is null)
        {
            var zone = field.Run.Zone;
            date = RelativeDates.Read(text, field.Run.Now, zone)?.InZone(zone).Date;
        }

        return date is { } day ? locale.DateInMessage(day) : text;
    }
}
