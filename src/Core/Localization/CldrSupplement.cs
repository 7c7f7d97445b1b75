using System.Globalization;

namespace FormState.Core.Localization;

/// <summary>What .NET's cultures lack: narrow weekday names, and the first day of a region in any language.</summary>
internal static class CldrSupplement
{
    public const int Monday = 1;

    private static readonly JsonMap Data = EmbeddedJson.Read("Localization/cldr-supplement.json");

    public static int FirstDayOf(string region) =>
        Data.Find("firstDayByRegion")?.Find(region)?.AsText is { } day
            ? int.Parse(day, CultureInfo.InvariantCulture)
            : Monday;

    public static string[] NarrowWeekdays(CultureInfo culture)
    {
        for (var known = culture; known.Name.Length > 0; known = known.Parent)
        {
            if (Data.Find("narrowWeekdays")?.Find(known.Name)?.AsString is { } names)
            {
                return names.Split('|');
            }
        }

        return
        [
            .. culture.DateTimeFormat.DayNames.Select(name => StringInfo.GetNextTextElement(name).ToUpperInvariant()),
        ];
    }
}
