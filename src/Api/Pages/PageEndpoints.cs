using FormState.Api.Http;
using Microsoft.AspNetCore.StaticFiles;

namespace FormState.Api.Pages;

/// <summary>Serves the playground, hosted forms and the admin screen from wwwroot.</summary>
internal static class PageEndpoints
{
    public static void UsePageAssets(this WebApplication app) =>
        app.UseWhen(
            http => http.Request.Path.StartsWithSegments("/assets"),
            assets => assets.UseStaticFiles(new StaticFileOptions { OnPrepareResponse = SetAssetHeaders })
        );

    public static void MapPages(this WebApplication app)
    {
        app.MapPage("/", "index.html");
        app.MapPage("/forms/{key}", "form.html");
        app.MapPage("/admin", "admin.html");
    }

    private static void SetAssetHeaders(StaticFileResponseContext file)
    {
        var headers = file.Context.Response.Headers;

        // Their names carry no version, so a browser must ask again after an upgrade.
        headers.CacheControl = "no-cache";
        headers.XContentTypeOptions = "nosniff";
    }

    private static void MapPage(this WebApplication app, string route, string file) =>
        app.MapGet(route, (HttpResponse response) => Serve(file, response)).ExcludeFromDescription();

    private static IResult Serve(string file, HttpResponse response)
    {
        HtmlPage.Protect(response);
        response.Headers.CacheControl = "no-cache";
        return Results.File(file, "text/html; charset=utf-8");
    }
}
