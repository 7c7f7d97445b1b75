using FormState.Core.Localization;
using Microsoft.Extensions.Primitives;

namespace FormState.Api.Http;

/// <summary>A handler's argument for a reply that depends on the caller's language, or on the time.</summary>
internal sealed record Caller(RequestCulture Culture)
{
    public static ValueTask<Caller?> BindAsync(HttpContext http)
    {
        var headers = http.Response.Headers;
        headers.Vary = StringValues.Concat(headers.Vary, "Accept-Language");
        var locale = LocaleCatalog.FromAcceptLanguage(http.Request.Headers.AcceptLanguage);
        var now = http.RequestServices.GetRequiredService<IClock>().GetCurrentInstant();
        return new(new Caller(new RequestCulture(locale, now)));
    }
}
