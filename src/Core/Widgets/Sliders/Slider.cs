using System.Diagnostics;
using FormState.Contracts.Sliders;
using FormState.Core.Errors;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Sliders;

/// <summary>A slider during one request. Its values always meet its rules.</summary>
internal sealed class Slider
{
    private const int MaxDragRounds = 200;
    private const string TooHard =
        "Margin and limit are too close for these steps: fitting the handles would take too long. "
        + "Widen the range between them.";

    private readonly Stops stops;
    private readonly HandleRules rules;
    private readonly HashSet<int> disabled;
    private readonly decimal[] lowestValues;

    private Slider(
        SliderState state,
        Stops stops,
        HandleRules rules,
        IReadOnlyList<Pip> pips,
        decimal[] lowestValues,
        decimal[] values
    )
    {
        this.stops = stops;
        this.rules = rules;
        this.lowestValues = lowestValues;
        disabled = [.. DisabledHandlesOf(state)];
        State = state;
        Pips = pips;
        Values = values;
    }

    public SliderState State { get; }

    public Scale Scale => stops.Scale;

    /// <summary>Still without labels, which depend on the locale.</summary>
    public IReadOnlyList<Pip> Pips { get; }

    public decimal[] Values { get; private set; }

    public static IEnumerable<int> DisabledHandlesOf(SliderState state) =>
        state.Disabled == true
            ? Enumerable.Range(0, Validated.Member(state.Values).Count)
            : state.DisabledHandles ?? [];

    /// <summary>A slider with its values normalized, or the setting that no values can meet.</summary>
    public static Result<Slider> Create(SliderState state, Limits limits)
    {
        var wanted = Validated.Member(state.Values);
        var stops = new Stops(new Scale(state), state.DecimalPlaces);
        var rules = new HandleRules(state, stops);
        if (!rules.HasRoom)
        {
            return state.Padding?.Any(distance => distance > 0) == true
                ? Problem.Invalid("padding", "This padding leaves no value on the steps.")
                : Problem.Invalid("decimalPlaces", "No value between min and max has so few decimals.");
        }

        var lowestValues = rules.LowestValues(wanted.Count);
        var values = lowestValues is null ? null : rules.Normalize(wanted, lowestValues);
        if (lowestValues is null || values is null)
        {
            var message = rules.IsExhausted
                ? TooHard
                : "No values on the steps keep this gap between all handles, inside the padding.";
            return Problem.Invalid(GapToBlame(state, stops, wanted.Count), message);
        }

        var pips = PipLayout.Build(state.Pips, stops.Scale, state.Snap == true, limits);
        return pips.Failed ? pips.Problem : new Slider(state, stops, rules, pips.Value, lowestValues, values);
    }

    public Result<SliderView> Run(IReadOnlyList<SliderOperation> operations, RequestCulture culture)
    {
        var results = new List<SliderResult>(operations.Count);
        foreach (var (index, operation) in operations.Index())
        {
            var reason = Apply(operation);
            if (rules.IsExhausted)
            {
                return Problem.Invalid(OperationPath.For(index), TooHard);
            }

            results.Add(
                new SliderResult
                {
                    Op = Validated.Member(operation.Op),
                    Applied = reason is null,
                    Reason = reason,
                }
            );
        }

        return SliderViewBuilder.Build(this, results, culture);
    }

    public (decimal Min, decimal Max) BoundsOf(int handle) => rules.Bounds(Values, handle, handle);

    /// <summary>The limit is at fault if the handles would fit without it.</summary>
    private static string GapToBlame(SliderState state, Stops stops, int handles)
    {
        if (state.Limit is null)
        {
            return "margin";
        }

        var withoutLimit = new HandleRules(state with { Limit = null }, stops);
        return withoutLimit.LowestValues(handles) is null ? "margin" : "limit";
    }

    /// <summary>The reason for refusing an operation, or null once it is applied.</summary>
    private SliderReason? Apply(SliderOperation operation) =>
        operation switch
        {
            { Op: SliderOp.Set, Values: { } values } => Set(values),
            { Op: SliderOp.Move, Handle: { } handle, Value: { } value } => Move(handle, stops.Nearest(value)),
            { Op: SliderOp.Step, Handle: { } handle, By: { } presses } => Step(handle, presses),
            { Op: SliderOp.Tap, Percent: { } percent } => Tap(Math.Clamp(percent, 0, 100)),
            { Op: SliderOp.Drag, Handle: { } handle, Delta: { } delta } => Drag(handle, delta),
            _ => throw new UnreachableException("The validator requires the members of each op."),
        };

    private SliderReason? Set(IReadOnlyList<decimal> wanted)
    {
        Values = rules.Normalize(wanted, lowestValues) ?? Values;
        return null;
    }

    private SliderReason? Move(int handle, decimal stop)
    {
        if (disabled.Contains(handle))
        {
            return SliderReason.Disabled;
        }

        var (min, max) = BoundsOf(handle);
        Values[handle] = Math.Clamp(stop, min, max);
        return null;
    }

    private SliderReason? Step(int handle, long presses)
    {
        var target = Scale.Press(stops.Unrounded(Values[handle]), presses);
        return Move(handle, stops.Round(target));
    }

    private SliderReason? Tap(decimal percent) =>
        NearestEnabledHandle(percent) is { } handle
            ? Move(handle, stops.Nearest(Scale.ValueAt(percent)))
            : SliderReason.Disabled;

    private int? NearestEnabledHandle(decimal percent)
    {
        int? nearest = null;
        var nearestDistance = decimal.MaxValue;
        foreach (var handle in Enumerable.Range(0, Values.Length).Where(handle => !disabled.Contains(handle)))
        {
            var offset = Scale.RoundPercent(percent - Scale.PercentOf(Values[handle]));

            // Of handles at one place, the last is free to go up towards the tap, and the first to go down.
            var winsTie = offset > 0 && offset == nearestDistance;
            if (Math.Abs(offset) < nearestDistance || winsTie)
            {
                nearest = handle;
                nearestDistance = Math.Abs(offset);
            }
        }

        return nearest;
    }

    /// <summary>Moves a handle and the next one, and keeps the gap between them.</summary>
    private SliderReason? Drag(int handle, decimal delta)
    {
        if (disabled.Contains(handle) || disabled.Contains(handle + 1))
        {
            return SliderReason.Disabled;
        }

        var start = Values[handle];
        var gap = Values[handle + 1] - start;
        var trackLength = Scale.Max - Scale.Min;
        var (min, max) = rules.Bounds(Values, handle, handle + 1);
        var target = Math.Clamp(stops.Nearest(start + Math.Clamp(delta, -trackLength, trackLength)), min, max);

        // Shortens the drag until both handles are on a stop. Their present places always are.
        var backwards = target > start ? -1 : 1;
        for (var round = 0; round < MaxDragRounds; round++)
        {
            var partner = stops.Toward(target + gap, backwards) ?? start + gap;
            if (partner == target + gap)
            {
                Values[handle] = target;
                Values[handle + 1] = partner;
                break;
            }

            target = stops.Toward(partner - gap, backwards) ?? start;
        }

        return null;
    }
}
