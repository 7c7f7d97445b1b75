using System.Text.RegularExpressions;

namespace FormState.Api.Pages;

/// <summary>Serves scripts and styles, to the server's own pages and to any other site.</summary>
internal static partial class AssetServing
{
    public static void UsePageAssets(this WebApplication app)
    {
        var assets = app.Services.GetRequiredService<PageAssets>();
        app.UseWhen(
            http => http.Request.Path.StartsWithSegments(PageAssets.Root),
            branch => branch.Use((http, next) => PrepareAsync(http, next, assets)).UseStaticFiles()
        );
    }

    [GeneratedRegex($"^{PageAssets.Root}/~[0-9a-f]+")]
    private static partial Regex Version();

    private static Task PrepareAsync(HttpContext http, RequestDelegate next, PageAssets assets)
    {
        // During an upgrade, a page from one node may ask another for a version that it does not have.
        var isCurrentVersion = http.Request.Path.StartsWithSegments(assets.VersionedRoot);
        http.Request.Path = Version().Replace(http.Request.Path.Value ?? "", PageAssets.Root);
        http.Response.OnStarting(() => SetHeaders(http.Response, isCurrentVersion));
        var isRead = HttpMethods.IsGet(http.Request.Method) || HttpMethods.IsHead(http.Request.Method);
        var text = isRead ? assets.Find(http.Request.Path.Value ?? "") : null;
        return text is null ? next(http) : text.SendAsync(http);
    }

    private static Task SetHeaders(HttpResponse response, bool isCurrentVersion)
    {
        if (response.StatusCode >= StatusCodes.Status400BadRequest)
        {
            return Task.CompletedTask;
        }

        response.Headers.CacheControl = isCurrentVersion ? "public, max-age=31536000, immutable" : "no-cache";
        response.Headers.XContentTypeOptions = "nosniff";

        // A browser loads another site's module only with this. The files are public.
        response.Headers.AccessControlAllowOrigin = "*";
        return Task.CompletedTask;
    }
}
