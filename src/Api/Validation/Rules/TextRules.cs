using System.Globalization;
using System.Text;
using FormState.Api.Validation.Patterns;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation.Rules;

/// <summary>Rules on the characters of a text.</summary>
internal static class TextRules
{
    public static IEnumerable<Rule> All() =>
    [
        Characters("alpha", value => value.AsString, IsLetter),
        Characters("alpha_num", ValueFacts.Text, rune => IsLetter(rune) || Rune.IsNumber(rune)),
        Characters("alpha_dash", ValueFacts.Text, rune => IsLetter(rune) || Rune.IsNumber(rune) || rune.Value is '-' or '_'),
        new("ascii", field => field.Value.AsText is { } text && Ascii.IsValid(text)),
        Rule.OfString("lowercase", text => Every(text, rune => Rune.ToLowerInvariant(rune) == rune && rune.Value != 'İ')),
        // ß and the ligatures have only an upper case of several letters, which ToUpperInvariant leaves out.
        Rule.OfString("uppercase", text => Every(text, rune => Rune.ToUpperInvariant(rune) == rune && rune.Value is not ('ß' or 'ı' or 'ſ' or 'ŉ' or 'ǰ' or 'ΐ' or 'ΰ' or (>= 0xfb00 and <= 0xfb06)))),
        Affix("starts_with", wanted: true, (text, affix) => text.StartsWith(affix, StringComparison.Ordinal)),
        Affix("doesnt_start_with", wanted: false, (text, affix) => text.StartsWith(affix, StringComparison.Ordinal)),
        Affix("ends_with", wanted: true, (text, affix) => text.EndsWith(affix, StringComparison.Ordinal)),
        Affix("doesnt_end_with", wanted: false, (text, affix) => text.EndsWith(affix, StringComparison.Ordinal)),
        Matching("regex", wanted: true),
        Matching("not_regex", wanted: false),
    ];

    private static bool IsLetter(Rune rune) => Rune.GetUnicodeCategory(rune) <= UnicodeCategory.EnclosingMark;

    private static bool Every(string text, Func<Rune, bool> test)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            if (!test(rune))
            {
                return false;
            }
        }

        return true;
    }

    private static Rule Characters(string name, Func<JsonData, string?> textOf, Func<Rune, bool> allowed) => new(name, "mode?", arguments =>
    {
        var asciiOnly = arguments.Option("ascii");
        return field => textOf(field.Value) is { } text && ((Every(text, allowed) && (!asciiOnly || Ascii.IsValid(text))) || field.Fail(asciiOnly ? $"{name}.ascii" : name));
    });

    private static Rule Affix(string name, bool wanted, Func<string, string, bool> has) => new(name, "values+", arguments =>
    {
        string[] affixes = [.. arguments.Values.Where(affix => affix.Length > 0)];
        var cost = affixes.Sum(affix => 8L + affix.Length);
        return field => field.Value.Text() is { } text && field.Run.Spend(cost) && affixes.Any(affix => has(text, affix)) == wanted;
    });

    private static Rule Matching(string name, bool wanted) => new(name, "pattern", arguments =>
    {
        var pattern = Pattern.Parse(arguments.Values[0], out var error);
        return pattern is null ? arguments.Refuse(error) : field => field.Value.Text() is { } text && field.Run.Match(pattern, text) == wanted;
    })
    { TakesWholeText = true };
}
