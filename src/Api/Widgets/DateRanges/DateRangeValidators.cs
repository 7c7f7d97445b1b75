using FluentValidation;
using FormState.Api.Localization;
using FormState.Contracts.DateRanges;

namespace FormState.Api.Widgets.DateRanges;

internal sealed class PresetQueryValidator : DateContextValidator<PresetQuery>;

internal sealed class PresetListQueryValidator : DateContextValidator<PresetListQuery>;

internal sealed class ResolveRangeRequestValidator : DateContextValidator<ResolveRangeRequest>
{
    public ResolveRangeRequestValidator()
    {
        RuleFor(request => request.Preset).Must((request, preset) => preset is null != (request.Start is null && request.End is null))
            .WithMessage("Send either a preset, or a start and/or an end.");
        RuleFor(request => request.Max).Must((request, max) => !(max < request.Min)).WithMessage("Send a max that is not before min.");
    }
}
