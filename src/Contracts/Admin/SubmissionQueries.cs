using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using FormState.Contracts.DateRanges;
using FormState.Contracts.Forms;
using NodaTime;

namespace FormState.Contracts.Admin;

/// <summary>Either from and/or to, or a preset. Days are those of the time zone.</summary>
public abstract record DateFilter : DateContext
{
    public LocalDate? From { get; set; }

    /// <summary>Included.</summary>
    public LocalDate? To { get; set; }

    public Preset? Preset { get; set; }
}

public record SubmissionFilter : DateFilter
{
    /// <summary>Up to 100 characters, found anywhere in the values. Case and accents are ignored.</summary>
    [MaxLength(100)]
    public string? Q { get; set; }

    public IReadOnlyList<SubmissionStatus>? Status { get; set; }

    /// <summary>Exact values by field: filter[guest.email]=ada@example.com.</summary>
    public IReadOnlyDictionary<string, string>? Filter { get; set; }

    /// <summary>Lists of values by field, of which any matches. A list under filter means the same.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? FilterAny { get; set; }

    /// <summary>phrase (the default) finds q as it stands; words finds its words in any order and field.</summary>
    [DefaultValue(SearchMatch.Phrase)]
    public SearchMatch? Match { get; set; }

    /// <summary>With true, the submissions that are marked as spam, which are otherwise left out.</summary>
    public bool? Spam { get; set; }
}

public enum SearchMatch
{
    Phrase,
    Words,
}

public sealed record SubmissionQuery : SubmissionFilter, IPageQuery
{
    /// <summary>
    /// page (the default) counts the rows; simple does not; cursor neither skips nor repeats while rows arrive.
    /// </summary>
    [DefaultValue(Admin.Paging.Page)]
    public Paging? Paging { get; set; }

    [Range(1, int.MaxValue)]
    public int? Page { get; set; }

    /// <summary>1 to 100. The default is 20.</summary>
    [Range(1, 100)]
    [DefaultValue(20)]
    public int? PerPage { get; set; }

    public string? Cursor { get; set; }

    /// <summary>-createdAt (the default), createdAt, status, or a field as in values.guest.name. A minus reverses it.</summary>
    [DefaultValue("-createdAt")]
    public string? Sort { get; set; }

    public IReadOnlyList<SubmissionExtra>? Include { get; set; }
}

public enum SubmissionExtra
{
    Values,
    Displays,
}
