using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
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
    private readonly Lazy<PooledDbContextFactory<PostgresContext>> contexts;

    /// <param name="setting">A connection string or a URL.</param>
    public PostgresDatabase(string setting, ILoggerFactory logging)
    {
        source = NpgsqlDataSource.Create(PostgresConnections.Parse(setting));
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

    protected override async Task MigrateAsync()
    {
        await using var db = CreateContext();
        var creator = db.GetService<IRelationalDatabaseCreator>();
        if (!await creator.ExistsAsync())
        {
            await CreateAsync(creator);
        }

        await CheckEncodingAsync(db);

        // EF Core's own lock is on the history table, which nodes that start together would both create.
        await using var guard = CreateContext();
        guard.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        await using var turn = await guard.Database.BeginTransactionAsync();
        await guard.LockAsync("migrations");
        await db.Database.MigrateAsync();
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

    private static async Task CreateAsync(IRelationalDatabaseCreator creator)
    {
        try
        {
            await creator.CreateAsync();
        }
        catch (PostgresException race)
            when (race.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // Another node that is starting was first.
        }
    }

    /// <summary>
    /// A database that an earlier release has filled still opens, and fails only on what it can't hold.
    /// </summary>
    private static async Task CheckEncodingAsync(FormsContext db)
    {
        var encoding = await db
            .Database.SqlQuery<string>($"""SELECT current_setting('server_encoding') AS "Value" """)
            .SingleAsync();
        if (encoding is not ("UTF8" or "SQL_ASCII") && !(await db.Database.GetAppliedMigrationsAsync()).Any())
        {
            throw new StorageSetupException(
                $"the database's encoding is {encoding}, which lacks most characters. Create it with ENCODING 'UTF8'."
            );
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
