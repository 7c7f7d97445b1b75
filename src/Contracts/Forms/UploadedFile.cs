using System.ComponentModel.DataAnnotations;

namespace FormState.Contracts.Forms;

public sealed record UploadQuery
{
    /// <summary>The file field's path. Inside a repeater: rooms.*.photo.</summary>
    [Required]
    public string? Field { get; set; }

    /// <summary>The form's version, for a draft that began on an earlier one.</summary>
    public int? Version { get; set; }
}

public sealed record UploadedFile
{
    /// <summary>The value to submit for the field.</summary>
    public required string Id { get; init; }

    public required string Name { get; init; }

    public required long Size { get; init; }

    /// <summary>Read from the content.</summary>
    public required string MediaType { get; init; }

    /// <summary>Send it as File-Token to preview or remove the file.</summary>
    public required string Token { get; init; }
}
