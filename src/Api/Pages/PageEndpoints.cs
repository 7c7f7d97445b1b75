using FormState.Api.Http;

namespace FormState.Api.Pages;

/// <summary>Serves the playground, hosted forms and the admin screen from wwwroot.</summary>
internal static class PageEndpoints
{
    public static void AddPages(this IServiceCollection services)
    {
        services.AddSingleton<PageAssets>().AddSingleton<EngineFiles>();
        services
            .AddSettings<PageSettings>()
            .Validate<IConfiguration>(
                (_, settings) => string.IsNullOrEmpty(settings[$"{Settings.Root}:FrameAncestors"]),
                "FormState:FrameAncestors is a list. Name the first site in FormState__FrameAncestors__0."
            )
            .Validate(
                pages => pages.FrameAncestors.All(PageSettings.FrameAncestor().IsMatch),
                "Each of FormState:FrameAncestors must be an origin such as https://www.example.com, with no path."
            )
            .Validate(
                pages => string.IsNullOrWhiteSpace(pages.BrowserEngine) || EngineFiles.IsBuiltIn(pages.BrowserEngine),
                "FormState:BrowserEngine must be the folder of the built @formstate/engine, with index.js and runtime/ in it."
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
        var engine = app.Services.GetRequiredService<EngineFiles>();
        var publicPath = app.Services.GetRequiredService<PublicUrlSettings>().FindPath();
        var html = new Lazy<string>(() =>
            WithPublicPath(
                WithEngine(app.Services.GetRequiredService<PageAssets>().BuildPage(file), engine),
                publicPath
            )
        );
        app.MapGet(route, Serve).ExcludeFromDescription();

        Task Serve(HttpContext http)
        {
            HtmlPage.Protect(http, mayBeFramed, runsEngine: engine.IsOffered);
            http.Response.Headers.CacheControl = "no-cache";
            return Results.Text(html.Value, "text/html; charset=utf-8").ExecuteAsync(http);
        }
    }

    /// <summary>Every attribute of the pages that begins with a slash is an address on this server.</summary>
    private static string WithPublicPath(string html, string publicPath) =>
        html.Replace("=\"/", $"=\"{publicPath}/", StringComparison.Ordinal);

    private static string WithEngine(string html, EngineFiles engine)
    {
        if (!engine.IsOffered)
        {
            return html;
        }

        var meta = $"""<meta name="formstate-engine" content="{engine.VersionedRoot}/index.js" />""";
        return html.Replace("</head>", $"{meta}\n</head>", StringComparison.Ordinal);
    }
}
