using Microsoft.Data.Sqlite;

namespace FormState.Api.Storage.Sqlite;

/// <summary>
/// Gives free pages back to the disk, and empties the write-ahead log, in which deleted values would live on. It works
/// in short turns between other writes.
/// </summary>
/// <param name="writing">Held by whoever writes to the file.</param>
internal sealed class SqliteScrubber(string connectionString, SemaphoreSlim writing)
{
    private const int Incremental = 2;
    private const int PagesInTurn = 1_024;

    // So few free pages are soon used again.
    private const int SparePages = 256;

    // Writes wait while the log waits for its readers, so it gives up soon and tries again later.
    private const int ReaderWaitMilliseconds = 50;
    private static readonly TimeSpan RetryPause = TimeSpan.FromMilliseconds(250);

    public static bool CanShrink(SqliteConnection connection) => Run(connection, "PRAGMA auto_vacuum") == Incremental;

    /// <summary>Rewrites the whole file, if it was made without the map that shrinking needs.</summary>
    public static void EnableShrinking(SqliteConnection connection)
    {
        if (!CanShrink(connection))
        {
            Run(connection, "PRAGMA auto_vacuum = INCREMENTAL; VACUUM");
        }
    }

    public async Task RunAsync(CancellationToken stopping)
    {
        // Not pooled, since its busy timeout must not reach other work.
        await using var connection = new SqliteConnection($"{connectionString};Pooling=false");
        await connection.OpenAsync(stopping);
        Run(connection, $"PRAGMA secure_delete = ON; PRAGMA busy_timeout = {ReaderWaitMilliseconds}");
        while (CanShrink(connection) && Run(connection, "PRAGMA freelist_count") > SparePages)
        {
            await RunInTurnAsync(connection, $"PRAGMA incremental_vacuum({PagesInTurn})", stopping);
        }

        // It answers 1 while a reader still needs the log.
        while (await RunInTurnAsync(connection, "PRAGMA wal_checkpoint(TRUNCATE)", stopping) != 0)
        {
            await Task.Delay(RetryPause, stopping);
        }
    }

    /// <summary>Runs statements to their end, and gives the first number that they answer.</summary>
    private static long Run(SqliteConnection connection, string sql)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        long? first = null;
        do
        {
            while (reader.Read())
            {
                first ??= reader.FieldCount > 0 ? reader.GetInt64(0) : 0;
            }
        } while (reader.NextResult());

        return first ?? 0;
    }

    private async Task<long> RunInTurnAsync(SqliteConnection connection, string sql, CancellationToken stopping)
    {
        await writing.WaitAsync(stopping);
        try
        {
            return Run(connection, sql);
        }
        finally
        {
            writing.Release();
        }
    }
}
