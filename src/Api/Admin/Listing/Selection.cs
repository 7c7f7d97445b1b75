using System.Linq.Expressions;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Localization;

namespace FormState.Api.Admin.Listing;

/// <summary>
/// A filter with its presets and paths resolved. Exports store it, so members may be added but not renamed.
/// </summary>
internal sealed record Selection(
    string FormKey,
    string? Search,
    IReadOnlyList<SubmissionStatus> Statuses,
    IReadOnlyList<string> Facets,
    long? From,
    long? Before
)
{
    /// <summary>Of each list, a submission has at least one facet.</summary>
    public IReadOnlyList<IReadOnlyList<string>>? AnyFacets { get; init; }

    /// <summary>Whether the words of the search may stand anywhere.</summary>
    public bool ByWords { get; init; }

    /// <summary>Null takes both.</summary>
    public bool? Spam { get; init; }

    public IQueryable<SubmissionEntity> In(FormsContext db)
    {
        List<IReadOnlyList<string>> facetLists = [.. Facets.Select(facet => new[] { facet }), .. AnyFacets ?? []];
        var isSpam = Spam == true;
        var statuses = Statuses.ToList();

        // One status is an equality, which lets the index give the rows in order.
        var onlyStatus = statuses.FirstOrDefault();
        var rows = Searched(db, facetLists)
            .Where(row => row.FormKey == FormKey)
            .WhereIf(Spam is not null, row => row.IsSpam == isSpam)
            .WhereIf(statuses.Count == 1, row => row.Status == onlyStatus)
            .WhereIf(statuses.Count > 1, row => statuses.Contains(row.Status))
            .WhereIf(From is not null, row => row.CreatedAt >= From)
            .WhereIf(Before is not null, row => row.CreatedAt < Before);
        return facetLists.Aggregate(rows, (matching, facets) => matching.Where(HasAny(facets)));
    }

    private static Expression<Func<SubmissionEntity, bool>> HasAny(IReadOnlyList<string> facets)
    {
        var parameter = Expression.Parameter(typeof(SubmissionEntity), "row");
        Expression Has(string facet)
        {
            Expression<Func<SubmissionEntity, bool>> has = row => row.Facets.Contains(facet);
            return has.With(parameter);
        }

        return Expression.Lambda<Func<SubmissionEntity, bool>>(
            facets.Select(Has).Aggregate(Expression.OrElse),
            parameter
        );
    }

    /// <summary>The rows that have the search text. They come from one index: that of a rare facet, or else the text's.</summary>
    private IQueryable<SubmissionEntity> Searched(FormsContext db, List<IReadOnlyList<string>> facetLists)
    {
        // An export that an earlier release began holds its search as that release folded it.
        var folded = TextFolding.Fold(Search ?? "");
        var texts = (ByWords ? folded.Split(' ') : [folded])
            .Where(text => text.Length > 0)
            .Distinct()
            .OrderByDescending(text => text.Length)
            .ToList();
        var narrowed = facetLists
            .Select(facets => db.NarrowByFacets(FormKey, facets))
            .FirstOrDefault(rows => rows is not null);
        if (narrowed is not null || texts.Count == 0)
        {
            return texts.Aggregate(narrowed ?? db.Submissions, FormsContext.WithText);
        }

        return texts.Skip(1).Aggregate(db.Search(texts[0]), FormsContext.WithText);
    }
}
