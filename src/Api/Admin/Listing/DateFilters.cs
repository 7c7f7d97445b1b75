using System.Linq.Expressions;
using FluentValidation;
using FormState.Api.Storage;
using FormState.Contracts.Admin;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Widgets.DateRanges;

namespace FormState.Api.Admin.Listing;

internal static class DateFilters
{
    /// <summary>The first stored time that matches, and the first that no longer does.</summary>
    public static (long? From, long? Before) TimesOf(DateFilter filter, RequestCulture culture)
    {
        var setting = culture.DateSettingFor(filter);
        if (filter.Preset is not { } preset)
        {
            return (
                StartOf(DayNumber.From(filter.From), setting.Zone),
                StartOf(DayNumber.From(filter.To) + 1, setting.Zone)
            );
        }

        var (start, end) = Presets.DaysOf(preset, setting);
        return (StartOf(start, setting.Zone), StartOf(end + 1, setting.Zone));
    }

    public static IQueryable<T> WhereIf<T>(
        this IQueryable<T> rows,
        bool applies,
        Expression<Func<T, bool>> condition
    ) => applies ? rows.Where(condition) : rows;

    private static long? StartOf(DayNumber? day, DateTimeZone zone)
    {
        var date = day?.Clamp(DayNumber.MinValue, DayNumber.MaxValue).ToDate();
        return date is null ? null : Microseconds.From(zone.StartOf(date.Value));
    }
}

internal abstract class DateFilterValidator<T> : DateContextValidator<T>
    where T : DateFilter
{
    protected DateFilterValidator()
    {
        RuleFor(filter => filter.To)
            .NotBelow(filter => filter.From)
            .WithMessage("Send a `to` that is not before `from`.");
        RuleFor(filter => filter.Preset)
            .Null()
            .When(filter => filter.From is not null || filter.To is not null)
            .WithMessage("Send either a preset, or from and to.");
    }
}
