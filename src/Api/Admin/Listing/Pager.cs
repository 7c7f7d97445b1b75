using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using FormState.Api.Storage;
using FormState.Contracts.Admin;
using FormState.Core.Errors;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Listing;

/// <summary>A row with the value that it is sorted by.</summary>
/// <param name="Bytes">
/// The size of its JSON. Above <see cref="Pager.MaxInlineBytes"/>, the row is read without it.
/// </param>
internal sealed record Keyed<T>(long Key, T Row, long Bytes)
{
    /// <summary>In a list that is sorted by a text first.</summary>
    public string? Text { get; init; }
}

/// <summary>The rows of a page as they were read.</summary>
internal sealed record Page<TRow>(List<Keyed<TRow>> Rows, PageLinks Links, PageMeta Meta)
    where TRow : class
{
    /// <summary>For a list whose rows are never large.</summary>
    public PageReply<TItem> Show<TItem>(Func<TRow, TItem> show)
        where TItem : class =>
        new(
            new PageEnvelope<TItem>
            {
                Data = Rows.ConvertAll(row => show(row.Row)),
                Links = Links,
                Meta = Meta,
            }
        );

    /// <param name="readWhole">Reads a row with its large JSON. It gives null for one that is gone meanwhile.</param>
    public PageReply<TItem> Show<TItem>(Func<TRow, TItem> show, Func<TRow, CancellationToken, Task<TRow?>> readWhole)
        where TItem : class
    {
        var largest = Rows.Select(row => row.Bytes).DefaultIfEmpty(0).Max();
        if (largest <= Pager.MaxInlineBytes)
        {
            return Show(show);
        }

        return new PageReply<TItem>(new StreamedPage<TItem>(ReadEachAsync, largest, Links, Meta));

        async IAsyncEnumerable<TItem> ReadEachAsync([EnumeratorCancellation] CancellationToken cancel)
        {
            foreach (var row in Rows)
            {
                var whole = row.Bytes <= Pager.MaxInlineBytes ? row.Row : await readWhole(row.Row, cancel);
                if (whole is not null)
                {
                    yield return show(whole);
                }
            }
        }
    }
}

/// <summary>Pages any list whose order ends in one unique number, in at most two queries.</summary>
/// <param name="noun">What a row is called in the page's summary.</param>
internal sealed class Pager(HttpRequest request, IPageQuery query, string noun)
{
    /// <summary>
    /// A page of rows up to this size is read in one query. Larger rows are read and sent one by one.
    /// </summary>
    public const int MaxInlineBytes = 16 << 10;

    private const int DefaultPerPage = 20;

    public Sort Sort { get; } = Sort.Parse(query.Sort);

    public static Paging KindOf(IPageQuery query) =>
        query.Paging ?? (string.IsNullOrEmpty(query.Cursor) ? Paging.Page : Paging.Cursor);

    /// <param name="columns">What is read of each row.</param>
    /// <param name="text">What the rows are sorted by before their key.</param>
    public async Task<Page<TRow>> ReadAsync<TEntity, TRow>(
        IQueryable<TEntity> matches,
        Expression<Func<TEntity, long>> key,
        Expression<Func<TEntity, Keyed<TRow>>> columns,
        CancellationToken cancel,
        Expression<Func<TEntity, string>>? text = null
    )
        where TEntity : class
        where TRow : class
    {
        var kind = KindOf(query);
        var perPage = query.PerPage ?? DefaultPerPage;
        var page = query.Page ?? 1;
        var cursor = string.IsNullOrEmpty(query.Cursor) ? null : Cursor.Parse(query.Cursor, Sort);
        int? total = kind == Paging.Page ? await matches.CountAsync(cancel) : null;

        // One more than is shown tells whether there is a further page.
        var skipped = (int)Math.Min((page - 1L) * perPage, int.MaxValue);
        var found = await InOrderFrom(cursor, matches, key, text)
            .Skip(skipped)
            .Take(perPage + 1)
            .AsNoTracking()
            .Select(text is null ? columns : WithText(columns, text))
            .ToListAsync(cancel);
        var hasMore = found.Count > perPage;
        var rows = found.Take(perPage).ToList();
        if (cursor is { Backwards: true })
        {
            rows.Reverse();
        }

        var navigation = new PageNavigation(request, query, noun, perPage);
        var (links, meta) =
            kind == Paging.Cursor
                ? navigation.ByCursor(
                    rows.ConvertAll(row => new Cursor(row.Key, Backwards: false, row.Text)),
                    cursor,
                    Sort,
                    hasMore
                )
                : navigation.ByNumber(page, rows.Count, total, hasMore);
        return new Page<TRow>(rows, links, meta);
    }

    private static Expression<Func<TEntity, Keyed<TRow>>> WithText<TEntity, TRow>(
        Expression<Func<TEntity, Keyed<TRow>>> columns,
        Expression<Func<TEntity, string>> text
    )
    {
        var member = Validated.Member(typeof(Keyed<TRow>).GetProperty(nameof(Keyed<>.Text)));
        var keyed = Expression.MemberInit(
            (NewExpression)columns.Body,
            Expression.Bind(member, text.With(columns.Parameters[0]))
        );
        return Expression.Lambda<Func<TEntity, Keyed<TRow>>>(keyed, columns.Parameters);
    }

    private static Expression<Func<TEntity, bool>> Beyond<TEntity>(
        Cursor place,
        bool descending,
        Expression<Func<TEntity, long>> key,
        Expression<Func<TEntity, string>>? text
    )
    {
        // A captured variable becomes a parameter, where a constant would make new SQL for each page.
        var (placeKey, _, placeText) = place;
        Expression<Func<long, bool>> byKey = descending ? own => own < placeKey : own => own > placeKey;
        var condition = byKey.With(key.Body);
        if (text is not null)
        {
            Expression<Func<string, bool, bool>> byText = descending
                ? (own, isKeyBeyond) => own.CompareTo(placeText) < 0 || (own == placeText && isKeyBeyond)
                : (own, isKeyBeyond) => own.CompareTo(placeText) > 0 || (own == placeText && isKeyBeyond);
            condition = byText.With(text.With(key.Parameters[0]), condition);
        }

        return Expression.Lambda<Func<TEntity, bool>>(condition, key.Parameters);
    }

    /// <summary>
    /// The rows from the cursor outwards. For a cursor that goes backwards, that is against the sort.
    /// </summary>
    private IOrderedQueryable<TEntity> InOrderFrom<TEntity>(
        Cursor? cursor,
        IQueryable<TEntity> rows,
        Expression<Func<TEntity, long>> key,
        Expression<Func<TEntity, string>>? text
    )
    {
        var descending = cursor is { Backwards: true } ? !Sort.Descending : Sort.Descending;
        if (cursor is { } place)
        {
            rows = rows.Where(Beyond(place, descending, key, text));
        }

        if (text is not null)
        {
            return descending ? rows.OrderByDescending(text).ThenByDescending(key) : rows.OrderBy(text).ThenBy(key);
        }

        return descending ? rows.OrderByDescending(key) : rows.OrderBy(key);
    }
}
