using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using FormState.Api.Pages;
using FormState.Core.Budgets;
using FormState.Core.Localization;

namespace FormState.Api.Http;

/// <summary>
/// A page made on the server. Every value in an interpolated string is encoded, so none can become markup.
/// </summary>
internal sealed class HtmlPage : IResult
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);
    private readonly StringBuilder html = new();
    private readonly int linksAt;

    /// <param name="tabTitle">The default is the title.</param>
    public HtmlPage(string title, Locale locale, string? tabTitle = null)
    {
        Add(
            $"""
            <!doctype html>
            <html lang="{locale.Data.Phrases.Language}" dir="{locale.Data.TextDirection}"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{tabTitle ?? title}</title>
            """
        );
        linksAt = html.Length;
        Add($"""</head><body><main class="narrow stack"><h1><bdi>{title}</bdi></h1>""");
    }

    /// <summary>The policy of every page: nothing inline, and nothing from another host.</summary>
    public static void Protect(HttpContext http, bool mayBeFramed, bool runsEngine = false)
    {
        var response = http.Response;
        var sites = http.RequestServices.GetRequiredService<PageSettings>().FrameAncestors;
        var ancestors =
            mayBeFramed && sites.Count > 0 ? string.Join(' ', sites.Select(site => site.TrimEnd('/'))) : "'none'";

        var scripts = runsEngine ? "'self' 'wasm-unsafe-eval'" : "'self'";

        // No form-action: browsers apply it to the redirect that follows a post.
        response.Headers.ContentSecurityPolicy =
            $"default-src 'none'; script-src {scripts}; style-src 'self'; img-src 'self' blob:; "
            + $"connect-src 'self'; base-uri 'none'; frame-ancestors {ancestors}";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers["Referrer-Policy"] = "no-referrer";
    }

    /// <summary>
    /// The compiler has <see cref="Markup"/> write into this page before the call, so nothing is left to do.
    /// </summary>
    public HtmlPage Add([InterpolatedStringHandlerArgument("")] Markup markup) => this;

    /// <summary>For HTML that is known to be safe, as a form's Markdown gives it.</summary>
    public void AddTrusted(string markup)
    {
        Charge(markup);
        html.Append(markup);
    }

    public async Task ExecuteAsync(HttpContext http)
    {
        Protect(http, mayBeFramed: true);
        http.Response.ContentType = "text/html; charset=utf-8";
        var assets = http.Request.PublicPathOf("/assets");
        html.Insert(
            linksAt,
            $"""
            <link rel="icon" href="{assets}/icon.svg">
            <link rel="stylesheet" href="{assets}/styles/base.css">
            <link rel="stylesheet" href="{assets}/styles/site.css">
            """
        );
        html.Append("</main></body></html>");
        var bytes = Encoding.UTF8.GetBytes(html.ToString());
        http.Response.ContentLength = bytes.Length;
        await JsonResponse.WriteLargeAsync(http, bytes);
    }

    // The page is copied twice on its way out.
    private static void Charge(string markup) => Work.Spend(1 + (markup.Length / 4), bytes: 6L * markup.Length);

    [InterpolatedStringHandler]
    internal readonly struct Markup
    {
        private readonly StringBuilder html;

        public Markup(int literalLength, int formattedCount, HtmlPage page)
        {
            html = page.html;
            Work.Spend(formattedCount + (literalLength / 8));
        }

        public void AppendLiteral(string markup) => html.Append(markup);

        public void AppendFormatted(string? text)
        {
            // Encoding may make a text ten times as long, so a long one is paid for in pieces.
            for (var rest = text.AsSpan(); !rest.IsEmpty; )
            {
                var piece = LongText.FirstPieceOf(rest);
                var encoded = Encoder.Encode(piece.ToString());
                Charge(encoded);
                html.Append(encoded);
                rest = rest[piece.Length..];
            }
        }
    }
}
