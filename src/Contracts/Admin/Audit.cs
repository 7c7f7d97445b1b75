using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;
using NodaTime;

namespace FormState.Contracts.Admin;

public sealed record AuditQuery : DateFilter, IPageQuery
{
    /// <summary>A key's name or id.</summary>
    public string? Actor { get; set; }

    public string? Action { get; set; }

    public string? TargetType { get; set; }

    public string? TargetId { get; set; }

    [DefaultValue(Admin.Paging.Page)]
    public Paging? Paging { get; set; }

    [Range(1, int.MaxValue)]
    public int? Page { get; set; }

    [Range(1, 100)]
    [DefaultValue(20)]
    public int? PerPage { get; set; }

    public string? Cursor { get; set; }

    /// <summary>-createdAt (the default) or createdAt.</summary>
    [DefaultValue("-createdAt")]
    public string? Sort { get; set; }
}

public sealed record AuditEntry
{
    public required string Id { get; init; }

    /// <summary>The name of the key that acted.</summary>
    public required string Actor { get; init; }

    public required string ActorId { get; init; }

    /// <summary>Such as form.published or submission.updated.</summary>
    public required string Action { get; init; }

    /// <summary>form, submission, export, key, webhook or delivery.</summary>
    public required string TargetType { get; init; }

    public required string TargetId { get; init; }

    public JsonMap? Before { get; init; }

    public JsonMap? After { get; init; }

    public required Instant At { get; init; }

    public required string TraceId { get; init; }

    public string? Ip { get; init; }
}
