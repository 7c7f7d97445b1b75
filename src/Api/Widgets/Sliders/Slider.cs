using System.Diagnostics;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Contracts.Sliders;

namespace FormState.Api.Widgets.Sliders;

/// <summary>A slider during one request. Its values always meet its rules.</summary>
internal sealed class Slider
{
    private const int MostDragRounds = 200;
    private const string TooHard = "Margin and limit are too close for these steps: fitting the handles would take too long. Widen the range between them.";

    private readonly HashSet<int> disabled;
    private readonly decimal[] lowestValues;

    private Slider(SliderState state, Stops stops, HandleRules rules, IReadOnlyList<Pip> pips, decimal[] lowestValues, decimal[] values) =>
        (State, Stops, Rules, Pips, this.lowestValues, Values, disabled) = (state, stops, rules, pips, lowestValues, values, [.. state.DisabledHandles ?? []]);

    public SliderState State { get; }

    public Stops Stops { get; }

    public HandleRules Rules { get; }

    /// <summary>Still without labels, which depend on the viewer.</summary>
    public IReadOnlyList<Pip> Pips { get; }

    public decimal[] Values { get; private set; }

    private Scale Scale => Stops.Scale;

    /// <summary>A slider with its values normalized, or the setting that no values can meet.</summary>
    public static Result<Slider> Create(SliderState state, Limits limits)
    {
        var stops = new Stops(new Scale(state), state.DecimalPlaces);
        var rules = new HandleRules(state, stops);
        if (!rules.HasRoom)
        {
            return state.Padding?.Any(distance => distance > 0) == true
                ? Problem.Invalid("padding", "This padding leaves no value on the steps.")
                : Problem.Invalid("decimalPlaces", "No value between min and max has so few decimals.");
        }

        if (rules.LowestValues(state.Values!.Count) is not { } lowest || rules.Normalize(state.Values, lowest) is not { } values)
        {
            var marginFits = state.Limit is not null && new HandleRules(state with { Limit = null }, stops).LowestValues(state.Values.Count) is not null;
            return Problem.Invalid(marginFits ? "limit" : "margin", rules.IsExhausted ? TooHard : "No values on the steps keep this gap between all handles, inside the padding.");
        }

        return PipLayout.Of(state.Pips, stops.Scale, state.Snap == true, limits).Select(pips => new Slider(state, stops, rules, pips, lowest, values));
    }

    public Result<SliderView> Run(IReadOnlyList<SliderOperation> operations, Viewer viewer)
    {
        var results = new List<SliderResult>(operations.Count);
        foreach (var operation in operations)
        {
            var applied = Apply(operation);
            if (Rules.IsExhausted)
            {
                return Problem.Invalid(OperationPath.Of(results.Count), TooHard);
            }

            results.Add(new SliderResult { Op = operation.Op!.Value, Applied = applied, Reason = applied ? null : SliderReason.Disabled });
        }

        return SliderViews.Of(this, results, viewer);
    }

    public (decimal Least, decimal Most) BoundsOf(int handle) => Rules.Bounds(Values[handle], Rules.Play(Values, handle, handle));

    private bool Apply(SliderOperation operation) => operation.Op switch
    {
        SliderOp.Set => Set(operation.Values!),
        SliderOp.Move => Move(operation.Handle!.Value, Stops.Nearest(operation.Value!.Value)),
        SliderOp.Step => Move(operation.Handle!.Value, Stops.Round(Scale.Press(Stops.Unrounded(Values[operation.Handle.Value]), operation.By!.Value))),
        SliderOp.Tap => NearestEnabled(Math.Clamp(operation.Percent!.Value, 0, 100)) is { } handle && Move(handle, Stops.Nearest(Scale.ValueAt(operation.Percent.Value))),
        SliderOp.Drag => Drag(operation.Handle!.Value, operation.Delta!.Value),
        _ => throw new UnreachableException(),
    };

    private bool Set(IReadOnlyList<decimal> wanted)
    {
        Values = Rules.Normalize(wanted, lowestValues) ?? Values;
        return true;
    }

    private bool Move(int handle, decimal stop)
    {
        if (disabled.Contains(handle))
        {
            return false;
        }

        var (least, most) = BoundsOf(handle);
        Values[handle] = Math.Clamp(stop, least, most);
        return true;
    }

    // Of handles at one place, the one that is free to go towards the tap is taken.
    private int? NearestEnabled(decimal percent)
    {
        var (nearest, least) = ((int?)null, decimal.MaxValue);
        foreach (var handle in Enumerable.Range(0, Values.Length).Where(handle => !disabled.Contains(handle)))
        {
            var distance = Scale.RoundPercent(percent - Scale.PercentOf(Values[handle]));
            if (Math.Abs(distance) < least || distance == least)
            {
                (nearest, least) = (distance == 0 && least == 0 ? nearest : handle, Math.Abs(distance));
            }
        }

        return nearest;
    }

    private bool Drag(int handle, decimal delta)
    {
        if (disabled.Contains(handle) || disabled.Contains(handle + 1))
        {
            return false;
        }

        var (start, gap, span) = (Values[handle], Values[handle + 1] - Values[handle], Scale.Max - Scale.Min);
        var (least, most) = Rules.Bounds(start, Rules.Play(Values, handle, handle + 1));
        var target = Math.Clamp(Stops.Nearest(start + Math.Clamp(delta, -span, span)), least, most);
        var back = target > start ? -1 : 1;
        // Shortens the drag until both handles are on a stop. Their present places always are.
        for (var round = 0; round < MostDragRounds; round++)
        {
            var partner = Stops.Toward(target + gap, back)!.Value;
            if (partner == target + gap)
            {
                (Values[handle], Values[handle + 1]) = (target, partner);
                break;
            }

            target = Stops.Toward(partner - gap, back)!.Value;
        }

        return true;
    }
}
