using System.Globalization;
using System.Text.Json;
using FormState.Contracts.Admin;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Validation.Values;
using Microsoft.AspNetCore.WebUtilities;

namespace FormState.Api.Admin.Listing;

/// <summary>The links and the meta of one page of a list.</summary>
internal sealed class PageNavigation(HttpRequest request, IPageQuery query, string noun, int perPage)
{
    private static readonly string[] NotFilters =
    [
        "paging",
        "page",
        "perPage",
        "cursor",
        "sort",
        "include",
        "match",
        "filterAny",
    ];

    private readonly JsonMap filters = AppliedFilters(query);

    /// <param name="hasMore">There are more rows in the direction that the cursor goes.</param>
    public (PageLinks Links, PageMeta Meta) ByCursor(List<Cursor> places, Cursor? cursor, Sort sort, bool hasMore)
    {
        if (places.Count == 0)
        {
            return (new PageLinks { First = Link() }, Meta(DescribeEmpty(isWholeList: cursor is null)));
        }

        var wentBackwards = cursor is { Backwards: true };
        var hasPrevious = wentBackwards ? hasMore : cursor is not null;
        var hasNext = wentBackwards || hasMore;
        var previous = hasPrevious ? (places[0] with { Backwards = true }).ToText(sort) : null;
        var next = hasNext ? places[^1].ToText(sort) : null;
        var links = new PageLinks
        {
            First = Link(),
            Prev = CursorLink(previous),
            Next = CursorLink(next),
        };
        var ending = hasNext ? ", with more to come" : "";
        var meta = Meta($"Showing {Wording.Count(places.Count, noun)}{ending}.") with { NextCursor = next };
        return (links, meta);
    }

    /// <param name="total">Null for simple paging, which does not count.</param>
    public (PageLinks Links, PageMeta Meta) ByNumber(int page, int count, int? total, bool hasMore)
    {
        int? lastPage = total is null ? null : Math.Max(1, (total.Value + perPage - 1) / perPage);
        var links = new PageLinks
        {
            First = PageLink(1),
            Prev = page > 1 ? PageLink(Math.Min(page - 1, lastPage ?? page)) : null,
            Next = hasMore ? PageLink(page + 1L) : null,
            Last = lastPage is null ? null : PageLink(lastPage.Value),
        };
        var meta =
            count == 0 ? Meta(DescribeEmpty(isWholeList: page == 1 || total == 0)) : MetaOfRows(page, count, total);
        return (links, meta with { Total = total, Page = page, LastPage = lastPage });
    }

    private static JsonMap AppliedFilters(IPageQuery query)
    {
        var given = JsonMap.Parse(JsonSerializer.Serialize(query, JsonFormats.Options.GetTypeInfo(query.GetType())));
        // Lists are echoed where a query has them.
        if (given.Find("filterAny") is JsonMap lists)
        {
            given = given.With("filter", (given.Find("filter") as JsonMap ?? JsonMap.Empty).With(lists.Members));
        }

        return given.Without(name => NotFilters.Contains(name) || given.Find(name).IsEmpty());
    }

    private PageMeta Meta(string summary) =>
        new()
        {
            PerPage = perPage,
            Filters = filters,
            Summary = summary,
        };

    private PageMeta MetaOfRows(int page, int count, int? total)
    {
        var from = ((page - 1L) * perPage) + 1;
        var to = from + count - 1;
        var ofTotal = total is null ? "" : $" of {Wording.Count(total.Value, noun)}";
        return Meta($"Showing {Wording.Number(from)} to {Wording.Number(to)}{ofTotal}.") with { From = from, To = to };
    }

    private string DescribeEmpty(bool isWholeList)
    {
        if (!isWholeList)
        {
            return $"There are no {Wording.Plural(noun)} on this page.";
        }

        return filters.Count > 0
            ? $"No {Wording.Plural(noun)} match these filters."
            : $"There are no {Wording.Plural(noun)} yet.";
    }

    private string PageLink(long page) =>
        Link(KeyValuePair.Create("page", (string?)page.ToString(CultureInfo.InvariantCulture)));

    private string? CursorLink(string? cursor) =>
        cursor is null ? null : Link(KeyValuePair.Create("cursor", (string?)cursor));

    /// <summary>The request's own address, with another place in the list.</summary>
    private string Link(params KeyValuePair<string, string?>[] place)
    {
        var parameters = new List<KeyValuePair<string, string?>>();
        foreach (var pair in new QueryStringEnumerable(request.QueryString.Value))
        {
            var name = pair.DecodeName().ToString();
            if (WireNames.Fold(name) is not ("page" or "cursor" or "paging"))
            {
                parameters.Add(new(name, pair.DecodeValue().ToString()));
            }
        }

        var kind = Pager.KindOf(query);
        if (kind != Paging.Page)
        {
            parameters.Add(new("paging", WireNames.For(kind)));
        }

        parameters.AddRange(place);
        return $"{request.PathBase}{request.Path}{QueryString.Create(parameters)}";
    }
}
