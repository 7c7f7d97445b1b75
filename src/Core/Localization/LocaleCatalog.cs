using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;
using BitFaster.Caching.Lru;
using FormState.Core.Budgets;

namespace FormState.Core.Localization;

/// <summary>Finds the locale of a tag, or of an Accept-Language header.</summary>
internal static partial class LocaleCatalog
{
    private const int MaxTagLength = 100;
    private const int MaxHeaderLength = 1_000;

    private static readonly string[] WeekdayKeys = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];
    private static readonly Dictionary<string, string> FormerCodes = new()
    {
        ["iw"] = "he",
        ["in"] = "id",
        ["ji"] = "yi",
        ["tl"] = "fil",
        ["mo"] = "ro",
    };

    private static readonly ConcurrentDictionary<string, LocaleData> DataByCulture = new();
    private static readonly FastConcurrentLru<string, Locale?> ByTag = new(1_024);
    private static readonly FastConcurrentLru<string, Locale?> ByHeader = new(256);

    /// <summary>English, with weeks that start on Monday.</summary>
    public static Locale Unstated => field ??= new Locale("en", CldrSupplement.Monday, DataFor("en"));

    public static bool IsAuto([NotNullWhen(false)] string? tag) =>
        string.IsNullOrWhiteSpace(tag) || tag.AsSpan().Trim().Equals("auto", StringComparison.OrdinalIgnoreCase);

    /// <summary>Null where the tag is malformed or its language unknown.</summary>
    public static Locale? Find(string tag)
    {
        Work.Spend(2 + (tag.Length / 2));
        return tag.Length > MaxTagLength ? null : ByTag.GetOrAdd(tag, Parse);
    }

    /// <summary>The member if it names a locale, else the fallback.</summary>
    public static Locale Resolve(string? member, Locale fallback) =>
        IsAuto(member) ? fallback : Find(member) ?? fallback;

    public static Locale FromAcceptLanguage(string? header)
    {
        if (string.IsNullOrEmpty(header))
        {
            return Unstated;
        }

        var beginning = header[..Math.Min(header.Length, MaxHeaderLength)];
        return ByHeader.GetOrAdd(beginning, static text => Work.ForFree(() => FindPreferred(text))) ?? Unstated;
    }

    private static Locale? FindPreferred(string header) =>
        header
            .Split(',')
            .Select(range => range.Split(';', StringSplitOptions.TrimEntries))
            .Select(parts => (Tag: parts[0], Quality: parts.Length == 1 ? 1 : ParseQuality(parts[1])))
            .Where(range => range.Quality is > 0 and <= 1)
            .OrderByDescending(range => range.Quality)
            .Select(range => Find(range.Tag))
            .FirstOrDefault(locale => locale is not null);

    /// <summary>Reads "q=0.8". Anything else gives 0, which rules its language out.</summary>
    private static double ParseQuality(string parameter)
    {
        if (parameter.Split('=', StringSplitOptions.TrimEntries) is not ["q" or "Q", var number])
        {
            return 0;
        }

        return double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var quality)
            ? quality
            : 0;
    }

    private static LocaleData DataFor(string culture) =>
        DataByCulture.GetOrAdd(culture, name => new LocaleData(new CldrCulture(name)));

    private static Locale? Parse(string tag)
    {
        var match = LanguageTag().Match(tag.Trim().Replace('_', '-').ToLowerInvariant());
        var writtenLanguage = match.Groups["language"].Value;
        var language = FormerCodes.GetValueOrDefault(writtenLanguage, writtenLanguage);
        if (!match.Success || !CldrCulture.Exists(language))
        {
            return null;
        }

        // Each of these is empty or begins with its hyphen.
        var script = CultureInfo.InvariantCulture.TextInfo.ToTitleCase(match.Groups["script"].Value);
        var region = match.Groups["region"].Value.ToUpperInvariant();
        var data = DataFor(NearestCulture(language, script, region));
        return new Locale(language + script + region, FirstDayOf(match.Groups["extensions"].Value, region, data), data);
    }

    private static string NearestCulture(string language, string script, string region)
    {
        string[] candidates = [language + script + region, language + script, language + region, language];
        return candidates.First(CldrCulture.Exists);
    }

    /// <summary>The day that an extension such as -u-fw-mon names, else the region's, else the language's.</summary>
    private static int FirstDayOf(string extensions, string region, LocaleData data)
    {
        var named = Array.FindIndex(WeekdayKeys, key => extensions.Contains($"-fw-{key}", StringComparison.Ordinal));
        if (named >= 0)
        {
            return named;
        }

        return region.Length > 0
            ? CldrSupplement.FirstDayOf(region[1..])
            : (int)data.Culture.DateTimeFormat.FirstDayOfWeek;
    }

    [GeneratedRegex(
        """
            ^(?<language>[a-z]{2,3})(?<script>-[a-z]{4})?(?<region>-[a-z]{2}|-[0-9]{3})?(-[a-z0-9]{5,8}|-[0-9][a-z0-9]{3})*
            (?<extensions>(-[a-wyz0-9](-[a-z0-9]{2,8})+)*)(-x(-[a-z0-9]{1,8})+)?\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex LanguageTag();
}
