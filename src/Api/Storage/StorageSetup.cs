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
        services.AddHostedService<Migrator>();
    }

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

    private static async Task<Reply<Health>> ReadyAsync(Database database, CancellationToken cancel)
    {
        await database.ReadAsync(db => db.Forms.AnyAsync(cancel), cancel);
        return new Health { Status = "ok" };
    }

    /// <summary>
    /// Migrates before the server listens. A PostgreSQL that is down is tried again later, since widgets don't need it.
    /// </summary>
    private sealed class Migrator(Database database, ILogger<Migrator> logger) : IHostedService
    {
        public async Task StartAsync(CancellationToken cancellationToken)
        {
            try
            {
                await database.MigratedAsync();
            }
            catch (Exception thrown) when (StorageFault.From(thrown) is { } fault)
            {
                if (!fault.IsOutage || database is SqliteDatabase)
                {
                    throw new StorageSetupException(fault.Cause, thrown);
                }

                fault.Log(logger);
            }
        }

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
