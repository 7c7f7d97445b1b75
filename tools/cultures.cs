// Writes the names and formats of every culture that .NET finds in this machine's ICU, which has them from CLDR:
//   dotnet run tools/cultures.cs > src/Core/Localization/cultures.json
// An entry has only what differs from its parent's. The released data is from ICU 72, and holds CLDR 42.
#:property PublishAot=false
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;

var json = new JsonSerializerOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
var cultures = CultureInfo
    .GetCultures(CultureTypes.AllCultures)
    .SelectMany(culture => NamesOf(culture.Name))
    .Select(CultureInfo.GetCultureInfo)
    .SelectMany(WithParents)
    .DistinctBy(culture => culture.Name);
var entries = new SortedDictionary<string, Dictionary<string, string>>(StringComparer.Ordinal);
foreach (var culture in cultures)
{
    var inherited = culture.Name.Length == 0 ? [] : MembersOf(culture.Parent);
    entries[culture.Name] = MembersOf(culture).Except(inherited).ToDictionary();
    entries[culture.Name]["parent"] = culture.Parent.Name;
}

// A newer ICU has more languages. They stay accepted, with English names.
using var styles = JsonDocument.Parse(File.ReadAllText("src/Core/Localization/date-styles.json"));
foreach (var language in styles.RootElement.EnumerateObject().Where(entry => !entry.Name.Contains('-')))
{
    entries.TryAdd(language.Name, new() { ["parent"] = "en-001" });
}

var lines = entries.Select(entry => $"\"{entry.Key}\":{JsonSerializer.Serialize(entry.Value, json)}");
Console.Write($"{{\n{string.Join(",\n", lines)}\n}}\n");

// ICU lists zh-Hant-TW, and knows that zh-TW means it.
static string[] NamesOf(string culture) =>
    culture.Split('-') is [var language, { Length: 4 }, var region] ? [culture, $"{language}-{region}"] : [culture];

static IEnumerable<CultureInfo> WithParents(CultureInfo culture) =>
    culture.Name.Length == 0 ? [culture] : [culture, .. WithParents(culture.Parent)];

static DateTimeFormatInfo GregorianDates(CultureInfo culture)
{
    var dates = ((CultureInfo)culture.Clone()).DateTimeFormat;
    dates.Calendar = new GregorianCalendar();
    if (culture.Calendar is PersianCalendar or UmAlQuraCalendar)
    {
        // .NET keeps the default calendar's patterns, with its word order and era.
        dates.LongDatePattern = "dddd d MMMM yyyy";
        dates.YearMonthPattern = "MMMM yyyy";
        dates.ShortDatePattern = dates.ShortDatePattern.Replace("g", "", StringComparison.Ordinal).Trim();
    }

    return dates;
}

static Dictionary<string, string> MembersOf(CultureInfo culture)
{
    var dates = GregorianDates(culture);
    var numbers = culture.NumberFormat;

    // An era's name can't be set on a culture, so it becomes part of the pattern.
    string WithEra(string pattern) =>
        Regex.Replace(pattern, "'[^']*'|g+", match => match.Value[0] == 'g' ? $"'{dates.GetEraName(1)}'" : match.Value);

    return new()
    {
        ["direction"] = culture.TextInfo.IsRightToLeft ? "rtl" : "ltr",
        ["firstDay"] = $"{(int)dates.FirstDayOfWeek}",
        ["days"] = string.Join('|', dates.DayNames),
        ["shortDays"] = string.Join('|', dates.AbbreviatedDayNames),
        ["months"] = string.Join('|', dates.MonthNames),
        ["shortMonths"] = string.Join('|', dates.AbbreviatedMonthNames),
        ["genitiveMonths"] = string.Join('|', dates.MonthGenitiveNames),
        ["shortGenitiveMonths"] = string.Join('|', dates.AbbreviatedMonthGenitiveNames),
        ["eras"] = $"{dates.GetEraName(1)} {dates.GetAbbreviatedEraName(1)}",
        ["longDate"] = WithEra(dates.LongDatePattern),
        ["shortDate"] = WithEra(dates.ShortDatePattern),
        ["yearMonth"] = WithEra(dates.YearMonthPattern),
        ["time"] = dates.ShortTimePattern,
        ["dateSeparator"] = dates.DateSeparator,
        ["timeSeparator"] = dates.TimeSeparator,
        ["am"] = dates.AMDesignator,
        ["pm"] = dates.PMDesignator,
        ["decimal"] = numbers.NumberDecimalSeparator,
        ["group"] = numbers.NumberGroupSeparator,
        ["moneyGroup"] = numbers.CurrencyGroupSeparator,
        ["groupSizes"] = string.Join('|', numbers.NumberGroupSizes),
        ["minus"] = numbers.NegativeSign,
        ["negativePattern"] = $"{numbers.NumberNegativePattern}",
        ["percent"] = numbers.PercentSymbol,
        ["percentPattern"] = $"{numbers.PercentPositivePattern}",
    };
}
