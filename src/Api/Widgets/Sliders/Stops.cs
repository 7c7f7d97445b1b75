namespace FormState.Api.Widgets.Sliders;

/// <summary>
/// The values that a handle can have: the scale's stops, rounded to decimalPlaces.
/// Bounds apply to the rounded values, so that rounding never breaks one.
/// </summary>
internal sealed class Stops(Scale scale, int? decimalPlaces)
{
    private readonly int? places = decimalPlaces < scale.Precision ? decimalPlaces : null;

    public Scale Scale { get; } = scale;

    public decimal Round(decimal stop) => places is { } decimals ? Math.Round(stop, decimals, MidpointRounding.AwayFromZero) : stop;

    /// <summary>The nearest value. Rounding may carry it past an end, so the caller bounds it.</summary>
    public decimal Nearest(decimal value) => places is not null && Floor(Scale.Clamp(value)) == value ? value : Round(Scale.Nearest(value));

    /// <summary>The stop on the scale that a handle's value stands for.</summary>
    public decimal Unrounded(decimal value) =>
        Scale.Nearest(value) is var nearest && Round(nearest) == value ? nearest : (nearest > value ? Scale.Floor(value) : Scale.Ceiling(value)) ?? nearest;

    public decimal? Floor(decimal value) => Toward(value, -1);

    public decimal? Ceiling(decimal value) => Toward(value, 1);

    /// <summary>The first value from here on, going up (1) or down (-1).</summary>
    public decimal? Toward(decimal value, int direction)
    {
        if (places is not { } decimals)
        {
            return OnScale(value);
        }

        // Stops up to half a unit before the target round onto it, though one exactly there may round away.
        var target = Math.Round(value, decimals, direction > 0 ? MidpointRounding.ToPositiveInfinity : MidpointRounding.ToNegativeInfinity);
        var from = target - (direction * new decimal(5, 0, 0, isNegative: false, (byte)(decimals + 1)));
        var stop = OnScale(from) is { } first && direction * (Round(first) - target) < 0 ? OnScale(from + (direction * Scale.Tiniest)) : OnScale(from);
        return stop is { } found ? Round(found) : null;

        decimal? OnScale(decimal start) => direction > 0 ? Scale.Ceiling(start) : Scale.Floor(start);
    }
}
