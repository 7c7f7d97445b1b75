using System.Globalization;

namespace FormState.Core.Localization;

/// <summary>A folder of texts with one JSON file a language. English stands in for whatever a language lacks.</summary>
internal sealed class Phrasebook(string folder)
{
    private readonly Dictionary<string, JsonMap> languages = EmbeddedJson.Load(folder);

    public static Phrasebook General { get; } = new("Localization/Texts");

    public Phrases For(CultureInfo culture)
    {
        var known = culture;
        while (known.Name.Length > 0 && !languages.ContainsKey(known.Name))
        {
            known = known.Parent;
        }

        return new Phrases(languages.GetValueOrDefault(known.Name), languages["en"]);
    }
}

/// <summary>The texts of one language.</summary>
internal readonly record struct Phrases(JsonMap? Own, JsonMap English)
{
    public string this[string key] => Find(key) ?? throw new KeyNotFoundException($"There is no phrase {key}.");

    public string? Find(string key) => (Own?.Find(key) ?? English.Find(key))?.AsString;

    public string Format(string key, params ReadOnlySpan<object?> values) =>
        string.Format(CultureInfo.InvariantCulture, this[key], values);
}
