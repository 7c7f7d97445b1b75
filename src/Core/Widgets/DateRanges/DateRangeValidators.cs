using FluentValidation;
using FormState.Contracts.DateRanges;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Widgets.Days;

namespace FormState.Core.Widgets.DateRanges;

internal sealed class PresetQueryValidator : DateContextValidator<PresetQuery>;

internal sealed class PresetListQueryValidator : DateContextValidator<PresetListQuery>;

internal sealed class ResolveRangeRequestValidator : DateContextValidator<ResolveRangeRequest>
{
    public ResolveRangeRequestValidator()
    {
        RuleFor(request => request.Preset)
            .Must((request, preset) => preset is not null || request.Start is not null || request.End is not null)
            .WithMessage("Send a preset, or a start and/or an end.")
            .DependingOn("start", "end");
        RuleFor(request => request.Max)
            .NotBelow(request => request.Min)
            .WithMessage("Send a max that is not before min.");
        RuleForEach(request => request.Holidays).KnownRegion();
    }
}
