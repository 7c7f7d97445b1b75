using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules for well-known text formats.</summary>
internal static partial class FormatRules
{
    public static IEnumerable<Rule> All() =>
        [
            new("email", "modes*", BindEmail),
            new("url", "values*", BindUrl),
            Rule.ForStrings("ip", text => Addresses.IsIPv4(text) || Addresses.IsIPv6(text)),
            Rule.ForStrings("ipv4", Addresses.IsIPv4),
            Rule.ForStrings("ipv6", Addresses.IsIPv6),
            Rule.ForStrings("mac_address", MacAddress().IsMatch),
            Rule.ForStrings("hex_color", HexColor().IsMatch),
            Rule.ForStrings("ulid", Ulid().IsMatch),
            Rule.ForStrings("base64", IsBase64),
            new("encoding", "encoding", BindEncoding),
            new("uuid", "version?", BindUuid),
            new("json", field => field.Value.AsText is { } text && IsJson(text)),
        ];

    private static Test BindEmail(RuleArguments arguments)
    {
        var unsupported = arguments.Values.Select(mode => mode.Trim()).FirstOrDefault(mode => mode is "dns" or "spoof");
        if (unsupported == "dns")
        {
            return arguments.Refuse(
                $"`dns` needs the network, which the server never uses for user data. {RuleCatalog.SkipAdvice}"
            );
        }

        if (unsupported == "spoof")
        {
            return arguments.Refuse($"`spoof` is not supported. {RuleCatalog.SkipAdvice}");
        }

        var modes = arguments.Options("rfc", "strict", "filter", "filter_unicode");
        var strict = modes.Contains("strict");
        var asciiOnly = modes.Contains("filter");
        var filtered = asciiOnly || modes.Contains("filter_unicode");
        return field =>
            field.Value.AsString is { } text
            && Addresses.IsEmail(text, strict, filtered)
            && (!filtered || Ascii.IsValid(asciiOnly ? text : text[text.LastIndexOf('@')..]));
    }

    /// <summary>As in Laravel, only the one spelling that encoding would give passes.</summary>
    private static bool IsBase64(string text)
    {
        var bytes = new byte[text.Length];
        return Convert.TryFromBase64String(text, bytes, out var length)
            && Convert.ToBase64String(bytes, 0, length) == text;
    }

    /// <summary>As in Laravel, the text's bytes, which are UTF-8 in JSON, must be valid in the encoding.</summary>
    private static Test BindEncoding(RuleArguments arguments)
    {
        var name = arguments.Values[0].Trim();
        if (FindEncoding(name) is not { } encoding)
        {
            return arguments.Refuse($"{Wording.Quote(name)} is not a known encoding.");
        }

        bool IsValid(JsonData value) =>
            value is JsonContainer container
                ? container.Values.All(IsValid)
                : CanDecode(Encoding.UTF8.GetBytes(value.AsText ?? ""), encoding);
        return field => IsValid(field.Value);
    }

    private static bool CanDecode(byte[] bytes, Encoding encoding)
    {
        try
        {
            encoding.GetCharCount(bytes);
            return true;
        }
        catch (DecoderFallbackException)
        {
            Work.Spend(Work.ExceptionSteps);
            return false;
        }
    }

    private static Encoding? FindEncoding(string name)
    {
        Work.Spend(Work.ExceptionSteps);
        try
        {
            var encoder = EncoderFallback.ExceptionFallback;
            var decoder = DecoderFallback.ExceptionFallback;
            var label = name.ToUpperInvariant() switch
            {
                "UTF8" => "utf-8",
                "SJIS" => "shift_jis",
                _ => name,
            };
            return CodePagesEncodingProvider.Instance.GetEncoding(label, encoder, decoder)
                ?? Encoding.GetEncoding(label, encoder, decoder);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static Test BindUrl(RuleArguments arguments)
    {
        var schemes = arguments.Values.Length == 0 ? null : arguments.CaseInsensitiveSet();
        var message = schemes is null ? "url" : "url.schemes";
        return field =>
        {
            var isUrl = field.Value.AsString is { } text && WebAddresses.IsUrl(text, schemes);
            return isUrl || field.Fail(message);
        };
    }

    private static Test BindUuid(RuleArguments arguments)
    {
        var version = arguments.Options("0", "1", "2", "3", "4", "5", "6", "7", "8", "nil", "max").FirstOrDefault();
        return field => field.Value.AsString is { } text && Uuid().IsMatch(text) && HasVersion(text, version);
    }

    // In xxxxxxxx-xxxx-Vxxx-Rxxx-xxxxxxxxxxxx, V is the version, and R from 8 to b marks the variant of RFC 9562.
    private static bool HasVersion(string uuid, string? version) =>
        version switch
        {
            null => true,
            "0" or "nil" => !uuid.AsSpan().ContainsAnyExcept("0-"),
            "max" => !uuid.AsSpan().ContainsAnyExcept("fF-"),
            _ => uuid[14] == version[0] && "89abAB".Contains(uuid[19], StringComparison.Ordinal),
        };

    private static bool IsJson(string text)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), new JsonReaderOptions { MaxDepth = 512 });
        try
        {
            return reader.Read() && reader.TrySkip() && !reader.Read();
        }
        catch (JsonException)
        {
            Work.Spend(Work.ExceptionSteps);
            return false;
        }
    }

    [GeneratedRegex(
        @"^([0-9A-Fa-f]{2}([:-])([0-9A-Fa-f]{2}\2){4}[0-9A-Fa-f]{2}|([0-9A-Fa-f]{4}\.){2}[0-9A-Fa-f]{4})\z"
    )]
    private static partial Regex MacAddress();

    [GeneratedRegex(@"^#([0-9A-Fa-f]{3,4}|[0-9A-Fa-f]{6}|[0-9A-Fa-f]{8})\z")]
    private static partial Regex HexColor();

    [GeneratedRegex(@"^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}\z")]
    private static partial Regex Ulid();

    [GeneratedRegex(@"^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}\z")]
    private static partial Regex Uuid();
}
