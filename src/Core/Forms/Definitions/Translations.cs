using System.Collections.Concurrent;
using System.Globalization;
using FormState.Core.Budgets;
using FormState.Core.Localization;

namespace FormState.Core.Forms.Definitions;

/// <summary>Finds the translations of a form that suit a locale.</summary>
internal sealed class Translations(Form form)
{
    // Callers choose the languages, and a hundred translations can be combined in many ways.
    private const int MaxKept = 12;

    private readonly ConcurrentDictionary<string, FormTexts> byLanguages = new();
    private readonly string[] translated = [.. form.Definition.Translations?.Keys ?? []];

    public string OwnLanguage { get; } =
        string.IsNullOrWhiteSpace(form.Definition.Language) ? "en" : form.Definition.Language;

    public IReadOnlyList<string> Languages => [.. translated.Prepend(OwnLanguage).Distinct()];

    /// <summary>About how many languages' texts it may keep.</summary>
    public int MostKept => Math.Min(MaxKept, 1 + translated.Length);

    public FormTexts For(Locale locale)
    {
        var languages = translated.Length == 0 || !locale.IsStated ? [] : Choose(locale);
        var key = string.Join(' ', languages);
        if (byLanguages.TryGetValue(key, out var known))
        {
            return known;
        }

        var kept = byLanguages.Keys.ToArray();
        if (kept.Length >= MaxKept)
        {
            byLanguages.TryRemove(kept[Random.Shared.Next(kept.Length)], out _);
        }

        return byLanguages.GetOrAdd(key, _ => Work.ForFree(() => new FormTexts(form, languages)));
    }

    /// <summary>The locale's tag and the ever wider ones that it falls under: zh-TW, zh-Hant, zh.</summary>
    private static List<string> WiderTags(Locale locale)
    {
        List<string> tags = [locale.Tag];
        for (CultureInfo culture = locale.Data.Culture; culture.Name.Length > 0; culture = culture.Parent)
        {
            tags.Add(culture.Name);
        }

        return tags;
    }

    /// <summary>How near a language is to the tags. 0 is the nearest, and null stands for another language.</summary>
    private static int? Distance(string language, List<string> wanted)
    {
        Work.Spend(6);
        if (LocaleCatalog.Find(language) is not { } offered)
        {
            return null;
        }

        var index = wanted.FindIndex(tag => tag.Equals(offered.Tag, StringComparison.OrdinalIgnoreCase));
        if (index >= 0)
        {
            return index;
        }

        // Portugal's translation serves a Brazilian better than none.
        var shared = wanted.FindIndex(WiderTags(offered).Contains);
        return shared < 0 ? null : wanted.Count + shared;
    }

    /// <summary>The nearest first. Those that are no nearer than the form's own language are not needed.</summary>
    private string[] Choose(Locale locale)
    {
        var wanted = WiderTags(locale);
        var ownDistance = Distance(OwnLanguage, wanted) ?? int.MaxValue;
        return
        [
            .. translated
                .Where(language => Distance(language, wanted) <= ownDistance)
                .OrderBy(language => Distance(language, wanted)),
        ];
    }
}
