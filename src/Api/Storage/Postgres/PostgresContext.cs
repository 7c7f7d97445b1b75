using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace FormState.Api.Storage.Postgres;

internal sealed class PostgresContext(DbContextOptions<PostgresContext> options) : FormsContext(options)
{
    public override Task LockAsync(string name) =>
        Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock(hashtextextended({name}, 0))");

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        base.OnModelCreating(modelBuilder);

        // Npgsql turns Contains into a LIKE with % and _ escaped, which the trigram index serves.
        modelBuilder.HasPostgresExtension("pg_trgm");
        modelBuilder
            .Entity<SubmissionEntity>()
            .HasIndex(row => row.SearchText)
            .HasMethod("gin")
            .HasOperators("gin_trgm_ops");
    }

    /// <summary>For dotnet-ef.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<PostgresContext>
    {
        public PostgresContext CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<PostgresContext>().UseNpgsql().Options);
    }
}
