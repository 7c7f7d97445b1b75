using System.Text.RegularExpressions;
using FormState.Api.Http;

namespace FormState.Api.Pages;

/// <summary>Serves scripts, styles and the browser's engine, to the server's own pages and to any other site.</summary>
internal static partial class AssetServing
{
    public static void UsePageAssets(this WebApplication app)
    {
        var assets = app.Services.GetRequiredService<PageAssets>();
        var engine = app.Services.GetRequiredService<EngineFiles>();
        app.UseWhen(
            http => http.Request.IsRead() && http.Request.Path.StartsWithSegments(PageAssets.Root),
            branch => branch.Use((http, next) => ServeAsync(http, next, assets, engine)).UseStaticFiles()
        );
    }

    [GeneratedRegex("/~[0-9a-f]+(?=/)")]
    private static partial Regex Version();

    private static Task ServeAsync(HttpContext http, RequestDelegate next, PageAssets assets, EngineFiles engine)
    {
        var asked = http.Request.Path;
        var isEngine = engine.IsOffered && asked.StartsWithSegments(EngineFiles.Root);

        // During an upgrade, a page from one node may ask another for a version that it does not have.
        var isCurrentVersion = asked.StartsWithSegments(isEngine ? engine.VersionedRoot : assets.VersionedRoot);
        var path = Version().Replace(asked.Value ?? "", "", count: 1);
        http.Request.Path = new PathString(path);
        http.Response.OnStarting(() => SetHeaders(http.Response, isCurrentVersion));
        if (isEngine)
        {
            return engine.Find(path[EngineFiles.Root.Length..].TrimStart('/'), http)?.ExecuteAsync(http) ?? next(http);
        }

        return assets.Find(path)?.SendAsync(http) ?? next(http);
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
