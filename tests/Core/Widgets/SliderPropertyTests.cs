using FormState.Contracts.Sliders;

namespace FormState.Core.Tests.Widgets;

public class SliderPropertyTests
{
    private static readonly Gen<decimal> Number = Gen.Int[-7_000, 12_000].Select(cents => cents / 100m);
    private static readonly Gen<decimal?> Step = Gen.OneOf<decimal?>(null, 0.01m, 0.25m, 0.3m, 1, 7, 500);

    private static readonly Gen<SliderState> States =
        from values in Number.Array[2, 4]
        from min in Gen.OneOf(-50, 0, 0.5m, 9.99m)
        from max in Gen.OneOf(99.95m, 100)
        from steps in Step.Array[3]
        from isCurved in Gen.Bool
        from snap in Gen.Int[0, 9]
        from places in Gen.OneOf<int?>(null, null, 0, 1)
        from margin in Gen.OneOf(0, 0, 0.05m, 7, 20)
        from slack in Gen.OneOf<decimal?>(null, null, 0, 0.5m, 30)
        from padding in Gen.OneOf(0, 0, 4.4m, 13).Array[2]
        select new SliderState
        {
            Values = values,
            Min = min,
            Max = max,
            Step = steps[0],
            Points = isCurved
                ?
                [
                    new()
                    {
                        Percent = 30,
                        Value = 20,
                        Step = steps[1],
                    },
                    new()
                    {
                        Percent = 70,
                        Value = 61.5m,
                        Step = steps[2],
                    },
                ]
                : [],
            Snap = snap == 9,
            DecimalPlaces = places,
            Margin = margin,
            Limit = margin + slack,
            Padding = padding,
        };

    [Fact]
    public void After_any_operations_the_values_keep_every_rule()
    {
        var mutations =
            from state in States
            from operations in Operations(state.Values.Count).Array[0, 5]
            select new SliderMutation { State = state, Operations = operations };
        var feasible = 0;

        Property.Holds(
            mutations,
            mutation =>
            {
                if (Engine.MutateSlider(mutation).Value is not { } view)
                {
                    return;
                }

                feasible++;
                var state = mutation.State;
                var values = view.State.Values;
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
                Assert.Equal(values, Engine.NormalizeSlider(view.State).Ok().State.Values);
            },
            count: 2_000
        );

        Assert.InRange(feasible, 1_000, 1_999);
    }

    [Fact]
    public void A_handle_stops_exactly_at_its_aria_bounds() =>
        Property.Holds(Gen.Select(States, Gen.Int[0, 1]), input =>
        {
            var (state, handle) = input;
            if (Engine.NormalizeSlider(state).Value is not { } view)
            {
                return;
            }

            decimal MoveTo(decimal value) =>
                Engine
                    .MutateSlider(
                        new SliderMutation
                        {
                            State = view.State,
                            Operations =
                            [
                                new()
                                {
                                    Op = SliderOp.Move,
                                    Handle = handle,
                                    Value = value,
                                },
                            ],
                        }
                    )
                    .Ok()
                    .Handles[handle]
                    .Value;

            var aria = view.Handles[handle].Aria;
            Assert.Equal((aria.ValueMin, aria.ValueMax), (MoveTo(-1000), MoveTo(1000)));
            Assert.Equal((aria.ValueMin, aria.ValueMax), (MoveTo(aria.ValueMin), MoveTo(aria.ValueMax)));
        });

    [Fact]
    public void Many_presses_at_once_go_as_far_as_the_same_presses_one_by_one() =>
        Property.Holds(Gen.Select(States, Gen.Int[-15, 15]), input =>
        {
            var state = input.Item1 with { Values = [input.Item1.Values[0]], DecimalPlaces = null, Padding = null };
            var presses = input.Item2;
            var atOnce = new SliderMutation
            {
                State = state,
                Operations =
                [
                    new()
                    {
                        Op = SliderOp.Step,
                        Handle = 0,
                        By = presses,
                    },
                ],
            };
            var oneByOne = atOnce with
            {
                Operations =
                [
                    .. Enumerable.Repeat(atOnce.Operations[0] with { By = Math.Sign(presses) }, Math.Abs(presses)),
                ],
            };

            Assert.Equal(
                Engine.MutateSlider(oneByOne).Ok().State.Values,
                Engine.MutateSlider(atOnce).Ok().State.Values
            );
        });

    [Fact]
    public void Settings_are_refused_only_where_no_values_meet_them()
    {
        var states = Gen.Select(
            Gen.Int[0, 40].Array[2, 4],
            Gen.Int[1, 8],
            Gen.Int[5, 34],
            Gen.Int[1, 8],
            Gen.Int[0, 11],
            Gen.Int[0, 2],
            (values, firstStep, point, secondStep, margin, slack) =>
                new SliderState
                {
                    Values = [.. values.Select(value => (decimal)value)],
                    Min = 0,
                    Max = 40,
                    Step = firstStep,
                    Points =
                    [
                        new()
                        {
                            Percent = 50,
                            Value = point,
                            Step = secondStep,
                        },
                    ],
                    Margin = margin,
                    Limit = margin + slack,
                }
        );

        Property.Holds(
            states,
            state =>
            {
                // Where each handle can be, given where the one before it can.
                var stops = Enumerable.Range(0, 41).Where(value => IsOnAStep(value, state)).ToList();
                var reachable = stops;
                for (var handle = 1; handle < state.Values.Count; handle++)
                {
                    reachable = stops.FindAll(high =>
                        reachable.Exists(low => high - low >= state.Margin && high - low <= state.Limit)
                    );
                }

                Assert.Equal(reachable.Count == 0, Engine.NormalizeSlider(state).Failed);
            },
            count: 500
        );
    }

    private static Gen<SliderOperation> Operations(int handles)
    {
        var handle = Gen.Int[0, handles - 1];
        var presses = Gen.OneOf(Gen.Long[-20, 20], Gen.OneOf(long.MinValue, long.MaxValue));
        return Gen.OneOf(
            Number.Array[handles].Select(values => new SliderOperation { Op = SliderOp.Set, Values = values }),
            Gen.Select(handle, Number, (index, value) => new SliderOperation
                {
                    Op = SliderOp.Move,
                    Handle = index,
                    Value = value,
                }),
            Gen.Select(handle, presses, (index, by) => new SliderOperation
                {
                    Op = SliderOp.Step,
                    Handle = index,
                    By = by,
                }),
            Number.Select(percent => new SliderOperation { Op = SliderOp.Tap, Percent = percent }),
            Gen.Select(Gen.Int[0, handles - 2], Number, (index, delta) => new SliderOperation
                {
                    Op = SliderOp.Drag,
                    Handle = index,
                    Delta = delta,
                })
        );
    }

    private static bool IsOnAStep(decimal value, SliderState state)
    {
        var first = new SliderPoint { Value = state.Min, Step = state.Step };
        var segment = state.Points.LastOrDefault(point => point.Value <= value, first);
        if (value == state.Max || value == segment.Value)
        {
            return true;
        }

        return state.Snap != true && (segment.Step is null || (value - segment.Value) % segment.Step == 0);
    }
}
