using FormState.Api.Http;

namespace FormState.Api.Pages;

/// <summary>Serves the playground, hosted forms and the admin screen from wwwroot.</summary>
internal static class PageEndpoints
{
    public static void AddPages(this IServiceCollection services)
    {
        services.AddSingleton<PageAssets>();
        services
            .AddSettings<PageSettings>()
            .Validate<IConfiguration>(
                (_, settings) => string.IsNullOrEmpty(settings[$"{Settings.Root}:FrameAncestors"]),
                "FormState:FrameAncestors is a list. Name the first site in FormState__FrameAncestors__0."
            )
            .Validate(
                pages => pages.FrameAncestors.All(PageSettings.FrameAncestor().IsMatch),
                "Each of FormState:FrameAncestors must be an origin such as https://www.example.com, with no path."
            );
    }

    public static void MapPages(this WebApplication app)
    {
        app.MapPage("/", "index.html", mayBeFramed: false);
        app.MapPage("/forms/{key}", "form.html", mayBeFramed: true);
        app.MapPage("/admin", "admin.html", mayBeFramed: false);
    }

    private static void MapPage(this WebApplication app, string route, string file, bool mayBeFramed)
    {
        var html = new Lazy<string>(() => app.Services.GetRequiredService<PageAssets>().BuildPage(file));
        app.MapGet(route, (HttpContext http) => Serve(html.Value, http, mayBeFramed)).ExcludeFromDescription();
    }

    private static IResult Serve(string html, HttpContext http, bool mayBeFramed)
    {
        HtmlPage.Protect(http, mayBeFramed);
        http.Response.Headers.CacheControl = "no-cache";
        return Results.Text(html, "text/html; charset=utf-8");
    }
}
