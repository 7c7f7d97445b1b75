namespace FormState.Core.Widgets.Sliders;

/// <summary>
/// A linear part of a scale. Its steps count from its start, and its end is a stop even off the step.
/// </summary>
/// <param name="Step">Null where every value is a stop.</param>
internal readonly record struct Segment(
    decimal Start,
    decimal End,
    decimal StartPercent,
    decimal EndPercent,
    decimal? Step
)
{
    public decimal Length => End - Start;

    /// <summary>Its share of the track, in percent.</summary>
    public decimal Width => EndPercent - StartPercent;

    public decimal StepCount => Step is { } step ? CountSteps(Length, step) : 0;

    /// <summary>How many steps of that size it takes to cover a distance. The last one may be short.</summary>
    public static decimal CountSteps(decimal distance, decimal size)
    {
        var rest = distance % size;
        var wholeSteps = Math.Round((distance - rest) / size);
        return rest > 0 ? wholeSteps + 1 : wholeSteps;
    }

    /// <summary>Where each step begins.</summary>
    public IEnumerable<decimal> Steps()
    {
        if (Step is not { } step)
        {
            yield break;
        }

        for (var value = Start; value < End; value += step)
        {
            yield return value;
        }
    }

    public decimal Floor(decimal value)
    {
        if (value >= End)
        {
            return End;
        }

        return Step is { } step ? value - ((value - Start) % step) : value;
    }

    public decimal Ceiling(decimal value)
    {
        var below = Floor(value);
        return below < value && Step is { } step ? Math.Min(below + step, End) : below;
    }

    /// <summary>Rounds to a whole step, with ties up, and only then caps at the end.</summary>
    public decimal Nearest(decimal value)
    {
        var below = Floor(value);
        return (value - below) * 2 >= Step ? Ceiling(value) : below;
    }
}
