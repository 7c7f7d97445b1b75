using FormState.Core.Errors;
using Microsoft.Extensions.Options;

namespace FormState.Api.Http;

/// <summary>Settings lie under FormState. Each is checked at start, and an unknown name is refused.</summary>
internal static class Settings
{
    public const string Root = "FormState";

    /// <summary>
    /// Binds a section, or without one the members directly under FormState, and offers it as a plain service.
    /// </summary>
    public static OptionsBuilder<T> AddSettings<T>(this IServiceCollection services, string? section = null)
        where T : class
    {
        services.AddSingleton(
            new KnownNames(section is null ? [.. typeof(T).GetProperties().Select(member => member.Name)] : [section])
        );
        services.AddSingleton(provider => provider.GetRequiredService<IOptions<T>>().Value);
        return services
            .AddOptions<T>()
            .BindConfiguration(section is null ? Root : $"{Root}:{section}", binder =>
                binder.ErrorOnUnknownConfiguration = section is not null
            )
            .ValidateDataAnnotations()
            .ValidateOnStart();
    }

    /// <summary>Several classes share the top level, so none of them can tell that a name there is unknown.</summary>
    public static string? FindUnknownSetting(this WebApplication app)
    {
        var known = app.Services.GetServices<KnownNames>().SelectMany(part => part.Names).ToList();
        var unknown = app
            .Configuration.GetSection(Root)
            .GetChildren()
            .FirstOrDefault(given => !known.Contains(given.Key, StringComparer.OrdinalIgnoreCase));
        return unknown is null ? null : Suggestions.AddTo($"{unknown.Path} is not a setting.", unknown.Key, known);
    }

    private sealed record KnownNames(string[] Names);
}
