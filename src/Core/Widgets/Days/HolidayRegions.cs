using FluentValidation;
using PublicHoliday;

namespace FormState.Core.Widgets.Days;

/// <summary>
/// The regions whose holidays are offered: those that agree with npm date-holidays, or are corrected here from the law.
/// tests/Clients/calendar-peers.test.js compares them.
/// </summary>
internal static class HolidayRegions
{
    private static readonly Dictionary<string, HolidayRegion> ByCode = List()
        .ToDictionary(region => region.Code, StringComparer.OrdinalIgnoreCase);

    private static string Offered =>
        field ??= $"Holidays are offered for {string.Join(", ", ByCode.Keys.Order(StringComparer.Ordinal))}.";

    public static HolidayRegion? Find(string code) => ByCode.GetValueOrDefault(code.Trim().Replace('_', '-'));

    /// <summary>For codes that have passed <see cref="KnownRegion"/>.</summary>
    public static HolidayRegion[] FindAll(IEnumerable<string>? codes) =>
        codes is null ? [] : [.. codes.Select(Find).OfType<HolidayRegion>().Distinct()];

    public static IRuleBuilderOptions<T, string> KnownRegion<T>(this IRuleBuilder<T, string> rule) =>
        rule.Must(code => Find(code) is not null).WithMessage(_ => Offered);

    private static IEnumerable<HolidayRegion> List() =>
        [
            new("AT", () => new AustriaPublicHoliday()),
            new("AU", () => new AustraliaPublicHoliday()),
            new("BE", () => new BelgiumPublicHoliday()),
            // Carnival and Corpus Christi are optional days off. Law 14.759 added 20 November.
            new("BR", () => new BrazilPublicHoliday())
            {
                Drops = holiday =>
                    holiday.HolidayKey.Contains("Carnival", StringComparison.Ordinal)
                    || holiday.HolidayKey is "CorpusChristi",
                Adds = year => Yearly(year, since: 2024, 11, 20, "Black Consciousness Day", "Dia da Consciência Negra"),
            },
            new("CZ", () => new CzechRepublicPublicHoliday()),
            new("DE", () => new GermanPublicHoliday()),
            .. Enum.GetValues<GermanPublicHoliday.States>()
                .Where(state => state != GermanPublicHoliday.States.ALL)
                .Select(GermanState),
            // 1 May and Constitution Day are days off only by agreement.
            new("DK", () => new DenmarkPublicHoliday())
            {
                Drops = holiday => holiday.HolidayKey is "LabourDay" or "ConstitutionDayDK",
            },
            new("EE", () => new EstoniaPublicHoliday()),
            new("ES", () => new SpainPublicHoliday()),
            new("FI", () => new FinlandPublicHoliday()),
            new("FR", () => new FrancePublicHoliday()),
            new("GB", () => new UKBankHoliday()),
            new("GB-ENG", () => new UKBankHoliday()),
            new("GB-NIR", () => new UKBankHoliday(UKBankHoliday.UkCountries.NorthernIreland)),
            new("GB-WLS", () => new UKBankHoliday(UKBankHoliday.UkCountries.Wales)),
            // In 2024, 1 May fell in Holy Week and was moved.
            new("GR", () => new GreecePublicHoliday())
            {
                Drops = holiday => holiday.HolidayDate == new DateTime(2024, 5, 1),
                Adds = year => year == 2024 ? Yearly(year, since: 2024, 5, 7, "Labour Day", "Εργατική Πρωτομαγιά") : [],
            },
            new("HR", () => new CroatiaPublicHoliday()),
            new("HU", () => new HungaryPublicHoliday()),
            new("IE", () => new IrelandPublicHoliday()),
            // A national holiday again from 2026.
            new("IT", () => new ItalyPublicHoliday())
            {
                Adds = year => Yearly(year, since: 2026, 10, 4, "Saint Francis of Assisi", "San Francesco d'Assisi"),
            },
            new("JP", () => new JapanPublicHoliday()) { Adds = JapaneseDayBetween },
            new("LT", () => new LithuaniaPublicHoliday()),
            new("LU", () => new LuxembourgPublicHoliday()),
            new("LV", () => new LatviaPublicHoliday()),
            new("MX", () => new MexicoPublicHoliday()),
            new("NO", () => new NorwayPublicHoliday()),
            new("NZ", () => new NewZealandPublicHoliday()),
            new("PL", () => new PolandPublicHoliday()),
            // Carnival is an optional holiday.
            new("PT", () => new PortugalPublicHoliday())
            {
                Drops = holiday => holiday.HolidayKey.Contains("Carnival", StringComparison.Ordinal),
            },
            // The three eves are days off by custom, but no public holidays.
            new("SE", () => new SwedenPublicHoliday())
            {
                Drops = holiday => holiday.HolidayKey.Contains("Eve", StringComparison.Ordinal),
            },
            new("SI", () => new SloveniaPublicHoliday()),
            new("US", () => new USAPublicHoliday()),
            new("ZA", () => new SouthAfricaPublicHoliday()),
        ];

    // In Bavaria, 15 August is a holiday only in the municipalities that are mainly Catholic.
    private static HolidayRegion GermanState(GermanPublicHoliday.States state) =>
        new($"DE-{state}", () => new GermanPublicHoliday { State = state })
        {
            Drops = holiday => state == GermanPublicHoliday.States.BY && holiday is { Month: 8, Day: 15 },
        };

    private static Holiday[] Yearly(int year, int since, int month, int day, string english, string local) =>
        year < since ? [] : [new Holiday(new DateTime(year, month, day), english, local)];

    /// <summary>A day between two holidays is one too. It comes in September, after Respect for the Aged Day.</summary>
    private static Holiday[] JapaneseDayBetween(int year)
    {
        var september = new JapanPublicHoliday().PublicHolidays(year).Where(day => day.Month == 9).ToList();
        return september
            .Where(day => september.Contains(day.AddDays(2)) && !september.Contains(day.AddDays(1)))
            .Select(day => new Holiday(day.AddDays(1), "Citizens' Holiday", "国民の休日"))
            .ToArray();
    }
}
