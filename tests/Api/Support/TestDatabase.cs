using Npgsql;

namespace FormState.Api.Tests.Support;

public enum Provider
{
    Sqlite,
    Postgres,
}

/// <summary>An empty database. PostgreSQL's is made on the server that FORMSTATE_TEST_POSTGRES names.</summary>
public sealed class TestDatabase : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public TestDatabase(Provider provider)
    {
        Provider = provider;
        if (provider == Provider.Postgres)
        {
            Administer($"CREATE DATABASE {Name}");
        }
    }

    /// <summary>A connection string for a role that may create databases.</summary>
    public static string PostgresServer => Environment.GetEnvironmentVariable("FORMSTATE_TEST_POSTGRES");

    public Provider Provider { get; }

    public string Name { get; } = $"formstate_{Guid.NewGuid():N}";

    public (string Key, string Value) Setting =>
        Provider == Provider.Sqlite
            ? ("DataDirectory", folder.Path)
            : ("Postgres", $"{PostgresServer};Database={Name}");

    public string Variable => $"FormState__{Setting.Key}={Setting.Value}";

    public static void Administer(string sql)
    {
        using var connection = new NpgsqlConnection($"{PostgresServer};Pooling=false;GSS Encryption Mode=Disable");
        connection.Open();
        using var command = new NpgsqlCommand(sql, connection);
        command.ExecuteNonQuery();
    }

    public async Task<NpgsqlConnection> Connect()
    {
        var connection = new NpgsqlConnection($"{Setting.Value};Pooling=false;GSS Encryption Mode=Disable");
        await connection.OpenAsync();
        return connection;
    }

    /// <summary>Runs SQL in this PostgreSQL database, and gives the first value of its result.</summary>
    public async Task<object> Run(string sql)
    {
        await using var connection = await Connect();
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync();
    }

    public void Dispose()
    {
        folder.Dispose();
        if (Provider == Provider.Postgres)
        {
            Administer($"DROP DATABASE {Name} WITH (FORCE)");
        }
    }
}
