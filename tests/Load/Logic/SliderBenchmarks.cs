using BenchmarkDotNet.Attributes;
using FormState.Api.Http;
using FormState.Api.Localization;
using FormState.Api.Widgets.Sliders;
using FormState.Contracts.Sliders;

namespace FormState.Load.Logic;

/// <summary>One handle stepped across half of a track with a step of 0.01.</summary>
public class SliderBenchmarks
{
    private static readonly Limits Limits = new();
    private static readonly Viewer Viewer = new(LocaleCatalog.Unstated, default);

    [Params(100, 1_000_000_000_000)]
    public long Max { get; set; }

    [Benchmark]
    public object Step() => Slider.Create(new SliderState { Values = [0, Max], Max = Max, Step = 0.01m, Margin = 1 }, Limits).Value
        .Run([new SliderOperation { Op = SliderOp.Step, Handle = 0, By = Max * 50 }], Viewer).Value;
}
