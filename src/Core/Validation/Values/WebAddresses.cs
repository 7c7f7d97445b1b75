using System.Text.RegularExpressions;
using FormState.Core.Budgets;

namespace FormState.Core.Validation.Values;

/// <summary>URLs with a host. The framework's parser accepts more than a form should, such as a file's path.</summary>
internal static partial class WebAddresses
{
    // The copies of a shorter one are gone before they add up.
    private const int LongAddress = 10_000;
    private const string UrlCharacter = @"([-\p{L}\p{N}\p{M}\p{Cs}._~!$&'()*+,;=:@/]|%[0-9A-Fa-f]{2})";

    /// <param name="schemes">Null for the registered ones.</param>
    public static bool IsUrl(string text, IReadOnlySet<string>? schemes)
    {
        var url = Url().Match(text);
        if (!url.Success || !(schemes ?? UriSchemes.Registered).Contains(url.Groups["scheme"].Value))
        {
            return false;
        }

        var ipv6 = url.Groups["ipv6"];
        return !ipv6.Success || Addresses.IsIPv6(ipv6.Value);
    }

    /// <summary>
    /// Escapes what follows the host, but for spaces and control characters, which no address bar gives.
    /// </summary>
    public static string EscapeAsBrowsersDo(string text)
    {
        // An escape makes nine characters of one, and the rule then reads those.
        Work.Spend(20 + (6L * text.Length), bytes: text.Length > LongAddress ? 60L * text.Length : 0);
        var origin = Origin().Match(text).Value;
        return origin + Unescaped().Replace(text[origin.Length..], character => Uri.EscapeDataString(character.Value));
    }

    // Atomic groups keep the match linear.
    [GeneratedRegex(
        @"^(?<scheme>[A-Za-z][-+.A-Za-z0-9]{0,40})://((?>([-\p{L}\p{N}._:]|%[0-9A-Fa-f]{2})+)@)?"
            + @"((?>[-\p{L}\p{N}\p{M}\p{So}\p{Cs}_]+(\.[-\p{L}\p{N}\p{M}\p{So}\p{Cs}_]+)*)\.?"
            + @"|\[(?<ipv6>[0-9A-Fa-f:.]{2,45})\])(:[0-9]+)?"
            + $@"(/(?>{UrlCharacter}*))?(\?(?>({UrlCharacter}|[?\[\]])*))?(#(?>({UrlCharacter}|\?)*))?\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Url();

    // With the character that ends it, which must not be escaped.
    [GeneratedRegex("^[^/?#]*(//[^/?#]*)?.?")]
    private static partial Regex Origin();

    [GeneratedRegex(@"[^\s\p{Cc}\p{Cs}A-Za-z0-9]+")]
    private static partial Regex Unescaped();
}
