using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;

namespace FormState.Api.Admin.Listing;

/// <summary>A filter with its presets and paths resolved. Exports store it, so members may be added but not renamed.</summary>
internal sealed record Selection(string FormKey, string? Search, IReadOnlyList<SubmissionStatus> Statuses, IReadOnlyList<string> Facets, long? From, long? Before)
{
    public IQueryable<SubmissionEntity> In(FormsContext db)
    {
        // One status is an equality, which lets the index give the rows in order.
        var (statuses, first) = (Statuses.ToList(), Statuses.Count > 0 ? Statuses[0] : default);
        var rows = (string.IsNullOrEmpty(Search) ? db.Submissions : db.Search(Search)).Where(row => row.FormKey == FormKey)
            .WhereIf(statuses.Count == 1, row => row.Status == first)
            .WhereIf(statuses.Count > 1, row => statuses.Contains(row.Status))
            .WhereIf(From is not null, row => row.CreatedAt >= From)
            .WhereIf(Before is not null, row => row.CreatedAt < Before);
        return Facets.Aggregate(rows, (narrowed, facet) => narrowed.Where(row => row.Facets.Contains(facet)));
    }
}
