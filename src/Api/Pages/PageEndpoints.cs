using FormState.Api.Http;

namespace FormState.Api.Pages;

/// <summary>Serves the playground, hosted forms and the admin screen from wwwroot.</summary>
internal static class PageEndpoints
{
    public static void UsePageAssets(this WebApplication app) =>
        app.UseWhen(http => http.Request.Path.StartsWithSegments("/assets"), assets => assets.UseStaticFiles(new StaticFileOptions
        {
            // Their names carry no version, so a browser must ask again after an upgrade.
            OnPrepareResponse = file => (file.Context.Response.Headers.CacheControl, file.Context.Response.Headers.XContentTypeOptions) = ("no-cache", "nosniff"),
        }));

    public static void MapPages(this WebApplication app)
    {
        foreach (var (route, file) in new[] { ("/", "index.html"), ("/forms/{key}", "form.html"), ("/admin", "admin.html") })
        {
            app.MapMethods(route, [HttpMethods.Get, HttpMethods.Head], (HttpResponse response) =>
            {
                HtmlPage.Protect(response);
                response.Headers.CacheControl = "no-cache";
                return Results.File(file, "text/html; charset=utf-8");
            }).ExcludeFromDescription();
        }
    }
}
