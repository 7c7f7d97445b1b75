using Microsoft.Data.Sqlite;

namespace FormState.Api.Storage.Sqlite;

internal static class SqliteBackup
{
    /// <summary>
    /// Copies one snapshot, while a server may go on writing. SQLite's backup API would start again at each write.
    /// </summary>
    public static void Write(string directory, string target)
    {
        var source = Path.Combine(directory, SqliteDatabase.FileName);
        if (!File.Exists(source))
        {
            throw new IOException($"there is no {source}. Set FormState__DataDirectory.");
        }

        if (Path.Exists(target))
        {
            throw new IOException($"{target} exists already. Name a new file.");
        }

        // It gets its name only once it is whole.
        var partial = $"{target}.{Guid.NewGuid():N}.partial";
        try
        {
            CreateForOwner(partial);
            Copy(source, partial);
            using (var written = new FileStream(partial, FileMode.Open, FileAccess.Write))
            {
                written.Flush(flushToDisk: true);
            }

            File.Move(partial, target);
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    private static void CreateForOwner(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        new FileStream(path, options).Dispose();
    }

    private static void Copy(string source, string target)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = source,
            Mode = SqliteOpenMode.ReadWrite,
            Pooling = false,
        };
        using var connection = new SqliteConnection(settings.ToString());
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = "VACUUM INTO $target";
        command.Parameters.AddWithValue("$target", target);
        command.ExecuteNonQuery();

        // The copy gives space back, also where its source is of a release that did not.
        settings.DataSource = target;
        using var copy = new SqliteConnection(settings.ToString());
        copy.Open();
        SqliteScrubber.EnableShrinking(copy);
    }
}
