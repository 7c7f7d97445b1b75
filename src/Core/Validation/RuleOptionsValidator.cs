using FormState.Contracts.Validation;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Validation;

/// <summary>Checks the options around the rules. The rules themselves are checked as they are compiled.</summary>
internal abstract class RuleOptionsValidator<T> : RequestValidator<T>
    where T : RuleOptions
{
    protected RuleOptionsValidator(Limits limits)
    {
        RuleFor(request => request.Rules).Required().AtMost(limits.RulePaths, "rule path");
        RuleFor(request => request.Only).AtMost(limits.RulePaths, "path");
        RuleFor(request => request.SkipRules).AtMost(limits.RulePaths, "name");
        RuleFor(request => request.Attributes).AtMost(2 * limits.RulePaths, "label");
        RuleFor(request => request.Messages).AtMost(5 * limits.RulePaths, "message");
        RuleFor(request => request.TimeZone).KnownZone();
        RuleFor(request => request.Locale).KnownLocale();
    }
}

internal sealed class ValidateRequestValidator : RuleOptionsValidator<ValidateRequest>
{
    public ValidateRequestValidator(Limits limits)
        : base(limits) => RuleFor(request => request.Data).Required();
}
