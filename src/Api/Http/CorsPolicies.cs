using Microsoft.AspNetCore.Cors.Infrastructure;

namespace FormState.Api.Http;

/// <summary>The settings under FormState:Cors.</summary>
internal sealed class CorsSettings
{
    public List<string> Origins { get; } = [];
}

internal static class CorsPolicies
{
    /// <summary>Any origin without credentials, or the configured ones.</summary>
    private const string Public = "public";

    /// <summary>Only the configured origins.</summary>
    private const string Admin = "admin";

    private static readonly string[] ExposedHeaders =
    [
        "ETag",
        "Location",
        "Retry-After",
        "Content-Disposition",
        "Idempotent-Replayed",
        "Precognition",
        "Precognition-Success",
    ];

    public static void AddCorsPolicies(this IServiceCollection services)
    {
        services
            .AddSettings<CorsSettings>("Cors")
            .Validate(
                cors => cors.Origins.All(IsOrigin),
                "Each of FormState:Cors:Origins must be an origin such as https://app.example.com, with no path."
            );
        services.AddCors();
        services
            .AddOptions<CorsOptions>()
            .Configure<CorsSettings>(
                (cors, settings) =>
                {
                    string[] origins = [.. settings.Origins.Select(origin => origin.TrimEnd('/'))];
                    cors.AddPolicy(Public, policy =>
                        Allow(
                            origins.Length == 0
                                ? policy.AllowAnyOrigin()
                                : policy.WithOrigins(origins).AllowCredentials()
                        )
                    );
                    cors.AddPolicy(Admin, policy => Allow(policy.WithOrigins(origins)));
                }
            );
    }

    /// <summary>By path and before routing, so that a page can also read a 404 or 405.</summary>
    public static void UseCorsPolicies(this IApplicationBuilder app)
    {
        static bool IsAdmin(HttpContext http) => http.Request.Path.StartsWithSegments("/v1/admin");

        // Also on a reply to a request without an origin, which a cache would else give to one that has.
        app.Use(
            (http, next) =>
            {
                http.Response.Headers.Append("Vary", "Origin");
                return next(http);
            }
        );
        app.UseWhen(
            http => http.Request.Headers.Origin.Count > 0,
            crossOrigin =>
                crossOrigin
                    .UseWhen(IsAdmin, admin => admin.UseCors(Admin))
                    .UseWhen(http => !IsAdmin(http), open => open.UseCors(Public))
        );
    }

    private static void Allow(CorsPolicyBuilder policy) =>
        policy
            .AllowAnyHeader()
            .AllowAnyMethod()
            .WithExposedHeaders(ExposedHeaders)
            .SetPreflightMaxAge(TimeSpan.FromHours(2));

    private static bool IsOrigin(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri is { Host.Length: > 0, PathAndQuery: "/" };
}
