using FormState.Api.Localization;
using FormState.Contracts.Sliders;

namespace FormState.Api.Widgets.Sliders;

internal static class SliderViews
{
    public static SliderView Of(Slider slider, IReadOnlyList<SliderResult> results, Viewer viewer)
    {
        var state = slider.State;
        SliderHandle[] handles = [.. slider.Values.Select((value, handle) =>
        {
            var (text, (least, most)) = (Text(value, state, viewer), slider.BoundsOf(handle));
            return new SliderHandle
            {
                Value = value,
                Percent = Scale.RoundPercent(slider.Stops.Scale.PercentOf(value)),
                Tooltip = text,
                Aria = new SliderAria { ValueMin = least, ValueMax = most, ValueNow = value, ValueText = text },
            };
        })];
        decimal[] edges = [0, .. handles.Select(handle => handle.Percent).Order(), 100];
        return new SliderView
        {
            State = state with { Values = slider.Values },
            Results = results,
            Handles = handles,
            Fills = [.. (state.FillTrack ?? []).Index().Where(part => part.Item).Select(part => new SliderFill { From = edges[part.Index], To = edges[part.Index + 1] })],
            Pips = [.. slider.Pips.Select(pip => pip.Type == PipType.Marker ? pip : pip with { Label = Text(pip.Value, state, viewer) })],
            Direction = state.Vertical == true
                ? state.TopToBottom == true ? SliderDirection.TopToBottom : SliderDirection.BottomToTop
                : state.Rtl == true ? SliderDirection.Rtl : SliderDirection.Ltr,
        };
    }

    public static string Text(decimal value, SliderState state, Viewer viewer) =>
        state.Format?.Prefix + viewer.LocaleFor(state.Format?.Locale).Data.Number(value, state.Format?.Decimals ?? state.DecimalPlaces) + state.Format?.Suffix;
}
