using System.Globalization;
using System.Text;
using FormState.Core.Validation.Patterns;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules on the characters of a text.</summary>
internal static class TextRules
{
    public static IEnumerable<Rule> All() =>
        [
            Characters("alpha", value => value.AsString, IsLetter),
            Characters("alpha_num", ValueFacts.PlainText, rune => IsLetter(rune) || Rune.IsNumber(rune)),
            Characters("alpha_dash", ValueFacts.PlainText, rune =>
                IsLetter(rune) || Rune.IsNumber(rune) || rune.Value is '-' or '_'
            ),
            new("ascii", field => field.Value.AsText is { } text && Ascii.IsValid(text)),
            Rule.ForStrings("lowercase", text => Every(text, HasNoLowerCase)),
            Rule.ForStrings("uppercase", text => Every(text, HasNoUpperCase)),
            Affix("starts_with", wanted: true, (text, affix) => text.StartsWith(affix, StringComparison.Ordinal)),
            Affix("doesnt_start_with", wanted: false, (text, affix) =>
                text.StartsWith(affix, StringComparison.Ordinal)
            ),
            Affix("ends_with", wanted: true, (text, affix) => text.EndsWith(affix, StringComparison.Ordinal)),
            Affix("doesnt_end_with", wanted: false, (text, affix) => text.EndsWith(affix, StringComparison.Ordinal)),
            Words("min_words", "min", (count, bound) => count >= bound),
            Words("max_words", "max", (count, bound) => count <= bound),
            Matching("regex", wanted: true),
            Matching("not_regex", wanted: false),
        ];

    // The categories up to EnclosingMark are the letters and the marks.
    private static bool IsLetter(Rune rune) => Rune.GetUnicodeCategory(rune) <= UnicodeCategory.EnclosingMark;

    // The invariant mappings leave out Turkish letters, and those whose other case is several letters, such as ß.
    private static bool HasNoLowerCase(Rune rune) => Rune.ToLowerInvariant(rune) == rune && rune.Value != 'İ';

    private static bool HasNoUpperCase(Rune rune)
    {
        var isLigature = rune.Value is >= 0xfb00 and <= 0xfb06;
        var isLeftOut = isLigature || rune.Value is 'ß' or 'ı' or 'ſ' or 'ŉ' or 'ǰ' or 'ΐ' or 'ΰ';
        return Rune.ToUpperInvariant(rune) == rune && !isLeftOut;
    }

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

    private static Rule Characters(string name, Func<JsonData, string?> textOf, Func<Rune, bool> allowed) =>
        new(name, "mode?", arguments =>
        {
            var asciiOnly = arguments.Option("ascii");
            var message = asciiOnly ? $"{name}.ascii" : name;
            return field =>
            {
                if (textOf(field.Value) is not { } text)
                {
                    return false;
                }

                var passes = Every(text, allowed) && (!asciiOnly || Ascii.IsValid(text));
                return passes || field.Fail(message);
            };
        });

    private static Rule Affix(string name, bool wanted, Func<string, string, bool> has) =>
        new(name, "values+", arguments =>
        {
            string[] affixes = [.. arguments.Values.Where(affix => affix.Length > 0)];
            var steps = 2 + (affixes.Sum(affix => 16L + affix.Length) / 64);
            return field =>
            {
                // Null begins and ends with nothing.
                if (field.Value.IsNull)
                {
                    return !wanted;
                }

                field.Run.Budget.Spend(steps);
                return field.Value.PlainText() is { } text && affixes.Any(affix => has(text, affix)) == wanted;
            };
        });

    private static Rule Words(string name, string parameter, Func<int, int, bool> accepts) =>
        new(name, parameter, arguments =>
        {
            var bound = arguments.Count(0);
            return field => field.Value.AsText is { } text && accepts(CountWords(text), bound);
        });

    /// <summary>A word is whatever stands between spaces.</summary>
    private static int CountWords(string text) =>
        text.Where(
                (character, index) =>
                    !char.IsWhiteSpace(character) && (index == 0 || char.IsWhiteSpace(text[index - 1]))
            )
            .Count();

    private static Rule Matching(string name, bool wanted) =>
        new(name, "pattern", arguments => BindPattern(arguments, wanted)) { TakesWholeText = true };

    private static Test BindPattern(RuleArguments arguments, bool wanted)
    {
        var parsed = Pattern.Parse(arguments.Values[0]);
        if (parsed.Failed)
        {
            return arguments.Refuse(parsed.Problem.Message);
        }

        var pattern = parsed.Value;
        return field => field.Value.PlainText() is { } text && field.Run.Match(pattern, text) == wanted;
    }
}
