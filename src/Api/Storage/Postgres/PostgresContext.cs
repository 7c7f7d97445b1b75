using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace FormState.Api.Storage.Postgres;

internal sealed class PostgresContext(DbContextOptions<PostgresContext> options) : FormsContext(options)
{
    public override string BinaryCollation => "C";

    public override Task LockAsync(string name) =>
        Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock(hashtextextended({name}, 0))");

    // MATERIALIZED makes the planner start from the index. For a page in order, it would walk all of the form's rows.
    public override IQueryable<SubmissionEntity>? NarrowByFacets(string formKey, IReadOnlyList<string> facets)
    {
        const string Matches =
            $$"""FROM "Submissions" WHERE {{HasIndexedFacets}} AND string_to_array("Facets", ' ') && {0}""";
        const string Probe =
            $$"""WITH found AS MATERIALIZED (SELECT 1 AS "Value" {{Matches}}) SELECT * FROM found LIMIT 1 OFFSET {1}""";
        const string Rows = $$"""
            SELECT * FROM (
                WITH found AS MATERIALIZED (
                    SELECT * {{Matches}}
                    UNION ALL
                    SELECT * FROM "Submissions" WHERE "FormKey" = {1} AND {{HasUnindexedFacets}})
                SELECT * FROM found) AS narrowed
            """;

        string[] anyFacet = [.. facets.Select(facet => facet.Trim())];
        var isCommon = Database.SqlQueryRaw<int>(Probe, anyFacet, CommonFromMatches).Any();
        return isCommon ? null : Submissions.FromSqlRaw(Rows, anyFacet, formKey);
    }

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
