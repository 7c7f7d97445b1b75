using Microsoft.AspNetCore.ResponseCompression;

namespace FormState.Api.Http;

/// <summary>A setting directly under FormState.</summary>
internal sealed class CompressionSettings
{
    /// <summary>Whether API replies are compressed too. Scripts and styles always are.</summary>
    public bool Compression { get; set; }
}

internal static class Compression
{
    public static void AddCompression(this IServiceCollection services)
    {
        services.AddSettings<CompressionSettings>();
        services.AddResponseCompression(compression =>
        {
            compression.MimeTypes =
            [
                .. ResponseCompressionDefaults.MimeTypes,
                "application/problem+json",
                "text/csv",
                "image/svg+xml",
            ];
            // BREACH needs a browser that sends credentials by itself. Keys and tokens here are headers, never cookies.
            compression.EnableForHttps = true;
        });
    }

    public static void UseCompression(this WebApplication app)
    {
        var everything = app.Services.GetRequiredService<CompressionSettings>().Compression;
        app.UseWhen(
            http => everything || http.Request.Path.StartsWithSegments("/assets"),
            compressed => compressed.UseResponseCompression()
        );
    }
}
