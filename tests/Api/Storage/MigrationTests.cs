using FormState.Api.Storage.Postgres;
using FormState.Api.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Tests.Storage;

public sealed class MigrationTests
{
    [Fact]
    public void Every_change_to_the_entities_has_a_migration_for_each_database()
    {
        using var sqlite = new SqliteContext.DesignTimeFactory().CreateDbContext([]);
        using var postgres = new PostgresContext.DesignTimeFactory().CreateDbContext([]);

        Assert.False(sqlite.Database.HasPendingModelChanges());
        Assert.False(postgres.Database.HasPendingModelChanges());
    }
}
