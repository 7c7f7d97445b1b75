using FormState.Core.Input;

namespace FormState.Core.Localization;

/// <summary>What holds where a request's members are silent: the caller's locale, and the time.</summary>
internal sealed record RequestCulture(Locale Locale, Instant Now)
{
    /// <summary>The locale that a request's member names, or else the caller's.</summary>
    public Locale LocaleFor(string? member) => LocaleCatalog.Resolve(member, Locale);

    public RequestCulture WithLocale(string? member) => this with { Locale = LocaleFor(member) };

    /// <summary>A member says in which locale numbers were typed. The caller's own locale only hints at it.</summary>
    public NumberReader NumbersFor(string? member) =>
        LocaleCatalog.IsAuto(member) ? NumberReader.Guessing(Locale) : NumberReader.TypedIn(LocaleFor(member));

    public DateSetting DateSettingFor(DateContext request)
    {
        var locale = LocaleFor(request.Locale);
        var zone = Zones.OrUtc(request.TimeZone);
        var today = request.Today ?? Now.InZone(zone).Date;
        return new DateSetting(
            locale,
            zone,
            today,
            request.StartDay ?? locale.FirstDay,
            request.FiscalYearStartMonth ?? 1
        );
    }
}

/// <summary>A <see cref="DateContext"/> with its defaults filled in.</summary>
internal sealed record DateSetting(
    Locale Locale,
    DateTimeZone Zone,
    LocalDate Today,
    int StartDay,
    int FiscalYearStartMonth
);
