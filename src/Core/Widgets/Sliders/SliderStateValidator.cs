using FluentValidation;
using FormState.Contracts.Sliders;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Widgets.Sliders;

internal sealed class SliderStateValidator : RequestValidator<SliderState>
{
    public const string NoSuchHandle = "There is no such handle. They count from 0.";
    public const string AboveZero = "Send a number above 0.";
    private const string NeedsOrder = "Unconstrained handles have no neighbours. Leave this out.";

    public SliderStateValidator(Limits limits)
    {
        RuleFor(state => state.Values)
            .Must(values => values?.Count > 0)
            .WithMessage("Send one number for each handle.")
            .AtMost(limits.Handles, "handle");
        RuleFor(state => state.Max)
            .Must((state, max) => (max ?? Scale.DefaultMax) >= (state.Min ?? 0))
            .WithMessage("Send a max that is not below min. The default max is 100.");
        RuleFor(state => state.Step).GreaterThan(0).WithMessage(AboveZero);
        RuleFor(state => state.DecimalPlaces).Within(0, Scale.MaxDigits);
        RuleFor(state => state.Margin)
            .GreaterThanOrEqualTo(0)
            .WithMessage("Send 0 or more.")
            .Must((state, margin) => state.Unconstrained != true || margin is null or 0)
            .WithMessage(NeedsOrder);
        RuleFor(state => state.Limit)
            .NotBelow(state => Math.Max(state.Margin ?? 0, 0))
            .WithMessage("Send a limit that is not below margin or 0.")
            .Must((state, limit) => state.Unconstrained != true || limit is null)
            .WithMessage(NeedsOrder);
        RuleFor(state => state.Padding)
            .Must(padding => padding is null or [] or [>= 0] or [>= 0, >= 0])
            .WithMessage("Send one or two numbers of 0 or more.");
        RuleForEach(state => state.DisabledHandles)
            .Must((state, handle) => handle >= 0 && (state.Values is null || handle < state.Values.Count))
            .WithMessage(NoSuchHandle);
        RuleFor(state => state.FillTrack)
            .Must(
                (state, fills) => fills is null or [] || state.Values is null || fills.Count == state.Values.Count + 1
            )
            .WithMessage("Send one more entry than there are handles.");
        RuleFor(state => state.Points).AtMost(limits.Pips, "point");
        RuleFor(state => state).Custom((state, context) => CheckScale(state, limits, context));
        RuleFor(state => state.Format).CheckedBy(new SliderFormatValidator());
        RuleFor(state => state.Pips).CheckedBy(new PipSettingsValidator(limits));
        RuleFor(state => state)
            .Must(HasPipsOnTrack)
            .OverridePropertyName("pips.values")
            .WithMessage("Send values from min to max, or percents from 0 to 100.");
    }

    private static bool HasPipsOnTrack(SliderState state)
    {
        if (state.Pips is not { Values: { } values } pips)
        {
            return true;
        }

        var min = pips.Mode == PipMode.Positions ? 0 : state.Min ?? 0;
        var max = pips.Mode == PipMode.Positions ? 100 : state.Max ?? Scale.DefaultMax;
        return values.All(value => value >= min && value <= max);
    }

    private static void CheckScale(SliderState state, Limits limits, ValidationContext<SliderState> context)
    {
        var min = state.Min ?? 0;
        var max = state.Max ?? Scale.DefaultMax;
        var precision = Scale.PrecisionOf(min, max);
        if (precision < 0)
        {
            context.Fail(Math.Abs(min) > Math.Abs(max) ? "min" : "max", "Send a number below 1e27 in size.");
            return;
        }

        CheckDigits("min", min);
        CheckDigits("max", max);
        CheckDigits("step", state.Step);
        var previousPercent = 0m;
        var previousValue = min;
        foreach (var (index, point) in (state.Points ?? []).Take(limits.Pips).Index())
        {
            var path = FieldNames.Join("points", index);
            if (!IsStrictlyBetween(point.Percent, previousPercent, 100))
            {
                context.Fail($"{path}.percent", "Send a percent above the previous point's and 0, and below 100.");
            }

            if (!IsStrictlyBetween(point.Value, previousValue, max))
            {
                context.Fail($"{path}.value", "Send a value above the previous point's and min, and below max.");
            }

            if (point.Step <= 0)
            {
                context.Fail($"{path}.step", AboveZero);
            }

            CheckDigits($"{path}.value", point.Value);
            CheckDigits($"{path}.step", point.Step);
            previousPercent = point.Percent ?? previousPercent;
            previousValue = point.Value ?? previousValue;
        }

        void CheckDigits(string member, decimal? number)
        {
            if (Decimals.TrimZeros(number ?? 0).Scale > precision)
            {
                context.Fail(
                    member,
                    "With this min and max, that many decimals would pass the decimal range of 27 digits."
                );
            }
        }
    }

    private static bool IsStrictlyBetween(decimal? number, decimal lower, decimal upper) =>
        number > lower && number < upper;
}
