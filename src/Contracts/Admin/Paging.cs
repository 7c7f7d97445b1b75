using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormState.Contracts.Json;

namespace FormState.Contracts.Admin;

/// <summary>What every list takes.</summary>
public interface IPageQuery
{
    Paging? Paging { get; }

    int? Page { get; }

    int? PerPage { get; }

    string? Cursor { get; }

    string? Sort { get; }
}

public enum Paging
{
    Page,
    Simple,
    Cursor,
}

public sealed record PageQuery : IPageQuery
{
    /// <summary>
    /// page (the default) counts the rows; simple does not; cursor neither skips nor repeats while rows arrive.
    /// </summary>
    [DefaultValue(Admin.Paging.Page)]
    public Paging? Paging { get; set; }

    /// <summary>From 1.</summary>
    [Range(1, int.MaxValue)]
    public int? Page { get; set; }

    /// <summary>1 to 100. The default is 20.</summary>
    [Range(1, 100)]
    [DefaultValue(20)]
    public int? PerPage { get; set; }

    public string? Cursor { get; set; }

    /// <summary>-createdAt (the default) or createdAt.</summary>
    [DefaultValue("-createdAt")]
    public string? Sort { get; set; }
}

public sealed record PageEnvelope<T>
{
    public required IReadOnlyList<T> Data { get; init; }

    public required PageLinks Links { get; init; }

    public required PageMeta Meta { get; init; }
}

/// <summary>Relative addresses that keep every filter. One that leads nowhere is left out.</summary>
public sealed record PageLinks
{
    public required string First { get; init; }

    public string? Prev { get; init; }

    public string? Next { get; init; }

    public string? Last { get; init; }
}

public sealed record PageMeta
{
    public int? Total { get; init; }

    public int? Page { get; init; }

    public required int PerPage { get; init; }

    public int? LastPage { get; init; }

    /// <summary>The position of the first row shown, from 1.</summary>
    public long? From { get; init; }

    public long? To { get; init; }

    public string? NextCursor { get; init; }

    /// <summary>The filters that were applied.</summary>
    public required JsonMap Filters { get; init; }

    /// <summary>A sentence for screen readers.</summary>
    public required string Summary { get; init; }
}
