using FormState.Core.Routes;

namespace FormState.Api.Stateless;

/// <summary>The routes that need no key and no database. Core has their table; these files describe them.</summary>
internal static class StatelessSetup
{
    public static void AddStateless(this IServiceCollection services) =>
        services.AddSingleton<Operations>().AddSingleton<RouteTable>();

    public static void MapStateless(this WebApplication app)
    {
        var services = app.Services;
        var api = new StatelessApi(
            app,
            services.GetRequiredService<RouteTable>(),
            services.GetRequiredService<IClock>()
        );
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
