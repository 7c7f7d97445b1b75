using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace FormState.Api.Storage.Postgres;

/// <summary>One database for any number of nodes. Writes that must not overlap take advisory locks.</summary>
internal sealed class PostgresDatabase : Database, IAsyncDisposable
{
    // A node that is paused loses its locks after 4 seconds, a little before those who wait for them give up. They are
    // set for each transaction, since a pooler such as PgBouncer would refuse them for a connection.
    private const string SetTimeouts =
        "SET LOCAL idle_in_transaction_session_timeout = '4s'; SET LOCAL lock_timeout = '5s'";

    // A node that was paused halfway through sending a statement is not idle, so no timeout of the server ends it.
    private const string EndStalledSessions = """
        SELECT pg_terminate_backend(pid) FROM pg_stat_activity
        WHERE datname = current_database() AND usename = current_user
          AND application_name = current_setting('application_name')
          AND state = 'active' AND wait_event_type = 'Client' AND state_change < now() - interval '4s'
          AND pid IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND granted)
        """;

    private readonly NpgsqlDataSource source;
    private readonly ILoggerFactory logging;
    private readonly Lazy<PooledDbContextFactory<PostgresContext>> contexts;

    /// <param name="setting">A connection string or a URL.</param>
    public PostgresDatabase(string setting, ILoggerFactory logging)
    {
        this.logging = logging;
        source = PostgresConnections.CreateSource(setting);
        contexts = new(() => new(OptionsFor<PostgresContext>(logging).UseNpgsql(source).Options));
    }

    /// <summary>A missing right or a wrong encoding shows only when the tables are first made.</summary>
    public override async Task<bool> ProbeAsync()
    {
        try
        {
            await using var command = source.CreateCommand("""SELECT to_regclass('"Forms"') IS NOT NULL""");
            return await command.ExecuteScalarAsync() is true;
        }
        catch (PostgresException missing) when (missing.SqlState == PostgresErrorCodes.InvalidCatalogName)
        {
            return false;
        }
    }

    public override Task<T> ReadAsync<T>(Func<FormsContext, Task<T>> read, CancellationToken cancel) =>
        ReconnectingAsync(() => base.ReadAsync(read, cancel));

    public ValueTask DisposeAsync() => source.DisposeAsync();

    protected override FormsContext CreateContext() => contexts.Value.CreateDbContext();

    protected override Task MigrateAsync()
    {
        var searchPath = new NpgsqlConnectionStringBuilder(source.ConnectionString).SearchPath;
        return new PostgresMigrator(OptionsFor<PostgresContext>(logging).UseNpgsql(source), searchPath).RunAsync();
    }

    protected override async Task TransactAsync(Func<FormsContext, Task<bool>> work)
    {
        try
        {
            await using var db = await ReconnectingAsync(BeginAsync);
            if (await work(db))
            {
                await db.Database.CommitTransactionAsync();
            }
        }
        catch (Exception fault)
            when (fault.GetBaseException() is PostgresException { SqlState: PostgresErrorCodes.LockNotAvailable })
        {
            await using var command = source.CreateCommand(EndStalledSessions);
            await command.ExecuteNonQueryAsync();
            throw;
        }
    }

    private static bool IsLostConnection(Exception? fault) =>
        fault switch
        {
            null => false,
            PostgresException postgres => postgres.SqlState
                is PostgresErrorCodes.AdminShutdown
                    or PostgresErrorCodes.CrashShutdown
                    or PostgresErrorCodes.IdleSessionTimeout,
            NpgsqlException { InnerException: IOException } => true,
            _ => IsLostConnection(fault.InnerException),
        };

    /// <summary>
    /// After a restart of the server, the pool's connections are dead, which shows only when one is used.
    /// </summary>
    private async Task<T> ReconnectingAsync<T>(Func<Task<T>> harmlessToRepeat)
    {
        try
        {
            return await harmlessToRepeat();
        }
        catch (Exception fault) when (IsLostConnection(fault))
        {
            source.Clear();
            return await harmlessToRepeat();
        }
    }

    /// <summary>A context in a transaction, which is rolled back if it is disposed of without a commit.</summary>
    private async Task<FormsContext> BeginAsync()
    {
        var db = CreateContext();
        try
        {
            db.Database.AutoSavepointsEnabled = false;
            await db.Database.BeginTransactionAsync();
            await db.Database.ExecuteSqlRawAsync(SetTimeouts);
            return db;
        }
        catch
        {
            await db.DisposeAsync();
            throw;
        }
    }
}
