using FluentValidation;
using FormState.Core.Input;

namespace FormState.Core.Localization;

/// <summary>Checks the members that calendars and presets share.</summary>
internal abstract class DateContextValidator<T> : RequestValidator<T>
    where T : DateContext
{
    protected DateContextValidator()
    {
        RuleFor(request => request.Locale).KnownLocale();
        RuleFor(request => request.TimeZone).KnownZone();
        RuleFor(request => request.StartDay).Within(0, 6);
        RuleFor(request => request.FiscalYearStartMonth).Within(1, 12);
    }
}

internal static class LocaleRules
{
    public static IRuleBuilderOptions<T, string?> KnownLocale<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(tag => LocaleCatalog.IsAuto(tag) || LocaleCatalog.Find(tag) is not null)
            .WithMessage("Send a BCP 47 tag of a known language, such as en-US or fr, or \"auto\".");
}
