using FormState.Api.Http;
using Microsoft.AspNetCore.ResponseCompression;

namespace FormState.Api.Pages;

/// <summary>A setting directly under FormState.</summary>
internal sealed class CompressionSettings
{
    /// <summary>Whether API replies are compressed too. Scripts and styles always are.</summary>
    public bool Compression { get; set; }
}

/// <summary>Serves the playground, hosted forms and the admin screen from wwwroot.</summary>
internal static class PageEndpoints
{
    public static void AddPages(this IServiceCollection services)
    {
        services.AddSettings<CompressionSettings>("FormState", refuseUnknown: false);
        services.AddResponseCompression(compression =>
            compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, "application/problem+json", "text/csv", "image/svg+xml"]);
    }

    public static void UsePageAssets(this WebApplication app)
    {
        var compressAll = app.Services.GetRequiredService<CompressionSettings>().Compression;
        if (compressAll)
        {
            app.UseResponseCompression();
        }

        app.UseWhen(http => http.Request.Path.StartsWithSegments("/assets"), assets => (compressAll ? assets : assets.UseResponseCompression()).UseStaticFiles(new StaticFileOptions
        {
            // Their names carry no version, so a browser must ask again after an upgrade.
            OnPrepareResponse = file => (file.Context.Response.Headers.CacheControl, file.Context.Response.Headers.XContentTypeOptions) = ("no-cache", "nosniff"),
        }));
    }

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
