using System.Linq.Expressions;
using FluentValidation;
using FormState.Api.Http.Input;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Api.Widgets.DateRanges;
using FormState.Contracts.Admin;

namespace FormState.Api.Admin.Listing;

internal static class DateFilters
{
    /// <summary>The first stored time that matches, and the first that no longer does.</summary>
    public static (long? From, long? Before) TimesOf(DateFilter filter, Viewer viewer)
    {
        var setting = viewer.SettingFor(filter);
        var (start, end) = filter.Preset is { } preset ? Presets.DaysOf(preset, setting) : (filter.From?.Number(), filter.To?.Number());
        return (StartOf(start), StartOf(end + 1));

        long? StartOf(int? day) => day is { } number ? Microseconds.Of(setting.Zone.StartOf(Days.ToDate(Math.Clamp(number, 0, Days.Last)))) : null;
    }

    public static IQueryable<T> WhereIf<T>(this IQueryable<T> rows, bool applies, Expression<Func<T, bool>> condition) => applies ? rows.Where(condition) : rows;
}

internal abstract class DateFilterValidator<T> : DateContextValidator<T>
    where T : DateFilter
{
    protected DateFilterValidator()
    {
        RuleFor(filter => filter.To).Must((filter, to) => !(to < filter.From)).WithMessage("Send a `to` that is not before `from`.");
        RuleFor(filter => filter.Preset).Null().When(filter => filter.From is not null || filter.To is not null).WithMessage("Send either a preset, or from and to.");
    }
}
