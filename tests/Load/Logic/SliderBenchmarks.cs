using BenchmarkDotNet.Attributes;
using FormState.Contracts.Sliders;
using FormState.Core;
using FormState.Core.Localization;
using FormState.Core.Widgets.Sliders;

namespace FormState.Load.Logic;

/// <summary>One handle stepped across half of a track with a step of 0.01.</summary>
public class SliderBenchmarks
{
    private static readonly Limits Limits = new();
    private static readonly RequestCulture Culture = new(LocaleCatalog.Unstated, default);

    [Params(100, 1_000_000_000_000)]
    public long Max { get; set; }

    [Benchmark]
    public object Step() =>
        Slider
            .Create(
                new SliderState
                {
                    Values = [0, Max],
                    Max = Max,
                    Step = 0.01m,
                    Margin = 1,
                },
                Limits
            )
            .Value.Run(
                [
                    new SliderOperation
                    {
                        Op = SliderOp.Step,
                        Handle = 0,
                        By = Max * 50,
                    },
                ],
                Culture
            )
            .Value;
}
