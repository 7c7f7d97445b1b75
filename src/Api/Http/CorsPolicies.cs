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
    public const string Public = "public";

    /// <summary>Only the configured origins.</summary>
    public const string Admin = "admin";

    /// <summary>A page must be able to read a 404 or 405, which hold nothing private.</summary>
    public const string ForUnmatchedRoutes = Public;

    private static readonly string[] ExposedHeaders =
        ["ETag", "Location", "Retry-After", "Content-Disposition", "Idempotent-Replayed", "Precognition", "Precognition-Success"];

    public static void AddCorsPolicies(this IServiceCollection services)
    {
        services.AddSettings<CorsSettings>("FormState:Cors")
            .Validate(cors => cors.Origins.All(IsOrigin), "Each of FormState:Cors:Origins must be an origin such as https://app.example.com, with no path.");
        services.AddCors();
        services.AddOptions<CorsOptions>().Configure<CorsSettings>((cors, settings) =>
        {
            string[] origins = [.. settings.Origins.Select(origin => origin.TrimEnd('/'))];
            cors.AddPolicy(Public, policy => Allow(origins.Length == 0 ? policy.AllowAnyOrigin() : policy.WithOrigins(origins).AllowCredentials()));
            cors.AddPolicy(Admin, policy => Allow(policy.WithOrigins(origins)));
        });
    }

    private static void Allow(CorsPolicyBuilder policy) =>
        policy.AllowAnyHeader().AllowAnyMethod().WithExposedHeaders(ExposedHeaders).SetPreflightMaxAge(TimeSpan.FromHours(2));

    private static bool IsOrigin(string text) => Uri.TryCreate(text, UriKind.Absolute, out var uri) && uri is { Host.Length: > 0, PathAndQuery: "/" };
}
