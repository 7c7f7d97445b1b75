using FormState.Api.Http;

namespace FormState.Api.Stateless;

/// <summary>The routes that need no key and no database. Each reads its request, calls Core, and replies.</summary>
internal static class StatelessSetup
{
    public static void AddStateless(this IServiceCollection services) => services.AddSingleton<Operations>();

    public static void MapStateless(this WebApplication app)
    {
        var api = app.MapApi();

        // Skips the middleware for keys and for storage.
        api.ShortCircuit();
        api.MapRepeaters();
        api.MapKeyValues();
        api.MapCalendars();
        api.MapDateRanges();
        api.MapProgress();
        api.MapSliders();
        api.MapValidation();
        api.MapEvaluation();
    }
}
