using FluentValidation;
using FormState.Contracts.Admin;
using FormState.Core.Input;

namespace FormState.Api.Admin.Listing;

internal class PagingValidator<T> : RequestValidator<T>
    where T : IPageQuery
{
    public PagingValidator(params string[] otherSorts)
    {
        string[] sorts = ["createdAt", .. otherSorts];
        RuleFor(query => query.PerPage).Within(1, 100);
        RuleFor(query => query.Page)
            .AtLeast(1)
            .Must((query, page) => page is null || Pager.KindOf(query) != Paging.Cursor)
            .WithMessage("Cursor paging has no page numbers. Follow links.next.");
        RuleFor(query => query.Sort)
            .Must(sort => sorts.Any(Sort.Parse(sort).Is))
            .WithMessage($"Send one of {string.Join(", ", sorts.SelectMany(sort => new[] { sort, $"-{sort}" }))}.");
        RuleFor(query => query.Cursor)
            .Must((query, cursor) => string.IsNullOrEmpty(cursor) || FitsQuery(cursor, query))
            .WithMessage("Send a cursor exactly as a reply gave it, with the same sort and paging=cursor.");
    }

    private static bool FitsQuery(string cursor, T query) =>
        Pager.KindOf(query) == Paging.Cursor && Cursor.Parse(cursor, Sort.Parse(query.Sort)) is not null;
}

internal sealed class PageQueryValidator() : PagingValidator<PageQuery>;
