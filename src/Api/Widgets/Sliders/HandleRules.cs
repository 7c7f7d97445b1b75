using FormState.Contracts.Sliders;

namespace FormState.Api.Widgets.Sliders;

/// <summary>Order, margin, limit and padding, in values.</summary>
internal sealed class HandleRules
{
    // Two segments with unrelated steps and a margin near the limit can take many rounds to settle.
    private const int MostAdjustments = 500_000;

    private readonly Stops stops;
    private readonly decimal margin;
    private readonly decimal limit;
    private int adjustments;

    public HandleRules(SliderState state, Stops stops)
    {
        this.stops = stops;
        var scale = stops.Scale;
        // Capped, so that no sum can overflow. Beyond the track's length, one distance is like another.
        decimal Capped(decimal distance, MidpointRounding rounding) => Math.Round(Math.Min(distance, scale.Max - scale.Min + 2), scale.Precision, rounding);
        IsOrdered = state.Unconstrained != true;
        margin = Capped(state.Margin ?? 0, MidpointRounding.ToPositiveInfinity);
        limit = Capped(state.Limit ?? decimal.MaxValue, MidpointRounding.ToNegativeInfinity);
        var padding = state.Padding is { Count: > 0 } given ? given : [0];
        var (lowest, highest) = (
            stops.Ceiling(scale.Min + Capped(padding[0], MidpointRounding.ToPositiveInfinity)),
            stops.Floor(scale.Max - Capped(padding[^1], MidpointRounding.ToPositiveInfinity)));
        (HasRoom, Lowest, Highest) = (lowest <= highest, lowest ?? 0, highest ?? 0);
    }

    /// <summary>Some value lies inside the padding.</summary>
    public bool HasRoom { get; }

    public decimal Lowest { get; }

    public decimal Highest { get; }

    public bool IsOrdered { get; }

    public bool IsExhausted => adjustments > MostAdjustments;

    /// <summary>How far a run of handles can shift together before it meets its neighbours or the padding.</summary>
    public (decimal Down, decimal Up) Play(decimal[] values, int first, int last)
    {
        var (down, up) = (Lowest - Math.Min(values[first], values[last]), Highest - Math.Max(values[first], values[last]));
        if (IsOrdered && first > 0)
        {
            (down, up) = (Math.Max(down, values[first - 1] + margin - values[first]), Math.Min(up, values[first - 1] + limit - values[first]));
        }

        if (IsOrdered && last < values.Length - 1)
        {
            (down, up) = (Math.Max(down, values[last + 1] - limit - values[last]), Math.Min(up, values[last + 1] - margin - values[last]));
        }

        return (down, up);
    }

    /// <summary>The stops nearest the ends of a handle's play.</summary>
    public (decimal Least, decimal Most) Bounds(decimal value, (decimal Down, decimal Up) play) => (stops.Ceiling(value + play.Down)!.Value, stops.Floor(value + play.Up)!.Value);

    /// <summary>The lowest values that meet every rule, or null if there are none.</summary>
    public decimal[]? LowestValues(int handles) => Settle([.. Enumerable.Repeat(Lowest, handles)], direction: 1);

    /// <summary>Earlier handles push or pull later ones, and give way only at the top.</summary>
    public decimal[]? Normalize(IReadOnlyList<decimal> wanted, decimal[] lowestValues)
    {
        var values = new decimal[wanted.Count];
        for (var index = 0; index < values.Length; index++)
        {
            var value = stops.Nearest(wanted[index]);
            if (IsOrdered && index > 0)
            {
                value = Math.Max(Math.Min(value, stops.Floor(values[index - 1] + limit)!.Value), stops.Ceiling(values[index - 1] + margin) ?? Highest);
            }

            // Starting at or above one solution guarantees that giving way ends in one.
            values[index] = Math.Clamp(value, lowestValues[index], Highest);
        }

        return Settle(values, direction: -1);
    }

    /// <summary>Moves handles in one direction only, each as little as it must, until every gap is right.</summary>
    private decimal[]? Settle(decimal[] values, int direction)
    {
        for (var changed = IsOrdered; changed;)
        {
            changed = false;
            for (var pair = 0; pair < values.Length - 1; pair++)
            {
                var (behind, ahead) = direction > 0 ? (pair, pair + 1) : (values.Length - 1 - pair, values.Length - 2 - pair);
                var gap = direction * (values[ahead] - values[behind]);
                if (gap >= margin && gap <= limit)
                {
                    continue;
                }

                var (moved, target) = gap < margin ? (ahead, PushedFrom(values[behind], direction)) : (behind, values[ahead] - (direction * limit));
                if (stops.Toward(target, direction) is not { } value || value < Lowest || value > Highest || ++adjustments > MostAdjustments)
                {
                    return null;
                }

                (values[moved], changed) = (value, true);
            }
        }

        return values;
    }

    // Where no whole number of steps lies between margin and limit, two handles would chase each other
    // through the segment step by step. One of them has to leave its steps, so it does at once.
    private decimal PushedFrom(decimal value, int direction)
    {
        var (segment, pushed) = (stops.Scale.SegmentOf(value), value + (direction * margin));
        var cannotShare = segment.Step is { } step && limit - (limit % step) < margin && value < segment.End
            && stops.Round(step) == step && stops.Round(segment.Start) == segment.Start;
        return !cannotShare ? pushed : direction > 0 ? Math.Max(pushed, segment.Floor(segment.End - stops.Scale.Tiniest) + stops.Scale.Tiniest) : Math.Min(pushed, segment.Start - stops.Scale.Tiniest);
    }
}
