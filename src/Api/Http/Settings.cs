using Microsoft.Extensions.Options;

namespace FormState.Api.Http;

internal static class Settings
{
    /// <summary>Binds a section, checks it at start, and offers it as a plain service.</summary>
    public static OptionsBuilder<T> AddSettings<T>(this IServiceCollection services, string section, bool refuseUnknown = true)
        where T : class
    {
        services.AddSingleton(provider => provider.GetRequiredService<IOptions<T>>().Value);
        return services.AddOptions<T>()
            .BindConfiguration(section, binder => binder.ErrorOnUnknownConfiguration = refuseUnknown)
            .ValidateDataAnnotations()
            .ValidateOnStart();
    }
}
