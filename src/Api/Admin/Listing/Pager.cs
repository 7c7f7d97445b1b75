using System.Globalization;
using System.Linq.Expressions;
using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Contracts.Admin;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Listing;

/// <summary>A row with the value that it is sorted by.</summary>
internal sealed record Keyed<T>(long Key, T Row);

/// <summary>Pages any list whose order is that of one unique number, in at most two queries.</summary>
internal sealed class Pager(HttpRequest request, IPageQuery query, string noun)
{
    private static readonly string[] NotFilters = ["paging", "page", "perPage", "cursor", "sort", "include"];

    private readonly Paging kind = KindOf(query);
    private readonly int perPage = query.PerPage ?? 20;
    private readonly int page = query.Page ?? 1;

    public Sort Sort { get; } = Sort.Parse(query.Sort);

    public static Paging KindOf(IPageQuery query) => query.Paging ?? (string.IsNullOrEmpty(query.Cursor) ? Paging.Page : Paging.Cursor);

    /// <param name="columns">What is read of each row.</param>
    public async Task<PageReply<TItem>> ReadAsync<TEntity, TRow, TItem>(
        IQueryable<TEntity> matches, Expression<Func<TEntity, long>> key, Expression<Func<TEntity, Keyed<TRow>>> columns, Func<TRow, TItem> show)
        where TEntity : class
    {
        int? total = kind == Paging.Page ? await matches.CountAsync() : null;
        var cursor = string.IsNullOrEmpty(query.Cursor) ? null : Cursor.Parse(query.Cursor, Sort);
        var (backwards, skipped) = (cursor?.Backwards == true, (page - 1L) * perPage);
        var descending = Sort.Descending != backwards;
        var rest = cursor is { } place ? matches.Where(Beyond(key, place.Key, descending)) : matches;
        // One more than is shown tells whether there is a next page.
        var rows = await (descending ? rest.OrderByDescending(key) : rest.OrderBy(key))
            .Skip((int)Math.Min(skipped, int.MaxValue)).Take(perPage + 1).AsNoTracking().Select(columns).ToListAsync();
        var more = rows.Count > perPage;
        rows = [.. backwards ? rows.Take(perPage).Reverse() : rows.Take(perPage)];

        var (links, meta) = kind == Paging.Cursor ? ByCursor([.. rows.Select(row => row.Key)], cursor, more) : ByNumber(rows.Count, skipped, total, more);
        return new PageReply<TItem>(new PageEnvelope<TItem> { Data = rows.ConvertAll(row => show(row.Row)), Links = links, Meta = meta });
    }

    private static Expression<Func<TEntity, bool>> Beyond<TEntity>(Expression<Func<TEntity, long>> key, long place, bool descending)
    {
        // A captured variable becomes a parameter, where a constant would make new SQL for each page.
        Expression<Func<long>> bound = () => place;
        return Expression.Lambda<Func<TEntity, bool>>(descending ? Expression.LessThan(key.Body, bound.Body) : Expression.GreaterThan(key.Body, bound.Body), key.Parameters);
    }

    private (PageLinks, PageMeta) ByCursor(long[] keys, Cursor? cursor, bool more)
    {
        var (hasPrevious, hasNext) = cursor?.Backwards == true ? (more, true) : (cursor is not null, more);
        var next = hasNext && keys.Length > 0 ? new Cursor(keys[^1], Backwards: false).ToText(Sort) : null;
        var previous = hasPrevious && keys.Length > 0 ? new Cursor(keys[0], Backwards: true).ToText(Sort) : null;
        return (
            new PageLinks { First = Link("cursor", ""), Prev = previous is null ? null : Link("cursor", previous), Next = next is null ? null : Link("cursor", next) },
            Meta(keys.Length == 0 ? Nothing(cursor is null) : $"Showing {Wording.Count(keys.Length, noun)}{(next is null ? "" : ", with more to come")}.") with { NextCursor = next });
    }

    private (PageLinks, PageMeta) ByNumber(int count, long skipped, int? total, bool more)
    {
        int? lastPage = total is { } known ? Math.Max(1, (known + perPage - 1) / perPage) : null;
        string? PageLink(long? number) => number is null ? null : Link("page", number.Value.ToString(CultureInfo.InvariantCulture));
        var summary = count == 0
            ? Nothing(page == 1 || total == 0)
            : $"Showing {Wording.Number(skipped + 1)} to {Wording.Number(skipped + count)}{(total is { } all ? $" of {Wording.Count(all, noun)}" : "")}.";
        return (
            new PageLinks { First = PageLink(1)!, Prev = PageLink(page > 1 ? Math.Min(page - 1, lastPage ?? page) : null), Next = PageLink(more ? page + 1L : null), Last = PageLink(lastPage) },
            Meta(summary) with { Total = total, Page = page, LastPage = lastPage, From = count == 0 ? null : skipped + 1, To = count == 0 ? null : skipped + count });
    }

    private string Nothing(bool atAll) => !atAll ? $"There are no {noun}s on this page." : Filters().Count > 0 ? $"No {noun}s match these filters." : $"There are no {noun}s yet.";

    private PageMeta Meta(string summary) => new() { PerPage = perPage, Filters = Filters(), Summary = summary };

    private JsonMap Filters()
    {
        var given = JsonMap.Parse(System.Text.Json.JsonSerializer.Serialize(query, JsonFormats.Options.GetTypeInfo(query.GetType())));
        return given.Without(name => NotFilters.Contains(name) || Validation.Values.ValueFacts.IsEmpty(given.Find(name)));
    }

    private string Link(string name, string value)
    {
        var parameters = new List<KeyValuePair<string, string?>>();
        foreach (var pair in new QueryStringEnumerable(request.QueryString.Value))
        {
            if (pair.DecodeName().ToString() is var given && WireNames.Fold(given) is not ("page" or "cursor" or "paging"))
            {
                parameters.Add(new(given, pair.DecodeValue().ToString()));
            }
        }

        parameters.AddRange(kind == Paging.Page ? [] : [new("paging", WireNames.Of(kind))]);
        parameters.AddRange(value.Length == 0 ? [] : [new(name, value)]);
        return $"{request.PathBase}{request.Path}{QueryString.Create(parameters)}";
    }
}
