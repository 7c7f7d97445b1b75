using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;

namespace FormState.Core.Localization;

/// <summary>FormState's own texts, from one JSON file for each language in the folder Texts.</summary>
internal static class Phrasebook
{
    private const string Folder = "Localization/Texts";

    private static readonly Dictionary<string, Lazy<Phrases>> ByLanguage = EmbeddedJson
        .NamesIn(Folder)
        .ToDictionary(
            language => language,
            language => new Lazy<Phrases>(() => Load(language)),
            StringComparer.OrdinalIgnoreCase
        );

    public static Phrases English => ByLanguage["en"].Value;

    public static IEnumerable<Phrases> All => ByLanguage.Values.Select(phrases => phrases.Value);

    public static Phrases For(CultureInfo culture)
    {
        var known = culture;
        while (known.Name.Length > 0 && !ByLanguage.ContainsKey(known.Name))
        {
            known = known.Parent;
        }

        return ByLanguage.GetValueOrDefault(known.Name)?.Value ?? English;
    }

    private static Phrases Load(string language)
    {
        var own = EmbeddedJson.Read($"{Folder}/{language}.json");
        return new Phrases(language, own, language == "en" ? own : English.Own);
    }
}

/// <summary>The texts of one language. English stands in for any that it lacks.</summary>
internal sealed class Phrases(string language, JsonMap own, JsonMap english)
{
    private static readonly string[] PluralForms = ["zero", "one", "two", "few", "many"];

    public string Language { get; } = language;

    public JsonMap Own { get; } = own;

    public bool IsEnglish => Own == english;

    public string this[string key] =>
        (Own.Find(key) ?? english.Find(key))?.AsString ?? throw new KeyNotFoundException($"There is no phrase {key}.");

    public string Format(string key, params ReadOnlySpan<object?> values) =>
        string.Format(CultureInfo.InvariantCulture, this[key], values);

    /// <summary>
    /// Such as "3 nights". A language's file says with a pattern which numbers take each of its forms.
    /// </summary>
    /// <param name="written">The number as the locale writes it.</param>
    public string Count(string unit, decimal number, string written)
    {
        Work.Spend(40);
        var digits = Math.Abs(number).ToString("G29", CultureInfo.InvariantCulture);
        var form = Array.Find(PluralForms, form =>
            Own.Find($"plural.{form}")?.AsString is { } pattern && Regex.IsMatch(digits, pattern)
        );
        var key = $"unit.{unit}.{form}";
        return Format(Own.Find(key) is null ? $"unit.{unit}.other" : key, written);
    }

    /// <summary>
    /// A label and then a hint. A label that is a question or ends in a colon needs nothing between them.
    /// </summary>
    public string Labelled(string label, string hint) =>
        label is [.., '?' or ':' or '.' or '!' or '؟' or '？' or '：' or '。']
            ? $"{label} {hint}"
            : Format("labelled", label, hint);

    /// <summary>The texts whose keys begin with a prefix, by the rest of their keys.</summary>
    public Dictionary<string, string> Under(string prefix) =>
        english
            .Members.Where(text => text.Key.StartsWith(prefix, StringComparison.Ordinal))
            .ToDictionary(text => text.Key[prefix.Length..], text => this[text.Key]);
}
