using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using NodaTime;

namespace FormState.Contracts.Admin;

public sealed record CreateWebhookRequest
{
    /// <summary>An http or https address, which gets a POST for each new submission.</summary>
    [Required]
    public string? Url { get; set; }
}

public sealed record Webhook
{
    public required string Id { get; init; }

    public required string Url { get; init; }

    public required Instant CreatedAt { get; init; }

    /// <summary>The key of its signatures. It is given once, when the webhook is made.</summary>
    public string? Secret { get; init; }

    /// <summary>When it answered 410. From then on it gets nothing, until one of its deliveries is retried.</summary>
    public Instant? GoneAt { get; init; }
}

/// <summary>Who is mailed each new submission of a form.</summary>
public sealed record Recipients
{
    [Required]
    public IReadOnlyList<string>? Emails { get; set; }

    /// <summary>In the reply to a change: the addresses that it removed. A request's own are ignored.</summary>
    public IReadOnlyList<DroppedRecipient>? Dropped { get; set; }
}

/// <summary>A recipient that was removed, with what was dropped along with it.</summary>
public sealed record DroppedRecipient
{
    public string? Email { get; set; }

    /// <summary>The mails that were still waiting, and are now never sent.</summary>
    public int? Waiting { get; set; }

    /// <summary>The deliveries that had ended, and are no longer listed.</summary>
    public int? Ended { get; set; }
}

public enum DeliveryStatus
{
    Pending,
    Delivered,
    Failed,
}

public enum DeliveryChannel
{
    Webhook,
    Email,
}

public sealed record DeliveryQuery : IPageQuery
{
    public DeliveryStatus? Status { get; set; }

    public string? SubmissionId { get; set; }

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

/// <summary>One submission on its way to one webhook or recipient.</summary>
public sealed record Delivery
{
    public required string Id { get; init; }

    public required string SubmissionId { get; init; }

    public required DeliveryChannel Channel { get; init; }

    /// <summary>The webhook's URL, or the e-mail address.</summary>
    public required string To { get; init; }

    public required DeliveryStatus Status { get; init; }

    public required int Attempts { get; init; }

    /// <summary>Why the last attempt failed.</summary>
    public string? LastError { get; init; }

    public required Instant CreatedAt { get; init; }

    /// <summary>While it is pending.</summary>
    public Instant? NextAttemptAt { get; init; }
}
