using FluentValidation;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Localization;
using FormState.Contracts.Validation;

namespace FormState.Api.Validation;

/// <summary>Checks the options around the rules. The rules themselves are checked as they are compiled.</summary>
internal abstract class RuleOptionsValidator<T> : AbstractValidator<T>
    where T : RuleOptions
{
    protected RuleOptionsValidator(Limits limits)
    {
        RuleFor(request => request.Rules).Given().AtMost(limits.RulePaths, "rule path");
        RuleFor(request => request.Only).AtMost(limits.RulePaths, "path");
        RuleFor(request => request.Attributes).AtMost(2 * limits.RulePaths, "label");
        RuleFor(request => request.Messages).AtMost(5 * limits.RulePaths, "message");
        RuleFor(request => request.TimeZone).KnownZone();
        RuleFor(request => request.Locale).KnownLocale();
    }
}

internal sealed class ValidateRequestValidator : RuleOptionsValidator<ValidateRequest>
{
    public ValidateRequestValidator(Limits limits)
        : base(limits) => RuleFor(request => request.Data).Given();
}
