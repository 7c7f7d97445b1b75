using FluentValidation;
using FormState.Contracts.Sliders;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Sliders;

internal sealed class SliderFormatValidator : RequestValidator<SliderFormat>
{
    private const int MaxAffixLength = 100;

    public SliderFormatValidator()
    {
        RuleFor(format => format.Prefix).NoLongerThan(MaxAffixLength);
        RuleFor(format => format.Suffix).NoLongerThan(MaxAffixLength);
        RuleFor(format => format.Decimals).Within(0, Scale.MaxDigits);
        RuleFor(format => format.Locale).KnownLocale();
    }
}

internal sealed class PipSettingsValidator : RequestValidator<PipSettings>
{
    public PipSettingsValidator(Limits limits)
    {
        RuleFor(pips => pips.Mode).Required();
        RuleFor(pips => pips.Density).GreaterThan(0).WithMessage(SliderStateValidator.AboveZero);
        RuleFor(pips => pips.Count)
            .Within(2, limits.Pips)
            .Must((pips, count) => pips.Mode == PipMode.Count ? count is not null : count is null)
            .DependingOn("mode")
            .WithMessage("This goes with the mode `count`, which needs it.");
        RuleFor(pips => pips.Values)
            .AtMost(limits.Pips, "pip")
            .Must((pips, _) => HasValuesWhereNeeded(pips))
            .WithMessage("This goes with the modes `positions` and `values`, which need it.")
            .DependingOn("mode");
    }

    private static bool HasValuesWhereNeeded(PipSettings pips)
    {
        var needsValues = pips.Mode is PipMode.Positions or PipMode.Values;
        var hasValues = pips.Values?.Count > 0;
        return hasValues == needsValues;
    }
}
