using FormState.Api.Admin.Listing;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Submissions;
using FormState.Api.Storage;
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Submissions;

/// <summary>Makes a page of a form's submissions.</summary>
internal sealed class SubmissionLister(Database database, FormCatalog catalog, SelectionResolver resolver)
{
    private const int MaxDisplayLength = 120;

    public async Task<PageReply<SubmissionRow>> ListAsync(
        string key,
        SubmissionQuery query,
        RequestCulture culture,
        HttpRequest request,
        CancellationToken cancel
    )
    {
        var selection = await resolver.ResolveAsync(key, query, culture, cancel);
        if (selection.Failed)
        {
            return selection.Problem;
        }

        var pager = new Pager(request, query, "submission");
        var sortPath = pager.Sort.ValuePath() is { } name ? await resolver.ResolveSortAsync(key, name, cancel) : "";
        if (sortPath.Failed)
        {
            return sortPath.Problem;
        }

        var extras = query.Include ?? [];
        var page = await database.ReadAsync(
            db => ReadAsync(db, pager, selection.Value, sortPath.Value, withValues: extras.Count > 0, cancel),
            cancel
        );
        var describe = extras.Contains(SubmissionExtra.Displays)
            ? await PrepareDisplaysAsync(key, page.Rows.ConvertAll(row => row.Row), culture, cancel)
            : null;

        return page.Show(Show, (listed, token) => database.ReadAsync(db => ReadWholeAsync(db, listed, token), token));

        SubmissionRow Show(ListedRow row)
        {
            var values = row.Values is null ? null : JsonMap.Parse(row.Values);
            return new SubmissionRow
            {
                Id = row.Id.ToString(),
                Status = row.Status,
                StatusLabel = row.Status.ToString(),
                CreatedAt = Microseconds.ToInstant(row.CreatedAt),
                Excerpt = row.Excerpt,
                Spam = selection.Value.Spam == true,
                Displays = values is null ? null : describe?.Invoke(row.Version, values),
                Values = extras.Contains(SubmissionExtra.Values) ? values : null,
            };
        }
    }

    /// <param name="sortPath">Empty where the sort is not by a field.</param>
    private static Task<Page<ListedRow>> ReadAsync(
        FormsContext db,
        Pager pager,
        Selection selection,
        string sortPath,
        bool withValues,
        CancellationToken cancel
    )
    {
        var byStatus = pager.Sort.Is("status");
        return pager.ReadAsync(
            selection.In(db),
            key: byStatus ? row => row.StatusOrder : row => row.CreatedAt,
            columns: row => new Keyed<ListedRow>(
                byStatus ? row.StatusOrder : row.CreatedAt,
                new ListedRow(
                    row.Id,
                    row.Status,
                    row.CreatedAt,
                    row.Version,
                    row.Excerpt,
                    withValues && FormsContext.SizeOf(row.Values) <= Pager.MaxInlineBytes ? row.Values : null
                ),
                withValues ? FormsContext.SizeOf(row.Values) : 0
            ),
            cancel,
            text: sortPath.Length == 0 ? null : SortKeys.InRow(db, sortPath, pager.Sort.Descending)
        );
    }

    private static async Task<ListedRow?> ReadWholeAsync(FormsContext db, ListedRow listed, CancellationToken cancel)
    {
        var values = await db
            .Submissions.Where(row => row.Id == listed.Id)
            .Select(row => row.Values)
            .FirstOrDefaultAsync(cancel);
        return values is null ? null : listed with { Values = values };
    }

    /// <summary>Reads what the texts of a page's values need: the versions of the form, and the names of files.</summary>
    private async Task<Func<int, JsonMap, Dictionary<string, string>>> PrepareDisplaysAsync(
        string key,
        List<ListedRow> rows,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var forms = new Dictionary<int, Core.Forms.Definitions.Form>();
        foreach (var version in rows.Select(row => row.Version).Distinct())
        {
            forms[version] = await catalog.GetVersionAsync(key, version, cancel);
        }

        var fileNames = await database.ReadAsync(
            db => db.FindFileNamesAsync(rows.Select(row => row.Id), cancel),
            cancel
        );
        return (version, values) =>
            FormValues
                .Summary(
                    forms[version],
                    values,
                    new DisplayContext(forms[version], culture, fileNames),
                    withHiddenInputs: true
                )
                .ToDictionary(entry => entry.Name, entry => Wording.Shorten(entry.Display, MaxDisplayLength));
    }

    private sealed record ListedRow(
        Guid Id,
        SubmissionStatus Status,
        long CreatedAt,
        int Version,
        string Excerpt,
        string? Values
    );
}
