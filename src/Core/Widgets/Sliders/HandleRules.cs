using FormState.Contracts.Sliders;
using FormState.Core.Budgets;

namespace FormState.Core.Widgets.Sliders;

/// <summary>Order, margin, limit and padding, in values. A direction is 1 for up and -1 for down.</summary>
internal sealed class HandleRules
{
    // Two segments with unrelated steps and a margin near the limit can take many rounds to settle.
    private const int MaxAdjustments = 60_000;

    private readonly Stops stops;
    private readonly decimal margin;
    private readonly decimal limit;
    private readonly bool isOrdered;

    // The outermost stops inside the padding.
    private readonly decimal lowest;
    private readonly decimal highest;
    private int adjustments;

    public HandleRules(SliderState state, Stops stops)
    {
        this.stops = stops;
        isOrdered = state.Unconstrained != true;
        margin = FitDistance(state.Margin ?? 0, MidpointRounding.ToPositiveInfinity);
        limit = FitDistance(state.Limit ?? decimal.MaxValue, MidpointRounding.ToNegativeInfinity);

        var padding = state.Padding is { Count: > 0 } given ? given : [0];
        var first = stops.Ceiling(stops.Scale.Min + FitDistance(padding[0], MidpointRounding.ToPositiveInfinity));
        var last = stops.Floor(stops.Scale.Max - FitDistance(padding[^1], MidpointRounding.ToPositiveInfinity));
        HasRoom = first <= last;
        lowest = first ?? 0;
        highest = last ?? 0;
    }

    /// <summary>Some value lies inside the padding.</summary>
    public bool HasRoom { get; }

    public bool IsExhausted => adjustments > MaxAdjustments;

    /// <summary>
    /// Where the first of a run of handles can go when they shift together, before they meet a neighbour or the
    /// padding.
    /// </summary>
    public (decimal Min, decimal Max) Bounds(decimal[] values, int first, int last)
    {
        var down = lowest - Math.Min(values[first], values[last]);
        var up = highest - Math.Max(values[first], values[last]);
        if (isOrdered && first > 0)
        {
            var gapBelow = values[first] - values[first - 1];
            down = Math.Max(down, margin - gapBelow);
            up = Math.Min(up, limit - gapBelow);
        }

        if (isOrdered && last < values.Length - 1)
        {
            var gapAbove = values[last + 1] - values[last];
            down = Math.Max(down, gapAbove - limit);
            up = Math.Min(up, gapAbove - margin);
        }

        var value = values[first];
        return (stops.Ceiling(value + down) ?? value, stops.Floor(value + up) ?? value);
    }

    /// <summary>The lowest values that meet every rule, or null if there are none.</summary>
    public decimal[]? LowestValues(int handles) => Settle([.. Enumerable.Repeat(lowest, handles)], direction: 1);

    /// <summary>Earlier handles push or pull later ones, and give way only at the top.</summary>
    public decimal[]? Normalize(IReadOnlyList<decimal> wanted, decimal[] lowestValues)
    {
        var values = new decimal[wanted.Count];
        for (var index = 0; index < values.Length; index++)
        {
            var value = stops.Nearest(wanted[index]);
            if (isOrdered && index > 0)
            {
                var farthest = stops.Floor(values[index - 1] + limit) ?? lowest;
                var nearest = stops.Ceiling(values[index - 1] + margin) ?? highest;
                value = Math.Max(Math.Min(value, farthest), nearest);
            }

            // Starting at or above one solution guarantees that giving way ends in one.
            values[index] = Math.Clamp(value, lowestValues[index], highest);
        }

        return Settle(values, direction: -1);
    }

    /// <summary>
    /// Caps a distance so that no sum can overflow, since beyond the track's length one is like another.
    /// It is rounded to the scale's precision, towards the side that keeps its rule.
    /// </summary>
    private decimal FitDistance(decimal distance, MidpointRounding rounding)
    {
        var beyondTrack = stops.Scale.Max - stops.Scale.Min + 2;
        return Math.Round(Math.Min(distance, beyondTrack), stops.Scale.Precision, rounding);
    }

    /// <summary>Moves handles in one direction only, each as little as it must, until every gap is right.</summary>
    private decimal[]? Settle(decimal[] values, int direction)
    {
        var isSettled = !isOrdered;
        while (!isSettled)
        {
            Work.Spend(2L * values.Length);
            isSettled = true;
            for (var pair = 0; pair < values.Length - 1; pair++)
            {
                var behind = direction > 0 ? pair : values.Length - 1 - pair;
                var ahead = behind + direction;
                var gap = direction * (values[ahead] - values[behind]);
                if (gap >= margin && gap <= limit)
                {
                    continue;
                }

                var moved =
                    gap < margin
                        ? TryMove(values, ahead, PushedFrom(values[behind], direction), direction)
                        : TryMove(values, behind, values[ahead] - (direction * limit), direction);
                if (!moved)
                {
                    return null;
                }

                isSettled = false;
            }
        }

        return values;
    }

    /// <summary>Moves a handle to the first stop from the target on. False where that is outside the padding.</summary>
    private bool TryMove(decimal[] values, int handle, decimal target, int direction)
    {
        if (stops.Toward(target, direction) is not { } stop || stop < lowest || stop > highest)
        {
            return false;
        }

        values[handle] = stop;
        adjustments++;
        return !IsExhausted;
    }

    /// <summary>How far a handle at this value pushes its neighbour.</summary>
    private decimal PushedFrom(decimal value, int direction)
    {
        Work.Spend(8);
        var segment = stops.Scale.SegmentOf(value);
        var pushed = value + (direction * margin);
        if (value >= segment.End || CanHoldTwoHandles(segment))
        {
            return pushed;
        }

        // The two would chase each other through the segment step by step. One has to leave its steps, so it does at
        // once.
        var tiniest = stops.Scale.Tiniest;
        var pastLastStep = segment.Floor(segment.End - tiniest) + tiniest;
        return direction > 0 ? Math.Max(pushed, pastLastStep) : Math.Min(pushed, segment.Start - tiniest);
    }

    /// <summary>False where no whole number of its steps lies between margin and limit.</summary>
    private bool CanHoldTwoHandles(Segment segment)
    {
        if (segment.Step is not { } step)
        {
            return true;
        }

        // Rounding to decimalPlaces can make the gaps between stops uneven, and then some may fit.
        var isRounded = stops.Round(step) != step || stops.Round(segment.Start) != segment.Start;
        var widestGap = limit - (limit % step);
        return isRounded || widestGap >= margin;
    }
}
