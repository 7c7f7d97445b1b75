using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation.Rules;

/// <summary>Rules for well-known text formats.</summary>
internal static partial class FormatRules
{
    public static IEnumerable<Rule> All() =>
    [
        new("email", "modes*", BindEmail),
        new("url", "values*", arguments =>
        {
            HashSet<string>? schemes = arguments.Values.Length == 0 ? null : new(arguments.Values.Select(scheme => scheme.Trim()), StringComparer.OrdinalIgnoreCase);
            return field => (field.Value.AsString is { } text && Addresses.IsUrl(text, schemes)) || field.Fail(schemes is null ? "url" : "url.schemes");
        }),
        Rule.OfString("ip", text => Addresses.IsIPv4(text) || Addresses.IsIPv6(text)),
        Rule.OfString("ipv4", Addresses.IsIPv4),
        Rule.OfString("ipv6", Addresses.IsIPv6),
        Rule.OfString("mac_address", MacAddress().IsMatch),
        Rule.OfString("hex_color", HexColor().IsMatch),
        Rule.OfString("ulid", Ulid().IsMatch),
        new("uuid", "version?", BindUuid),
        new("json", field => field.Value.AsText is { } text && IsJson(text)),
    ];

    private static Test BindEmail(RuleArguments arguments)
    {
        if (arguments.Values.FirstOrDefault(mode => mode.Trim() is "dns" or "spoof") is { } unsupported)
        {
            return arguments.Refuse(unsupported.Trim() == "dns" ? "`dns` needs the network, which the server never uses for user data." : "`spoof` is not supported.");
        }

        var modes = arguments.Options("rfc", "strict", "filter", "filter_unicode");
        var (strict, filtered, ascii) = (modes.Contains("strict"), modes.Overlaps(["filter", "filter_unicode"]), modes.Contains("filter"));
        return field => field.Value.AsString is { } text && Addresses.IsEmail(text, strict, filtered) && (!ascii || Ascii.IsValid(text));
    }

    private static Test BindUuid(RuleArguments arguments)
    {
        var version = arguments.Options("0", "1", "2", "3", "4", "5", "6", "7", "8", "nil", "max").FirstOrDefault();
        return field => field.Value.AsString is { } text && Uuid().IsMatch(text) && version switch
        {
            null => true,
            "0" or "nil" => !text.AsSpan().ContainsAnyExcept("0-"),
            "max" => !text.AsSpan().ContainsAnyExcept("fF-"),
            _ => text[14] == version[0] && "89abAB".Contains(text[19], StringComparison.Ordinal),
        };
    }

    private static bool IsJson(string text)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), new JsonReaderOptions { MaxDepth = 512 });
        try
        {
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"^([0-9A-Fa-f]{2}([:-])([0-9A-Fa-f]{2}\2){4}[0-9A-Fa-f]{2}|([0-9A-Fa-f]{4}\.){2}[0-9A-Fa-f]{4})\z")]
    private static partial Regex MacAddress();

    [GeneratedRegex(@"^#([0-9A-Fa-f]{3,4}|[0-9A-Fa-f]{6}|[0-9A-Fa-f]{8})\z")]
    private static partial Regex HexColor();

    [GeneratedRegex(@"^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}\z")]
    private static partial Regex Ulid();

    [GeneratedRegex(@"^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}\z")]
    private static partial Regex Uuid();
}
