using FormState.Contracts.Json;
using NodaTime;

namespace FormState.Contracts.Admin;

public sealed record AuditQuery : DateFilter, IPageQuery
{
    /// <summary>A key's name or id.</summary>
    public string? Actor { get; init; }

    public string? Action { get; init; }

    public string? TargetType { get; init; }

    public string? TargetId { get; init; }

    public Paging? Paging { get; init; }

    public int? Page { get; init; }

    public int? PerPage { get; init; }

    public string? Cursor { get; init; }

    /// <summary>-createdAt (the default) or createdAt.</summary>
    public string? Sort { get; init; }
}

public sealed record AuditEntry
{
    public required string Id { get; init; }

    /// <summary>The name of the key that acted.</summary>
    public required string Actor { get; init; }

    public required string ActorId { get; init; }

    /// <summary>Such as form.published or submission.updated.</summary>
    public required string Action { get; init; }

    /// <summary>form, submission, export or key.</summary>
    public required string TargetType { get; init; }

    public required string TargetId { get; init; }

    public JsonMap? Before { get; init; }

    public JsonMap? After { get; init; }

    public required Instant At { get; init; }

    public required string TraceId { get; init; }

    public string? Ip { get; init; }
}
