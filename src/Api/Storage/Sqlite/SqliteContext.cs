using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace FormState.Api.Storage.Sqlite;

internal sealed class SqliteContext(DbContextOptions<SqliteContext> options) : FormsContext(options)
{
    private const int Trigram = 3;
    public override string BinaryCollation => "BINARY";

    // There is one writer, so nothing else can be writing.
    public override Task LockAsync(string name) => Task.CompletedTask;

    public override IQueryable<SubmissionEntity> Search(string folded)
    {
        // In quotes, FTS5 reads every character as text.
        var phrase = $"\"{folded.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        // CROSS JOIN makes the planner start from the matches. Left to itself, it walks all of the form's rows.
        return folded.EnumerateRunes().Count() >= Trigram && !IsCommon(phrase)
            ? Submissions.FromSql(
                $"""
                SELECT Submissions.* FROM SubmissionSearch CROSS JOIN Submissions ON Number = SubmissionSearch.rowid
                WHERE SubmissionSearch MATCH {phrase}
                UNION ALL
                SELECT * FROM Submissions INDEXED BY IX_Submissions_Long
                WHERE LongSearchText IS NOT NULL AND instr(LongSearchText, {folded}) > 0
                """
            )
            : base.Search(folded);
    }

    public override IQueryable<SubmissionEntity>? NarrowByFacets(string formKey, IReadOnlyList<string> facets)
    {
        const string Matches = "SELECT rowid AS Value FROM SubmissionFacets WHERE SubmissionFacets MATCH {0}";
        const string Probe = $"{Matches} LIMIT 1 OFFSET {{1}}";
        const string Rows = $$"""
            SELECT Submissions.* FROM ({{Matches}}) CROSS JOIN Submissions ON Number = Value
            UNION ALL
            SELECT * FROM Submissions INDEXED BY IX_Submissions_Unindexed WHERE FormKey = {1} AND {{HasUnindexedFacets}}
            """;

        var anyFacet = string.Join(" OR ", facets.Select(facet => $"\"{facet.Trim()}\""));
        var isCommon = Database.SqlQueryRaw<long>(Probe, anyFacet, CommonFromMatches).Any();
        return isCommon ? null : Submissions.FromSqlRaw(Rows, anyFacet, formKey);
    }

    // A walk in order fills a page of a common word at once, while the index would have to sort every match for each
    // page.
    private bool IsCommon(string phrase) =>
        Database
            .SqlQuery<long>(
                $"""
                SELECT rowid AS Value FROM SubmissionSearch WHERE SubmissionSearch MATCH {phrase}
                LIMIT 1 OFFSET {CommonFromMatches}
                """
            )
            .Any();

    /// <summary>For dotnet-ef.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<SqliteContext>
    {
        public SqliteContext CreateDbContext(string[] args) =>
            new(new DbContextOptionsBuilder<SqliteContext>().UseSqlite().Options);
    }
}
