using System.Text.Json;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Localization;

/// <summary>
/// How browsers print dates in a locale, from CLDR. .NET knows only two patterns of a culture, and its names are from
/// an older CLDR. tools/date-styles.mjs writes the data.
/// </summary>
internal sealed class DateStyles
{
    private static readonly EmbeddedTable Entries = new("Localization/date-styles.json");

    // From the locale itself up to its language. An entry has only what differs from the next.
    private readonly List<JsonData> chain;

    public DateStyles(string culture)
    {
        var parts = culture.Split('-');
        var tags = Enumerable.Range(0, parts.Length).Select(dropped => string.Join('-', parts[..^dropped]));
        chain = [.. tags.Select(Entries.Find).OfType<JsonData>()];
        if (!Entries.Contains(parts[0]))
        {
            chain.Add(Validated.Member(Entries.Find("en-001")));
            chain.Add(Validated.Member(Entries.Find("en")));
        }

        Pattern = Text("pattern");
        Hint = Text("hint");
    }

    /// <summary>A Gregorian date in digits, such as {d}.{m}.{y}.</summary>
    public string Pattern { get; }

    /// <summary>The pattern for people, such as TT.MM.JJJJ.</summary>
    public string Hint { get; }

    /// <summary>gregory, buddhist or persian.</summary>
    public string Calendar => Text("calendar");

    /// <summary>The order of the parts in the short style, such as dmy.</summary>
    public string ShortOrder => Text("shortOrder");

    public string LongOrder => Text("longOrder");

    /// <summary>Whether the short style writes a year with two digits.</summary>
    public bool HasShortYear => Find("shortYear").Kind == JsonValueKind.True;

    public IEnumerable<(string Name, int Month)> MonthNames => Names("months");

    public IEnumerable<(string Name, int Month)> PersianMonthNames => Names("persianMonths");

    /// <summary>The other words that stand in dates, joined by spaces.</summary>
    public string Words => Text("words");

    public string Format(LocalDate date)
    {
        var iso = IsoDate.Format(date);
        return Pattern
            .Replace("{y}", iso[..4], StringComparison.Ordinal)
            .Replace("{m}", iso[5..7], StringComparison.Ordinal)
            .Replace("{d}", iso[8..], StringComparison.Ordinal);
    }

    private JsonData Find(string member) => chain.Select(entry => entry.Find(member)).OfType<JsonData>().First();

    private string Text(string member) => Find(member).AsString ?? "";

    private IEnumerable<(string Name, int Month)> Names(string member) =>
        ((JsonList)Find(member)).Values.SelectMany(
            (names, index) =>
                $"{names.AsString}".Split('|', StringSplitOptions.RemoveEmptyEntries).Select(name => (name, index + 1))
        );
}
