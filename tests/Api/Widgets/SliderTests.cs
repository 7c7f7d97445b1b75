using FormState.Contracts.Sliders;
using FormState.Core;
using FormState.Core.Localization;
using FormState.Core.Widgets.Sliders;

namespace FormState.Api.Tests.Widgets;

public class SliderTests
{
    private const string Curved =
        """ "max":1000,"step":10,"points":[{"percent":50,"value":100},{"percent":75,"value":200,"step":300}] """;
    private static readonly RequestCulture Culture = new(LocaleCatalog.Unstated, default);

    [Theory]
    [InlineData(""" "values":0.94,"max":0.94,"step":0.01 """, "handles.*.value", "0.94")]
    [InlineData(""" "values":[0,0],"max":5000,"step":0.01,"margin":1221.64 """, "state.values", "[0,1221.64]")]
    [InlineData(""" "values":[20,20],"step":5,"margin":7 """, "state.values", "[20,30]")]
    [InlineData(""" "values":[0],"step":10,"padding":4 """, "state.values", "[10]")]
    [InlineData(""" "values":[9,1],"min":5,"max":5,"step":1,"pips":{"mode":"steps"} """, "handles.*.percent", "0 0")]
    [InlineData(""" "values":[0.25],"step":0.1 """, "state.values", "[0.3]")]
    [InlineData(
        """ "values":[90,10],"unconstrained":true,"fillTrack":[false,true,false] """,
        "fills",
        """[{"from":10,"to":90}]"""
    )]
    [InlineData(""" "values":[0.4],"padding":0.4,"decimalPlaces":0 """, "state.values", "[1]")]
    [InlineData(
        """ "values":[0,50],"max":999999999997,"step":5,"margin":7,"limit":8 """,
        "state.values",
        "[999999999990,999999999997]"
    )]
    [InlineData(
        """ "values":[1234.5],"max":2000,"format":{"suffix":" €","decimals":2,"locale":"de"} """,
        "handles.0.tooltip",
        "1.234,50 €"
    )]
    [InlineData(""" "values":[20,60],"step":10,"margin":15,"limit":45 """, "handles.*.aria.valueMax", "40 60")]
    [InlineData(""" "values":[1],"vertical":true """, "direction", "bottomToTop")]
    [InlineData(
        """ "values":[1],"step":40,"pips":{"mode":"steps","density":20} """,
        "pips.*.type",
        "large marker small marker small large"
    )]
    [InlineData(
        """ "values":[1],"pips":{"mode":"values","values":[30,90],"density":30} """,
        "pips.*.percent",
        "0 30 60 90"
    )]
    [InlineData(
        Curved + ""","values":[1],"pips":{"mode":"count","count":3,"density":50}""",
        "pips.*.label",
        "0 100 1,000"
    )]
    public async Task Normalizing(string members, string path, string expected) =>
        Assert.Equal(expected, (await Normalize(members)).Data.At(path));

    [Theory]
    [InlineData(
        """ "values":[100,300],"max":500,"margin":50 """,
        """{"op":"move","handle":0,"value":290}""",
        "[250,300]"
    )]
    [InlineData(""" "values":[0,0,0],"margin":30 """, """{"op":"set","values":[70,10,20]}""", "[40,70,100]")]
    [InlineData(
        """ "values":[0],"max":1e12,"step":0.01 """,
        """{"op":"step","handle":0,"by":99999999999999}""",
        "[999999999999.99]"
    )]
    [InlineData(""" "values":[100],"step":30 """, """{"op":"step","handle":0,"by":-2}""", "[60]")]
    [InlineData(Curved + ""","values":[90]""", """{"op":"step","handle":0,"by":12}""", "[500]")]
    [InlineData(""" "values":[50,50] """, """{"op":"tap","percent":70},{"op":"tap","percent":10}""", "[10,70]")]
    [InlineData(
        """ "values":[10,30,70],"step":5,"margin":10 """,
        """{"op":"drag","handle":0,"delta":7e28}""",
        "[40,60,70]"
    )]
    [InlineData(
        """ "values":[10,30],"disabledHandles":[1] """,
        """{"op":"drag","handle":0,"delta":5},{"op":"move","handle":1,"value":0},{"op":"tap","percent":99}""",
        "[30,30]"
    )]
    public async Task Operations(string members, string operations, string values) =>
        Assert.Equal(
            values,
            (
                await TestApp.Shared.Post(
                    "/v1/sliders/mutate",
                    $$"""{"state":{{{members}}},"operations":[{{operations}}]}"""
                )
            ).Data.At("state.values")
        );

    [Theory]
    [InlineData(""" "values":[0,0,0],"step":30,"margin":45 """, "margin")]
    [InlineData(""" "values":[0,0],"max":1e12,"step":5,"margin":7,"limit":8 """, "limit")]
    [InlineData(""" "values":[0],"step":100,"padding":1 """, "padding")]
    [InlineData(""" "values":[0],"step":0 """, "step")]
    [InlineData(""" "values":[0],"max":1e30 """, "max")]
    [InlineData(""" "values":[0],"max":1e20,"step":1e-20 """, "step")]
    [InlineData(""" "values":[0],"points":[{"percent":50,"value":50},{"percent":60,"value":40}] """, "points.1.value")]
    [InlineData(""" "values":[0,1],"unconstrained":true,"margin":1 """, "margin")]
    [InlineData(""" "values":[0],"max":1e12,"step":0.01,"pips":{"mode":"steps"} """, "pips")]
    [InlineData(""" "values":[0],"pips":{"mode":"range","density":1e-20} """, "pips")]
    [InlineData(""" "values":[0],"pips":{"mode":"count"} """, "pips.count")]
    [InlineData(""" "values":[0],"format":{"locale":"zz"} """, "format.locale")]
    public async Task Refusals(string members, string path) => (await Normalize(members)).IsInvalidAt(path);

