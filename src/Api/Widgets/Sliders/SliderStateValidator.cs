using FluentValidation;
using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Input;
using FormState.Api.Localization;
using FormState.Contracts.Sliders;

namespace FormState.Api.Widgets.Sliders;

internal sealed class SliderStateValidator : AbstractValidator<SliderState>
{
    private const string AboveZero = "Send a number above 0.";
    private const string NotNegative = "Send 0 or more.";
    private const string NeedsOrder = "Unconstrained handles have no neighbours. Leave this out.";

    public SliderStateValidator(Limits limits)
    {
        RuleFor(state => state.Values).Must(values => values?.Count > 0).WithMessage("Send one number for each handle.").AtMost(limits.Handles, "handle");
        RuleFor(state => state.Max).Must((state, max) => (max ?? Scale.DefaultMax) >= (state.Min ?? 0)).WithMessage("Send a max that is not below min. The default max is 100.");
        RuleFor(state => state.Step).GreaterThan(0).WithMessage(AboveZero);
        RuleFor(state => state.DecimalPlaces).Within(0, Scale.MostDigits);
        RuleFor(state => state.Margin).GreaterThanOrEqualTo(0).WithMessage(NotNegative)
            .Must((state, margin) => state.Unconstrained != true || margin is null or 0).WithMessage(NeedsOrder);
        RuleFor(state => state.Limit).Must((state, limit) => !(limit < Math.Max(state.Margin ?? 0, 0))).WithMessage("Send a limit that is not below margin or 0.")
            .Must((state, limit) => state.Unconstrained != true || limit is null).WithMessage(NeedsOrder);
        RuleFor(state => state.Padding).Must(padding => padding is null or [] or [>= 0] or [>= 0, >= 0]).WithMessage("Send one or two numbers of 0 or more.");
        RuleForEach(state => state.DisabledHandles).Must((state, handle) => handle >= 0 && !(handle >= state.Values?.Count)).WithMessage(SliderMutationValidator.NoSuchHandle);
        RuleFor(state => state.FillTrack).Must((state, fills) => fills is null or [] || state.Values is null || fills.Count == state.Values.Count + 1)
            .WithMessage("Send one more entry than there are handles.");
        RuleFor(state => state.Points).AtMost(limits.Pips, "point");
        RuleFor(state => state).Custom((state, context) => CheckScale(state, limits, context));
        When(state => state.Format is not null, () =>
        {
            RuleFor(state => state.Format!.Prefix).NoLongerThan(100).OverridePropertyName("format.prefix");
            RuleFor(state => state.Format!.Suffix).NoLongerThan(100).OverridePropertyName("format.suffix");
            RuleFor(state => state.Format!.Decimals).Within(0, Scale.MostDigits).OverridePropertyName("format.decimals");
            RuleFor(state => state.Format!.Locale).KnownLocale().OverridePropertyName("format.locale");
        });
        RuleFor(state => state.Pips!).ChildRules(pips =>
        {
            pips.RuleFor(settings => settings.Mode).Given();
            pips.RuleFor(settings => settings.Density).GreaterThan(0).WithMessage(AboveZero);
            pips.RuleFor(settings => settings.Count).Within(2, limits.Pips)
                .Must((settings, count) => count is not null == (settings.Mode == PipMode.Count)).WithMessage("This goes with the mode `count`, which needs it.");
            pips.RuleFor(settings => settings.Values).AtMost(limits.Pips, "pip")
                .Must((settings, values) => values?.Count > 0 == settings.Mode is PipMode.Positions or PipMode.Values).WithMessage("This goes with the modes `positions` and `values`, which need it.");
        });
        RuleFor(state => state.Pips!.Values)
            .Must((state, values) => values!.All(value => state.Pips!.Mode == PipMode.Positions ? value is >= 0 and <= 100 : value >= (state.Min ?? 0) && value <= (state.Max ?? Scale.DefaultMax)))
            .When(state => state.Pips?.Values is not null).OverridePropertyName("pips.values").WithMessage("Send values from min to max, or percents from 0 to 100.");
    }

    private static void CheckScale(SliderState state, Limits limits, ValidationContext<SliderState> context)
    {
        var (min, max) = (state.Min ?? 0, state.Max ?? Scale.DefaultMax);
        var precision = Scale.PrecisionOf(min, max);
        if (precision < 0)
        {
            context.AddFailure(Math.Abs(min) > Math.Abs(max) ? "min" : "max", "Send a number below 1e27 in size.");
            return;
        }

        CheckDigits("min", min);
        CheckDigits("max", max);
        CheckDigits("step", state.Step);
        var (lastPercent, lastValue) = (0m, min);
        foreach (var (index, point) in (state.Points ?? []).Take(limits.Pips).Index())
        {
            var at = FormattableString.Invariant($"points.{index}");
            Require(point.Percent > lastPercent && point.Percent < 100, $"{at}.percent", "Send a percent above the previous point's and 0, and below 100.");
            Require(point.Value > lastValue && point.Value < max, $"{at}.value", "Send a value above the previous point's and min, and below max.");
            Require(!(point.Step <= 0), $"{at}.step", AboveZero);
            CheckDigits($"{at}.value", point.Value);
            CheckDigits($"{at}.step", point.Step);
            (lastPercent, lastValue) = (point.Percent ?? lastPercent, point.Value ?? lastValue);
        }

        void CheckDigits(string member, decimal? number) => Require(
            DecimalConverter.Tidy(number ?? 0).Scale <= precision, member, "With this min and max, that many decimals would pass the decimal range of 27 digits.");

        void Require(bool holds, string member, string message)
        {
            if (!holds)
            {
                context.AddFailure(member, message);
            }
        }
    }
}
