using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace FormState.Api.Storage.Postgres;

/// <summary>One database for any number of nodes. Writes that must not overlap take advisory locks.</summary>
internal sealed class PostgresDatabase : Database, IAsyncDisposable
{
    // The driver's own defaults would let two nodes use up a server's 100 connections, and make a 503 take 15 seconds.
    private const string Defaults = "Maximum Pool Size=20;Timeout=5;GSS Encryption Mode=Disable;";

    private readonly NpgsqlDataSource source;
    private readonly PooledDbContextFactory<PostgresContext> contexts;

    public PostgresDatabase(string connectionString, ILoggerFactory logging)
    {
        source = NpgsqlDataSource.Create(Defaults + connectionString);
        contexts = new(OptionsFor<PostgresContext>(logging).UseNpgsql(source).Options);
    }

    public static bool IsConnectionString(string text)
    {
        try
        {
            return !string.IsNullOrEmpty(new NpgsqlConnectionStringBuilder(text).Host);
        }
        catch (Exception malformed) when (malformed is ArgumentException or FormatException)
        {
            return false;
        }
    }

    public ValueTask DisposeAsync() => source.DisposeAsync();

    protected override FormsContext CreateContext() => contexts.CreateDbContext();

    protected override async Task MigrateAsync()
    {
        await using var db = CreateContext();
        var creator = db.GetService<IRelationalDatabaseCreator>();
        if (!await creator.ExistsAsync())
        {
            await creator.CreateAsync();
        }

        // EF Core's own lock is on the history table, which nodes that start together would both create.
        await using var guard = CreateContext();
        guard.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        await using var turn = await guard.Database.BeginTransactionAsync();
        await guard.LockAsync("migrations");
        await db.Database.MigrateAsync();
    }

    protected override async Task TransactAsync(Func<FormsContext, Task<bool>> work)
    {
        await using var db = CreateContext();
        db.Database.AutoSavepointsEnabled = false;
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (await work(db))
        {
            await transaction.CommitAsync();
        }
    }
}
