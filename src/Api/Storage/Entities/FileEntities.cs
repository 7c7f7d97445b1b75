using FormState.Core.Validation.Values;

namespace FormState.Api.Storage.Entities;

internal sealed class FileEntity
{
    public Guid Id { get; set; }

    public required string FormKey { get; set; }

    public required string Field { get; set; }

    public required string Name { get; set; }

    public long Size { get; set; }

    public required string MediaType { get; set; }

    public int? Width { get; set; }

    public int? Height { get; set; }

    public required string TokenHash { get; set; }

    public Instant CreatedAt { get; set; }

    public Guid? DraftId { get; set; }

    public Guid? SubmissionId { get; set; }

    public FileFacts ToFacts() => new(Name, Size, MediaType, Width, Height);
}

/// <summary>A piece of a file, so that no file is ever in memory whole.</summary>
internal sealed class FileChunkEntity
{
    public Guid FileId { get; set; }

    public int Position { get; set; }

    public required byte[] Bytes { get; set; }
}
