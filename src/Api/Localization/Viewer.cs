using FormState.Api.Http.Input;

namespace FormState.Api.Localization;

/// <summary>What holds where a request's members are silent: the header's locale, and the clock.</summary>
internal sealed record Viewer(Locale HeaderLocale, Instant Now)
{
    public static ValueTask<Viewer?> BindAsync(HttpContext http) => new(Of(http));

    public static Viewer Of(HttpContext http)
    {
        var headers = http.Response.Headers;
        headers.Vary = Microsoft.Extensions.Primitives.StringValues.Concat(headers.Vary, "Accept-Language");
        return new Viewer(LocaleCatalog.FromAcceptLanguage(http.Request.Headers.AcceptLanguage), http.RequestServices.GetRequiredService<IClock>().GetCurrentInstant());
    }

    public Locale LocaleFor(string? member) => LocaleCatalog.Resolve(member, HeaderLocale);

    public DateSetting SettingFor(DateContext request)
    {
        var (locale, zone) = (LocaleFor(request.Locale), Zones.OrUtc(request.TimeZone));
        return new DateSetting(locale, zone, request.Today ?? Now.InZone(zone).Date, request.StartDay ?? locale.FirstDay, request.FiscalYearStartMonth ?? 1);
    }
}

/// <summary>A <see cref="DateContext"/> with its defaults filled in.</summary>
internal sealed record DateSetting(Locale Locale, DateTimeZone Zone, LocalDate Today, int StartDay, int FiscalYearStartMonth);
