using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace FormState.Api.Storage.Postgres;

/// <summary>Creates what is missing of a database, and brings its tables up to date however long that takes.</summary>
/// <param name="searchPath">As the connection string has it, if it does.</param>
internal sealed class PostgresMigrator(DbContextOptionsBuilder<PostgresContext> options, string? searchPath)
{
    // A role's own timeouts would end a long migration, which would then begin again for ever.
    // The index on search texts names an operator class of pg_trgm, which hosts often keep in a schema of its own.
    private const string PrepareTransaction = """
        SET LOCAL statement_timeout = 0;
        SET LOCAL lock_timeout = 0;
        SET LOCAL idle_in_transaction_session_timeout = 0;
        SELECT set_config('search_path', current_setting('search_path') || ', ' || extnamespace::regnamespace, true)
        FROM pg_extension WHERE extname = 'pg_trgm' AND current_schema() IS NOT NULL
        """;

    public async Task RunAsync()
    {
        options.AddInterceptors(new TransactionPreparer());
        await using var db = CreateContext();
        var creator = db.GetService<IRelationalDatabaseCreator>();
        if (!await creator.ExistsAsync())
        {
            await CreateDatabaseAsync(creator);
        }

        // EF Core's own lock is on the history table, which nodes that start together would both create.
        await using var guard = CreateContext();
        await using var turn = await guard.Database.BeginTransactionAsync();
        await guard.LockAsync("migrations");

        await CreateSchemaAsync(db);
        await CheckEncodingAsync(db);
        await db.Database.MigrateAsync();
    }

    private static async Task CreateDatabaseAsync(IRelationalDatabaseCreator creator)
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

    /// <summary>A database that an earlier release has filled still opens, and fails only on what it can't hold.</summary>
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

    private PostgresContext CreateContext()
    {
        var db = new PostgresContext(options.Options);

        // 0 stands for no timeout.
        db.Database.SetCommandTimeout(0);
        return db;
    }

    /// <summary>Creates the first schema of the search path, where none of them exists.</summary>
    private async Task CreateSchemaAsync(FormsContext db)
    {
        if (searchPath?.Split(',')[0].Trim() is not { Length: > 0 } first)
        {
            return;
        }

        // As in SQL, a name is folded to lower case unless it is quoted.
        var name = first is ['"', .. var quoted, '"'] ? quoted : first.ToLowerInvariant();
        var statement = await db
            .Database.SqlQuery<string>(
                $"""SELECT format('CREATE SCHEMA %I', {name}) AS "Value" WHERE current_schema() IS NULL"""
            )
            .SingleOrDefaultAsync();
        if (statement is not null)
        {
            await db.Database.ExecuteSqlRawAsync(statement);
        }
    }

    /// <summary>The settings are made for each transaction, since a pooler may give each one another connection.</summary>
    private sealed class TransactionPreparer : DbTransactionInterceptor
    {
        public override async ValueTask<DbTransaction> TransactionStartedAsync(
            DbConnection connection,
            TransactionEndEventData eventData,
            DbTransaction result,
            CancellationToken cancellationToken = default
        )
        {
            await using var command = connection.CreateCommand();
            command.CommandText = PrepareTransaction;
            await command.ExecuteNonQueryAsync(cancellationToken);
            return result;
        }
    }
}
