using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace FormState.Api.Storage;

/// <summary>The tables. Each provider has a subclass with its own migrations, locks and search.</summary>
internal abstract class FormsContext(DbContextOptions options) : DbContext(options)
{
    /// <summary>From this many matches on, walking the rows in order fills a page sooner than an index does.</summary>
    protected const int CommonFromMatches = 10_000;

    /// <summary>
    /// The rows whose facets are in the index. Older ones join it as they are indexed again. Very many facets stay out,
    /// since adding them would hold up other writes. The migrations have the same condition.
    /// </summary>
    protected const string HasIndexedFacets = """("IndexVersion" >= 2 AND length("Facets") <= 16384)""";

    protected const string HasUnindexedFacets = """("IndexVersion" < 2 OR length("Facets") > 16384)""";

    /// <summary>The collation that sorts texts by their code points.</summary>
    public abstract string BinaryCollation { get; }

    public DbSet<ReceiverEntity> Receivers => Set<ReceiverEntity>();

    public DbSet<DeliveryEntity> Deliveries => Set<DeliveryEntity>();

    public DbSet<FormEntity> Forms => Set<FormEntity>();

    public DbSet<FormVersionEntity> FormVersions => Set<FormVersionEntity>();

    public DbSet<SubmissionEntity> Submissions => Set<SubmissionEntity>();

    public DbSet<IdempotencyEntity> IdempotencyKeys => Set<IdempotencyEntity>();

    public DbSet<DraftEntity> Drafts => Set<DraftEntity>();

    public DbSet<FileEntity> Files => Set<FileEntity>();

    public DbSet<FileChunkEntity> FileChunks => Set<FileChunkEntity>();

    public DbSet<KeyEntity> Keys => Set<KeyEntity>();

    public DbSet<AuditEntity> AuditEntries => Set<AuditEntity>();

    public DbSet<ExportEntity> Exports => Set<ExportEntity>();

    public DbSet<ExportChunkEntity> ExportChunks => Set<ExportChunkEntity>();

    /// <summary>
    /// Waits until no other write, on any node, holds this name. Take them in the order form or edits, exports, audit.
    /// </summary>
    public abstract Task LockAsync(string name);

    /// <summary>For adding a submission or a version to a form.</summary>
    public Task LockFormAsync(string key) => LockAsync($"form {key}");

    /// <summary>For changing a form's stored submissions. New ones go on arriving meanwhile.</summary>
    public Task LockEditsAsync(string key) => LockAsync($"edits {key}");

    /// <summary>In a query, the bytes of a text, which both databases know without reading it.</summary>
    public static int SizeOf(string? text) => throw new NotSupportedException("This works only inside a query.");

    /// <summary>The time of a form's newest submission, or 0. Every one that is still to come will be later.</summary>
    public async Task<long> FindLatestTimeAsync(string formKey) =>
        await Submissions.Where(row => row.FormKey == formKey).MaxAsync(row => (long?)row.CreatedAt) ?? 0;

    /// <summary>The names of some submissions' files, by their ids.</summary>
    public Task<Dictionary<string, string>> FindFileNamesAsync(
        IEnumerable<Guid> submissionIds,
        CancellationToken cancel
    )
    {
        var ids = submissionIds.Cast<Guid?>().ToList();
        return Files
            .Where(file => ids.Contains(file.SubmissionId))
            .Select(file => new { file.Id, file.Name })
            .ToDictionaryAsync(file => file.Id.ToString(), file => file.Name, cancel);
    }

    /// <summary>The submissions whose search text holds this folded text.</summary>
    public virtual IQueryable<SubmissionEntity> Search(string folded) => WithText(Submissions, folded);

    public static IQueryable<SubmissionEntity> WithText(IQueryable<SubmissionEntity> rows, string folded) =>
        rows.Where(row =>
            row.SearchText.Contains(folded) || (row.LongSearchText != null && row.LongSearchText.Contains(folded))
        );

