namespace FormState.Api.Widgets.Sliders;

/// <summary>A linear part of a scale. Its steps count from its start, and its end is a stop even off the step.</summary>
internal readonly record struct Segment(decimal Start, decimal End, decimal StartPercent, decimal EndPercent, decimal? Step)
{
    public decimal Length => End - Start;

    public decimal Floor(decimal value) => value >= End ? End : Step is { } step ? value - ((value - Start) % step) : value;

    public decimal Ceiling(decimal value) => Floor(value) is var below && below == value ? value : Math.Min(below + Step!.Value, End);

    /// <summary>Rounds to a whole step, with ties up, and only then caps at the end.</summary>
    public decimal Nearest(decimal value) => Floor(value) is var below && Step is { } step && (value - below) * 2 >= step ? Ceiling(value) : below;

    /// <summary>How many presses of that size it takes to cover a distance.</summary>
    public static decimal Presses(decimal distance, decimal size) => distance % size is var rest ? Math.Round((distance - rest) / size) + (rest > 0 ? 1 : 0) : 0;
}