    [Fact]
    public void After_any_operations_the_values_keep_every_rule()
    {
        var (random, feasible) = (new Random(12), 0);
        for (var round = 0; round < 4_000; round++)
        {
            var state = ArbitraryState(random);
            if (Slider.Create(state, new Limits()) is not { Failed: false, Value: var slider })
            {
                continue;
            }

            feasible++;
            var view = slider
                .Run([.. Enumerable.Range(0, 5).Select(_ => ArbitraryOperation(random, state.Values.Count))], Culture)
                .Value;
            var values = view.State.Values.ToArray();
            Assert.All(values, value =>
                Assert.InRange(value, state.Min.Value + state.Padding[0], state.Max.Value - state.Padding[1])
            );
            Assert.All(values, value =>
                Assert.True(
                    state.DecimalPlaces is { } places ? value == Math.Round(value, places) : IsOnAStep(value, state)
                )
            );
            Assert.All(values.Zip(values.Skip(1), (low, high) => high - low), gap =>
                Assert.InRange(gap, state.Margin.Value, state.Limit ?? 1000)
            );
            Assert.Equal(values, Slider.Create(view.State, new Limits()).Value.Values);

            var handle = random.Next(values.Length);
            var bound = random.Pick(view.Handles[handle].Aria.ValueMin, view.Handles[handle].Aria.ValueMax);
            Assert.Equal(
                bound,
                slider
                    .Run(
                        [
                            new SliderOperation
                            {
                                Op = SliderOp.Move,
                                Handle = handle,
                                Value = bound,
                            },
                        ],
                        Culture
                    )
                    .Value.Handles[handle]
                    .Value
            );
        }

        Assert.InRange(feasible, 2_000, 3_999);
    }

    [Fact]
    public void Settings_are_refused_only_where_no_values_meet_them()
    {
        var random = new Random(13);
        for (var round = 0; round < 500; round++)
        {
            var margin = random.Next(12);
            var state = new SliderState
            {
                Values = [.. Enumerable.Range(0, random.Next(2, 5)).Select(_ => (decimal)random.Next(40))],
                Min = 0,
                Max = 40,
                Step = random.Next(1, 9),
                Points =
                [
                    new()
                    {
                        Percent = 50,
                        Value = random.Next(5, 35),
                        Step = random.Next(1, 9),
                    },
                ],
                Margin = margin,
                Limit = margin + random.Next(3),
            };
            var stops = Enumerable.Range(0, 41).Where(value => IsOnAStep(value, state)).ToList();
            var reachable = state
                .Values.Skip(1)
                .Aggregate(stops, (lows, _) =>
                    stops.FindAll(high => lows.Exists(low => high - low >= margin && high - low <= state.Limit))
                );

            Assert.Equal(reachable.Count == 0, Slider.Create(state, new Limits()).Failed);
        }
    }

    private static bool IsOnAStep(decimal value, SliderState state) =>
        state.Points.LastOrDefault(
            point => point.Value <= value,
            new SliderPoint { Value = state.Min, Step = state.Step }
        )
            is var segment
        && (
            value == state.Max
            || value == segment.Value
            || (state.Snap != true && (segment.Step is null || (value - segment.Value) % segment.Step == 0))
        );

    private static SliderState ArbitraryState(Random random)
    {
        decimal? Step() => random.Pick<decimal?>(null, 0.01m, 0.25m, 0.3m, 1, 7, 500);
        var margin = random.Pick(0, 0, 0.05m, 7, 20);
        return new SliderState
        {
            Values = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => ArbitraryValue(random))],
            Min = random.Pick(-50, 0, 0.5m, 9.99m),
            Max = random.Pick(99.95m, 100),
            Step = Step(),
            Points =
                random.Next(2) == 0
                    ? []
                    :
                    [
                        new()
                        {
                            Percent = 30,
                            Value = 20,
                            Step = Step(),
                        },
                        new()
                        {
                            Percent = 70,
                            Value = 61.5m,
                            Step = Step(),
                        },
                    ],
            Snap = random.Next(10) == 0,
            DecimalPlaces = random.Pick<int?>(null, null, 0, 1),
            Margin = margin,
            Limit = random.Next(2) == 0 ? null : margin + random.Pick(0, 0.5m, 30),
            Padding = [random.Pick(0, 0, 4.4m), random.Pick(0, 0, 13m)],
        };
    }

    private static decimal ArbitraryValue(Random random) => random.Next(-7_000, 12_000) / 100m;

    private static SliderOperation ArbitraryOperation(Random random, int handles)
    {
        var op = random.Pick(Enum.GetValues<SliderOp>().Where(op => handles > 1 || op != SliderOp.Drag).ToArray());
        return new SliderOperation
        {
            Op = op,
            Handle = random.Next(op == SliderOp.Drag ? handles - 1 : handles),
            Values = [.. Enumerable.Range(0, handles).Select(_ => ArbitraryValue(random))],
            Value = ArbitraryValue(random),
            Percent = ArbitraryValue(random),
            Delta = ArbitraryValue(random),
            By = random.Pick(random.Next(-20, 20), long.MaxValue, long.MinValue),
        };
    }

    private static Task<Answer> Normalize(string members) =>
        TestApp.Shared.Post("/v1/sliders/normalize", $"{{{members}}}");
}
