using System.Text.RegularExpressions;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules for numbers that carry check digits. They may be typed in groups.</summary>
internal static partial class ChecksumRules
{
    // The countries of the IBAN registry, by the length of their numbers.
    private static readonly Dictionary<string, int> IbanLengths = new (int Length, string Countries)[]
    {
        (15, "NO"),
        (16, "BE"),
        (18, "DK FI FK FO GL NL SD"),
        (19, "MK SI"),
        (20, "AT BA EE KZ LT LU MN XK"),
        (21, "CH HR LI LV"),
        (22, "BG BH CR DE GB GE IE ME RS VA"),
        (23, "AE GI IL IQ OM SO TL"),
        (24, "AD CZ ES MD PK RO SA SE SK TN VG"),
        (25, "LY PT ST"),
        (26, "IS TR"),
        (27, "BI DJ FR GR IT MC MR SM"),
        (28, "AL AZ BY CY DO GT HN HU LB NI PL SV"),
        (29, "BR EG PS QA UA"),
        (30, "JO KW MU YE"),
        (31, "MT SC"),
        (32, "LC"),
        (33, "RU"),
    }
        .SelectMany(entry => entry.Countries.Split(' ').Select(country => (country, entry.Length)))
        .ToDictionary();

    public static IEnumerable<Rule> All() =>
        [
            Rule.ForStrings("iban", text => IsIban(WithoutGroups(text).ToUpperInvariant())),
            new("luhn", field =>
                field.Value.AsText is { } text && !text.StartsWith('-') && HasLuhnDigit(WithoutGroups(text))
            ),
        ];

    private static string WithoutGroups(string text) =>
        string.Concat(text.Where(character => character != '-' && !char.IsWhiteSpace(character)));

    /// <summary>
    /// ISO 13616: with its first four characters at the end, and letters as 10 to 35, it leaves 1 by 97.
    /// </summary>
    private static bool IsIban(string iban)
    {
        if (!IbanShape().IsMatch(iban) || IbanLengths.GetValueOrDefault(iban[..2]) != iban.Length)
        {
            return false;
        }

        var remainder = 0;
        foreach (var character in iban[4..] + iban[..4])
        {
            var value = char.IsAsciiDigit(character) ? character - '0' : character - 'A' + 10;
            remainder = ((remainder * (value < 10 ? 10 : 100)) + value) % 97;
        }

        return remainder == 1;
    }

    /// <summary>Every second digit from the right is doubled, and the sum of all digits then ends in 0.</summary>
    private static bool HasLuhnDigit(string digits)
    {
        if (digits.Length < 2 || !digits.All(char.IsAsciiDigit))
        {
            return false;
        }

        var values = digits.Reverse().Select((digit, place) => (digit - '0') * (1 + (place % 2)));
        return values.Sum(value => (long)(value / 10) + (value % 10)) % 10 == 0;
    }

    // The check digits 00, 01 and 99 leave the same as 97, 98 and 02, but are never given out.
    [GeneratedRegex(@"^[A-Z]{2}(?!00|01|99)[0-9]{2}[A-Z0-9]+\z")]
    private static partial Regex IbanShape();
}
