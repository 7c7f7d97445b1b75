using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace FormState.Api.Storage.Sqlite;

/// <summary>One file in WAL mode, for one node.</summary>
internal sealed partial class SqliteDatabase : Database, IAsyncDisposable
{
    public const string FileName = "formstate.db";

    // A larger file would keep the server from starting for too long.
    private const long MaxBytesToRewrite = 256 << 20;

    private readonly SemaphoreSlim writing = new(1);
    private readonly CancellationTokenSource stopping = new();
    private readonly string directory;
    private readonly string connectionString;
    private readonly ILogger logger;
    private readonly Lazy<PooledDbContextFactory<SqliteContext>> contexts;
    private readonly SqliteWriter writer;
    private readonly Batcher<bool, bool> scrubs;

    public SqliteDatabase(string directory, ILoggerFactory logging)
    {
        this.directory = directory;
        logger = logging.CreateLogger<SqliteDatabase>();
        connectionString = new SqliteConnectionStringBuilder
        {
            DataSource = Path.Combine(directory, FileName),
            ForeignKeys = true,
        }.ToString();

        contexts = new(() => CreateContexts(logging));
        writer = new SqliteWriter(CreateContext, writing);
        scrubs = new(int.MaxValue, (_, waiting) => ScrubForAsync(waiting));
    }

    public override async Task<bool> ProbeAsync()
    {
        CreateDirectory();
        await using var connection = new SqliteConnection(connectionString);
        await connection.OpenAsync();

        // Beginning to write proves that the file can be written.
        await using var command = connection.CreateCommand();
        command.CommandText = "BEGIN IMMEDIATE; COMMIT";
        await command.ExecuteNonQueryAsync();
        return true;
    }

    public override Task ScrubAsync() => scrubs.AddAsync("", true);

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await writer.DisposeAsync();

        // A scrub that was running has ended once the next has.
        await ScrubAsync();

        // Closing the last connection folds the log into the main file.
        await using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    protected override FormsContext CreateContext() => contexts.Value.CreateDbContext();

    protected override async Task MigrateAsync()
    {
        await ProbeAsync();
        await using var db = CreateContext();
        await db.Database.OpenConnectionAsync();

        // A start that was killed while migrating leaves this lock behind for good.
        await db.Database.ExecuteSqlRawAsync("DROP TABLE IF EXISTS __EFMigrationsLock");
        EnableShrinking((SqliteConnection)db.Database.GetDbConnection());
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL");

        await db.Database.MigrateAsync();
    }

    protected override Task TransactAsync(Func<FormsContext, Task<bool>> work) => writer.RunAsync(work);

    [LoggerMessage(
        LogLevel.Warning,
        "Space that is freed in the database is used again, but not given back to the disk: {Cause}"
    )]
    private static partial void LogNoShrinking(ILogger logger, string cause);

    private PooledDbContextFactory<SqliteContext> CreateContexts(ILoggerFactory logging)
    {
        // By default each entry of a list becomes a parameter, and thousands of those take seconds to bind.
        var options = OptionsFor<SqliteContext>(logging)
            .UseSqlite(connectionString, sqlite =>
                sqlite.UseParameterizedCollectionMode(ParameterTranslationMode.Parameter)
            );
        return new(options.Options);
    }

    private void CreateDirectory()
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                Directory.CreateDirectory(directory);
            }
            else
            {
                Directory.CreateDirectory(
                    directory,
                    UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
                );
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new StorageSetupException(
                $"the data folder {directory} can't be made ({fault.Message.TrimEnd('.')}). Set FormState__DataDirectory.",
                fault
            );
        }
    }

    private void EnableShrinking(SqliteConnection connection)
    {
        if (SqliteScrubber.CanShrink(connection))
        {
            return;
        }

        if (new FileInfo(connection.DataSource).Length > MaxBytesToRewrite)
        {
            LogNoShrinking(
                logger,
                "an earlier release made the file. Restore it from `formstate backup` to change that."
            );
            return;
        }

        try
        {
            SqliteScrubber.EnableShrinking(connection);
        }
        catch (SqliteException fault) when (StorageFault.From(fault) is { IsOutage: true })
        {
            LogNoShrinking(logger, fault.Message);
        }
    }

    /// <summary>It never fails its callers, whose own writes are done. The sweeper's next run tries again.</summary>
    private async Task ScrubForAsync(List<Waiting<bool, bool>> callers)
    {
        try
        {
            await new SqliteScrubber(connectionString, writing).RunAsync(stopping.Token);
        }
        catch (Exception thrown) when (thrown is OperationCanceledException or SqliteException)
        {
            StorageFault.From(thrown)?.Log(logger);
        }

        callers.ForEach(caller => caller.Done.SetResult(true));
    }
}