    /// <summary>A few submissions, among which are all that have one of the facets. Null where there are many.</summary>
    public abstract IQueryable<SubmissionEntity>? NarrowByFacets(string formKey, IReadOnlyList<string> facets);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Instant>().HaveConversion<InstantToMicroseconds>();
        configurationBuilder.Properties<SubmissionStatus>().HaveConversion<string>();
        configurationBuilder.Properties<ExportStatus>().HaveConversion<string>();
        configurationBuilder.Properties<DeliveryStatus>().HaveConversion<string>();
        configurationBuilder.Properties<DeliveryChannel>().HaveConversion<string>();
        configurationBuilder.Properties<Role>().HaveConversion<string>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.HasDbFunction(() => SizeOf(null)).HasName("octet_length").IsBuiltIn();
        modelBuilder.Entity<FormEntity>(form =>
        {
            form.HasKey(row => row.Number);
            form.HasIndex(row => row.Key).IsUnique();
        });
        modelBuilder.Entity<FormVersionEntity>().HasKey(row => new { row.FormKey, row.Version });
        modelBuilder.Entity<SubmissionEntity>(submission =>
        {
            submission.HasKey(row => row.Number);
            submission.HasIndex(row => row.Id).IsUnique();
            submission.HasIndex(row => row.IndexVersion);
            submission.HasIndex(row => row.FormKey, "IX_Submissions_Long").HasFilter("\"LongSearchText\" IS NOT NULL");
            submission.HasIndex(row => new { row.FormKey, row.CreatedAt }).IsUnique();
            submission.HasIndex(row => row.FormKey, "IX_Submissions_Unindexed").HasFilter(HasUnindexedFacets);
            submission.HasIndex("FormKey", "IsSpam", "CreatedAt");
            submission.HasIndex("FormKey", "IsSpam", "StatusOrder");
            submission.HasIndex("FormKey", "IsSpam", "Status", "CreatedAt");
        });
        modelBuilder.Entity<ReceiverEntity>(receiver =>
        {
            receiver.HasKey(row => row.Number);
            receiver.HasIndex(row => row.FormKey);
        });
        modelBuilder.Entity<DeliveryEntity>(delivery =>
        {
            delivery.HasKey(row => row.Number);
            delivery.HasIndex(row => new { row.FormKey, row.Number });
            delivery.HasIndex(row => new { row.ReceiverNumber, row.DueAt }).HasFilter("\"DueAt\" IS NOT NULL");
            delivery.HasIndex(row => row.SubmissionId);
        });
        modelBuilder.Entity<IdempotencyEntity>(key =>
        {
            key.HasKey(row => new { row.FormKey, row.KeyHash });
            key.HasIndex(row => row.CreatedAt);
        });
        modelBuilder.Entity<DraftEntity>(draft =>
        {
            draft.HasIndex(row => row.ExpiresAt);
            draft.HasIndex(row => row.SubmissionId);
        });
        modelBuilder.Entity<FileEntity>(file =>
        {
            file.HasIndex(row => row.SubmissionId);
            file.HasOne<DraftEntity>().WithMany().HasForeignKey(row => row.DraftId).OnDelete(DeleteBehavior.SetNull);
            file.HasMany<FileChunkEntity>().WithOne().HasForeignKey(chunk => chunk.FileId);
        });
        modelBuilder.Entity<FileChunkEntity>().HasKey(row => new { row.FileId, row.Position });
        modelBuilder.Entity<KeyEntity>(key =>
        {
            key.HasKey(row => row.Number);
            key.HasIndex(row => row.Hash).IsUnique();
        });
        modelBuilder.Entity<AuditEntity>(entry =>
        {
            entry.HasKey(row => row.Number);
            entry.HasIndex(row => row.TargetId);
            entry.HasIndex(row => row.At);
        });
        modelBuilder
            .Entity<ExportEntity>()
            .HasMany<ExportChunkEntity>()
            .WithOne()
            .HasForeignKey(chunk => chunk.ExportId);
        modelBuilder.Entity<ExportChunkEntity>().HasKey(row => new { row.ExportId, row.Position });
    }

    private sealed class InstantToMicroseconds()
        : ValueConverter<Instant, long>(
            instant => Microseconds.From(instant),
            stored => Microseconds.ToInstant(stored)
        );
}
