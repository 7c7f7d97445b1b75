using FormState.Api.Storage.Entities;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace FormState.Api.Storage.Sqlite;

internal sealed class SqliteContext(DbContextOptions<SqliteContext> options) : FormsContext(options)
{
    private const int Trigram = 3;

    // There is one writer, so nothing else can be writing.
    public override Task LockAsync(string name) => Task.CompletedTask;

    public override IQueryable<SubmissionEntity> Search(string folded)
    {
        if (folded.EnumerateRunes().Count() < Trigram)
        {
            return Submissions.Where(submission => submission.SearchText.Contains(folded));
        }

        // In quotes, FTS5 reads every character as text.
        var phrase = $"\"{folded.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        var matches = Database.SqlQuery<long>($"SELECT rowid AS Value FROM SubmissionSearch WHERE SubmissionSearch MATCH {phrase}");
        return Submissions.Where(submission => matches.Contains(submission.Number));
    }

    /// <summary>For dotnet-ef.</summary>
    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<SqliteContext>
    {
        public SqliteContext CreateDbContext(string[] args) => new(new DbContextOptionsBuilder<SqliteContext>().UseSqlite().Options);
    }
}
