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
    public IQueryable<SubmissionEntity> In(FormsContext db)
    {
        // An export that an earlier release began holds its search as that release folded it.
        var searched = string.IsNullOrEmpty(Search) ? db.Submissions : db.Search(TextFolding.Fold(Search));
        var statuses = Statuses.ToList();

        // One status is an equality, which lets the index give the rows in order.
        var onlyStatus = statuses.FirstOrDefault();
        var rows = searched
            .Where(row => row.FormKey == FormKey)
            .WhereIf(statuses.Count == 1, row => row.Status == onlyStatus)
            .WhereIf(statuses.Count > 1, row => statuses.Contains(row.Status))
            .WhereIf(From is not null, row => row.CreatedAt >= From)
            .WhereIf(Before is not null, row => row.CreatedAt < Before);
        foreach (var facet in Facets)
        {
            rows = rows.Where(row => row.Facets.Contains(facet));
        }

        return rows;
    }
}
