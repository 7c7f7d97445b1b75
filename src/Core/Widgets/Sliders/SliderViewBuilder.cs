using FormState.Contracts.Sliders;
using FormState.Core.Budgets;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Sliders;

internal static class SliderViewBuilder
{
    public static SliderView Build(Slider slider, IReadOnlyList<SliderResult> results, RequestCulture culture)
    {
        var state = slider.State;
        SliderHandle[] handles =
        [
            .. Enumerable.Range(0, slider.Values.Length).Select(handle => BuildHandle(slider, handle, culture)),
        ];
        return new SliderView
        {
            State = state with { Values = slider.Values },
            Results = results,
            Handles = handles,
            Fills = BuildFills(state.FillTrack ?? [], handles),
            Pips =
            [
                .. slider.Pips.Select(pip =>
                    pip.Type == PipType.Marker ? pip : pip with { Label = Format(pip.Value, state, culture) }
                ),
            ],
            Direction = DirectionOf(state),
        };
    }

    /// <summary>A value as its tooltip shows it.</summary>
    public static string Format(decimal value, SliderState state, RequestCulture culture)
    {
        Work.Spend(12);
        var format = state.Format;
        var number = culture.LocaleFor(format?.Locale).Data.Number(value, format?.Decimals ?? state.DecimalPlaces);
        return format?.Prefix + number + format?.Suffix;
    }

    private static SliderHandle BuildHandle(Slider slider, int handle, RequestCulture culture)
    {
        var value = slider.Values[handle];
        var text = Format(value, slider.State, culture);
        var (min, max) = slider.BoundsOf(handle);
        return new SliderHandle
        {
            Value = value,
            Percent = Scale.RoundPercent(slider.Scale.PercentOf(value)),
            Tooltip = text,
            Aria = new SliderAria
            {
                ValueMin = min,
                ValueMax = max,
                ValueNow = value,
                ValueText = text,
            },
        };
    }

    private static List<SliderFill> BuildFills(IReadOnlyList<bool> isFilled, SliderHandle[] handles)
    {
        decimal[] edges = [0, .. handles.Select(handle => handle.Percent).Order(), 100];
        return Enumerable
            .Range(0, isFilled.Count)
            .Where(part => isFilled[part])
            .Select(part => new SliderFill { From = edges[part], To = edges[part + 1] })
            .ToList();
    }

    private static SliderDirection DirectionOf(SliderState state) =>
        state switch
        {
            { Vertical: true, TopToBottom: true } => SliderDirection.TopToBottom,
            { Vertical: true } => SliderDirection.BottomToTop,
            { Rtl: true } => SliderDirection.Rtl,
            _ => SliderDirection.Ltr,
        };
}
