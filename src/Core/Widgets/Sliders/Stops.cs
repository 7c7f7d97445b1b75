using FormState.Core.Budgets;

namespace FormState.Core.Widgets.Sliders;

/// <summary>
/// The values that a handle can have: the scale's stops, rounded to decimalPlaces.
/// Bounds apply to the rounded values, so that rounding never breaks one.
/// </summary>
internal sealed class Stops(Scale scale, int? decimalPlaces)
{
    private readonly int? places = decimalPlaces < scale.Precision ? decimalPlaces : null;

    public Scale Scale { get; } = scale;

    public decimal Round(decimal stop) =>
        places is { } decimals ? Math.Round(stop, decimals, MidpointRounding.AwayFromZero) : stop;

    /// <summary>The nearest value. Rounding may carry it past an end, so the caller bounds it.</summary>
    public decimal Nearest(decimal value)
    {
        Work.Spend(12);

        // A rounded value must stay as it is when it is sent back, though another stop may be nearer to it.
        var isRoundedStop = places is not null && Floor(Scale.Clamp(value)) == value;
        return isRoundedStop ? value : Round(Scale.Nearest(value));
    }

    /// <summary>The stop on the scale that a handle's value stands for.</summary>
    public decimal Unrounded(decimal value)
    {
        var nearest = Scale.Nearest(value);
        if (Round(nearest) == value)
        {
            return nearest;
        }

        var onOtherSide = nearest > value ? Scale.Floor(value) : Scale.Ceiling(value);
        return onOtherSide ?? nearest;
    }

    public decimal? Floor(decimal value) => Toward(value, -1);

    public decimal? Ceiling(decimal value) => Toward(value, 1);

    /// <summary>The first value from here on, going up (1) or down (-1).</summary>
    public decimal? Toward(decimal value, int direction)
    {
        Work.Spend(places is null ? 8 : 20);
        if (places is not { } decimals)
        {
            return ScaleStopToward(value, direction);
        }

        // Stops up to half a unit before the target round onto it, so the search begins there.
        var target = Math.Round(
            value,
            decimals,
            direction > 0 ? MidpointRounding.ToPositiveInfinity : MidpointRounding.ToNegativeInfinity
        );
        var halfUnit = new decimal(5, 0, 0, isNegative: false, (byte)(decimals + 1));
        var from = target - (direction * halfUnit);
        var stop = ScaleStopToward(from, direction);

        // A stop exactly half a unit before may round away from the target.
        if (stop is { } first && direction * (Round(first) - target) < 0)
        {
            stop = ScaleStopToward(from + (direction * Scale.Tiniest), direction);
        }

        return stop is { } found ? Round(found) : null;
    }

    private decimal? ScaleStopToward(decimal value, int direction) =>
        direction > 0 ? Scale.Ceiling(value) : Scale.Floor(value);
}
