using FluentValidation;
using FormState.Contracts.Progress;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Progress;

internal sealed class ProgressRequestValidator : RequestValidator<ProgressRequest>
{
    public ProgressRequestValidator()
    {
        RuleFor(request => request.Max)
            .Must((request, max) => (max ?? ProgressBar.DefaultMax) >= (request.Min ?? 0))
            .WithMessage("Send a max that is not below min. The default max is 100.");
        RuleForEach(request => request.Thresholds)
            .InclusiveBetween(0, 100)
            .WithMessage("Send a percent from 0 to 100.");
        RuleFor(request => request.ElapsedSeconds).GreaterThanOrEqualTo(0).WithMessage("Send 0 or more.");
        RuleFor(request => request.Locale).KnownLocale();
    }
}
