using FormState.Contracts.Admin;

namespace FormState.Api.Storage.Entities;

/// <summary>A revoked key keeps its row, so that a restart does not bring a configured one back.</summary>
internal sealed class KeyEntity
{
    public long Number { get; set; }

    public Guid Id { get; set; }

    public required string Name { get; set; }

    public Role Role { get; set; }

    public required string Hash { get; set; }

    public bool FromSettings { get; set; }

    public Instant CreatedAt { get; set; }

    public Instant? RevokedAt { get; set; }
}

internal sealed class AuditEntity
{
    public long Number { get; set; }

    public long At { get; set; }

    public required string Actor { get; set; }

    public required string ActorId { get; set; }

    public required string Action { get; set; }

    public required string TargetType { get; set; }

    public required string TargetId { get; set; }

    public required string TraceId { get; set; }

    public string? Ip { get; set; }

    public string? Before { get; set; }

    public string? After { get; set; }
}

internal sealed class ExportEntity
{
    public Guid Id { get; set; }

    public required string FormKey { get; set; }

    /// <summary>The columns are those of the versions up to this one.</summary>
    public int Version { get; set; }

    public required string Selection { get; set; }

    public ExportFormat Format { get; set; }

    /// <summary>Null is a comma.</summary>
    public string? Delimiter { get; set; }

    public bool HasLabels { get; set; }

    public ExportStatus Status { get; set; }

    public int Total { get; set; }

    public int Written { get; set; }

    public int Chunks { get; set; }

    /// <summary>The time of the last submission that is written.</summary>
    public long Cursor { get; set; }

    /// <summary>Rises with every change, so that a chunk made from an older state is thrown away.</summary>
    public int Revision { get; set; }

    public Guid? Worker { get; set; }

    public Instant LeaseEndsAt { get; set; }

    public Instant CreatedAt { get; set; }

    public Instant ExpiresAt { get; set; }
}

/// <summary>Some lines of an export: CSV, or JSON from which a workbook is made.</summary>
internal sealed class ExportChunkEntity
{
    public Guid ExportId { get; set; }

    public int Position { get; set; }

    public long FirstRow { get; set; }

    public long LastRow { get; set; }

    /// <summary>Each line's submission time and length, so that a deleted submission can be cut out.</summary>
    public required byte[] Lines { get; set; }

    public required byte[] Bytes { get; set; }
}
