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
        services
            .AddSettings<StorageSettings>()
            .Validate(
                settings =>
                    string.IsNullOrWhiteSpace(settings.Postgres)
                    || PostgresDatabase.IsConnectionString(settings.Postgres),
                "FormState:Postgres must be a connection string such as "
                    + "Host=db;Database=formstate;Username=formstate;Password=…"
            );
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
        if (!string.IsNullOrWhiteSpace(settings.Postgres))
        {
            return new PostgresDatabase(settings.Postgres, logging);
        }

        var directory = string.IsNullOrWhiteSpace(settings.DataDirectory)
            ? StorageSettings.DefaultDirectory
            : settings.DataDirectory;
        return new SqliteDatabase(directory, logging);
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
            catch (Exception fault)
                when (database is SqliteDatabase sqlite
                    && (fault is IOException or UnauthorizedAccessException || StorageFailures.IsOutage(fault))
                )
            {
                var cause = fault.GetBaseException().Message.TrimEnd('.');
                throw new IOException(
                    $"the data folder {sqlite.Directory} can't be written ({cause}). Set FormState__DataDirectory.",
                    fault
                );
            }
            catch (Exception fault) when (StorageFailures.IsOutage(fault))
            {
                StorageFailures.Log(logger, fault);
            }
        }

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
