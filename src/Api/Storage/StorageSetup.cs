using FormState.Api.Http;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage.Postgres;
using FormState.Api.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Storage;

internal static class StorageSetup
{
    public static void AddStorage(this IServiceCollection services)
    {
        services.AddSettings<StorageSettings>();
        services.AddSingleton(CreateDatabase);
        services.AddSingleton<StorageStart>().AddHostedService(provider => provider.GetRequiredService<StorageStart>());
    }

    /// <summary>It runs once the database has been opened.</summary>
    public static void AddJob<T>(this IServiceCollection services)
        where T : RecurringJob =>
        services.AddSingleton<T>().AddSingleton<RecurringJob>(provider => provider.GetRequiredService<T>());

    public static void UseStorage(this WebApplication app)
    {
        app.UseMiddleware<StorageFailures>();
        app.MapGet("/readyz", ReadyAsync)
            .WithTags("Health")
            .CanFailWith(ProblemKind.Unavailable)
            .Describe("checkReadiness", "Check that the database answers");
    }

    private static Database CreateDatabase(IServiceProvider provider)
    {
        var settings = provider.GetRequiredService<StorageSettings>();
        var logging = provider.GetRequiredService<ILoggerFactory>();
        return string.IsNullOrWhiteSpace(settings.Postgres)
            ? new SqliteDatabase(settings.FindDirectory(), logging)
            : new PostgresDatabase(settings.Postgres, logging);
    }

    private static async Task<Reply<Health>> ReadyAsync(Database database, StorageStart start, CancellationToken cancel)
    {
        await start.Attempted.WaitAsync(cancel);
        await database.ReadAsync(db => db.Forms.AnyAsync(cancel), cancel);
        return new Health { Status = "ok" };
    }
}
