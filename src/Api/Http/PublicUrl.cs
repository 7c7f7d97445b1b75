using System.Text.RegularExpressions;

namespace FormState.Api.Http;

/// <summary>A setting directly under FormState.</summary>
internal sealed partial class PublicUrlSettings
{
    /// <summary>The address at which people reach the server, such as https://example.com/fs.</summary>
    public string? PublicUrl { get; set; }

    public bool IsValid() => string.IsNullOrWhiteSpace(PublicUrl) || Parse() is not null;

    /// <summary>Without a slash at its end. Null where it is not set.</summary>
    public string? FindUrl() => Parse()?.AbsoluteUri.TrimEnd('/');

    /// <summary>Empty for a server at the root of its host.</summary>
    public string FindPath() => Parse()?.AbsolutePath.TrimEnd('/') ?? "";

    // The path stands in pages and headers as it is, so it has only characters that need no escaping.
    [GeneratedRegex(@"^(/[-A-Za-z0-9._~]+)*/?\z")]
    private static partial Regex PlainPath();

    private Uri? Parse() =>
        Uri.TryCreate(PublicUrl?.Trim(), UriKind.Absolute, out var url)
        && url is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
        && PlainPath().IsMatch(url.AbsolutePath)
            ? url
            : null;
}

/// <summary>Lets the server live under a path of its host, whether the proxy strips that path or passes it on.</summary>
internal static class PublicUrl
{
    /// <summary>The first parts of all paths that the server answers.</summary>
    public static IReadOnlyList<string> OwnRoots { get; } =
    ["/v1", "/forms", "/admin", "/assets", "/docs", "/openapi", "/schemas", "/healthz", "/readyz"];

    public static void AddPublicUrl(this IServiceCollection services) =>
        services
            .AddSettings<PublicUrlSettings>()
            .Validate(
                settings => settings.IsValid(),
                "FormState:PublicUrl must be an address such as https://example.com/fs, with no query. "
                    + "Its path may have letters, digits, and - . _ ~"
            );

    public static void UsePublicUrl(this WebApplication app)
    {
        var publicPath = new PathString(app.Services.GetRequiredService<PublicUrlSettings>().FindPath());
        if (!publicPath.HasValue)
        {
            return;
        }

        app.Use(
            (http, next) =>
            {
                http.Request.Path = WithoutPrefix(http.Request.Path, publicPath);
                http.Request.PathBase = publicPath;
                return next(http);
            }
        );
    }

    /// <summary>One of the server's own paths, such as /v1/drafts/1, as the client must ask for it.</summary>
    public static string PublicPathOf(this HttpRequest request, string path) => request.PathBase.Value + path;

    private static PathString WithoutPrefix(PathString path, PathString prefix)
    {
        if (!path.StartsWithSegments(prefix, out var rest))
        {
            return path;
        }

        // Under the public path /forms, /forms/contact has already lost its prefix, and /forms/forms/contact has not.
        var isOwnPage = !rest.HasValue && path.Value is "/admin" or "/docs";
        var isAlreadyStripped = isOwnPage || (IsOwn(path) && rest.Value?.Length > 1 && !IsOwn(rest));
        if (isAlreadyStripped)
        {
            return path;
        }

        return rest.HasValue ? rest : "/";
    }

    private static bool IsOwn(PathString path) => OwnRoots.Any(root => path.StartsWithSegments(root));
}
