using System.Globalization;
using FormState.Core.Errors;

namespace FormState.Core.Localization;

/// <summary>
/// A culture made of FormState's own extract of CLDR, so that every host writes the same dates and numbers: a server
/// with any ICU, and a browser with none. Its calendar is Gregorian. tools/cultures.cs writes the data.
/// </summary>
internal sealed class CldrCulture : CultureInfo
{
    private static readonly EmbeddedTable Entries = new("Localization/cultures.json");

    private readonly JsonMap entry;
    private readonly CldrCulture? parent;
    private DateTimeFormatInfo? dates;
    private NumberFormatInfo? numbers;

    /// <param name="name">One that <see cref="Exists"/>.</param>
    public CldrCulture(string name)
        : base("")
    {
        Name = name;
        entry = Validated.Member(Entries.Find(name));
        parent = name.Length == 0 ? null : new CldrCulture(Text("parent"));
    }

    public static IEnumerable<string> Names => Entries.Names;

    public override string Name { get; }

    public override CultureInfo Parent => parent ?? this;

    public override string TwoLetterISOLanguageName => Name.Split('-')[0];

    public override DateTimeFormatInfo DateTimeFormat => dates ??= DateTimeFormatInfo.ReadOnly(CreateDateFormat());

    public override NumberFormatInfo NumberFormat => numbers ??= NumberFormatInfo.ReadOnly(CreateNumberFormat());

    /// <summary>ltr or rtl.</summary>
    public string Direction => Text("direction");

    /// <summary>The long and the short name of the present era.</summary>
    public string Eras => Text("eras");

    public static bool Exists(string name) => Entries.Contains(name);

    public override bool Equals(object? value) => value is CldrCulture other && other.Name == Name;

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);

    private static int Parse(string digits) => int.Parse(digits, InvariantCulture);

    private string Text(string member) => entry.Find(member)?.AsString ?? Validated.Member(parent).Text(member);

    private string[] List(string member) => Text(member).Split('|');

    private DateTimeFormatInfo CreateDateFormat() =>
        new()
        {
            FirstDayOfWeek = (DayOfWeek)Parse(Text("firstDay")),
            DayNames = List("days"),
            AbbreviatedDayNames = List("shortDays"),
            MonthNames = List("months"),
            AbbreviatedMonthNames = List("shortMonths"),
            MonthGenitiveNames = List("genitiveMonths"),
            AbbreviatedMonthGenitiveNames = List("shortGenitiveMonths"),
            LongDatePattern = Text("longDate"),
            ShortDatePattern = Text("shortDate"),
            YearMonthPattern = Text("yearMonth"),
            ShortTimePattern = Text("time"),
            DateSeparator = Text("dateSeparator"),
            TimeSeparator = Text("timeSeparator"),
            AMDesignator = Text("am"),
            PMDesignator = Text("pm"),
        };

    private NumberFormatInfo CreateNumberFormat() =>
        new()
        {
            NumberDecimalSeparator = Text("decimal"),
            NumberGroupSeparator = Text("group"),
            CurrencyGroupSeparator = Text("moneyGroup"),
            NumberGroupSizes = Array.ConvertAll(List("groupSizes"), Parse),
            NegativeSign = Text("minus"),
            NumberNegativePattern = Parse(Text("negativePattern")),
            PercentSymbol = Text("percent"),
            PercentPositivePattern = Parse(Text("percentPattern")),
        };
}
