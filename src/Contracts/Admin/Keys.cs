using System.ComponentModel.DataAnnotations;
using NodaTime;

namespace FormState.Contracts.Admin;

/// <summary>Each role may do all that the one before it may.</summary>
public enum Role
{
    Support,
    Operator,
    Admin,
}

public sealed record CreateKeyRequest
{
    /// <summary>Who holds it. The audit log shows this as the actor.</summary>
    [Required]
    public string? Name { get; set; }

    [Required]
    public Role? Role { get; set; }
}

public sealed record AccessKey
{
    public required string Id { get; init; }

    public required string Name { get; init; }

    public required Role Role { get; init; }

    public required Instant CreatedAt { get; init; }

    /// <summary>The secret. It is given once, when the key is made.</summary>
    public string? Key { get; init; }
}
