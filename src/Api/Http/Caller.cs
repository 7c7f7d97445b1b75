using FormState.Core.Localization;
using Microsoft.Extensions.Primitives;

namespace FormState.Api.Http;

/// <summary>A handler's argument for a reply that depends on the caller's language, or on the time.</summary>
internal sealed record Caller(RequestCulture Culture)
{
    public static ValueTask<Caller?> BindAsync(HttpContext http) =>
        new(new Caller(CultureOf(http, http.RequestServices.GetRequiredService<IClock>())));

    public static RequestCulture CultureOf(HttpContext http, IClock clock)
    {
        var headers = http.Response.Headers;
        headers.Vary = StringValues.Concat(headers.Vary, "Accept-Language");
        var locale = LocaleCatalog.FromAcceptLanguage(http.Request.Headers.AcceptLanguage);
        return new RequestCulture(locale, clock.GetCurrentInstant());
    }
}
