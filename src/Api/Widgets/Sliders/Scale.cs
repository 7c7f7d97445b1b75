using FormState.Api.Http.Converters;
using FormState.Contracts.Sliders;

namespace FormState.Api.Widgets.Sliders;

/// <summary>A slider's track: its stops, and where each value lies. Nothing here depends on the number of steps.</summary>
internal sealed class Scale
{
    public const decimal DefaultMax = 100;

    /// <summary>A decimal holds 28 digits. One is left over, so that sums stay exact.</summary>
    public const int MostDigits = 27;

    private const int PercentDecimals = 8;

    private readonly Segment[] segments;
    private readonly decimal[] starts;
    private readonly decimal[] startPercents;
    private readonly bool snap;

    public Scale(SliderState state)
    {
        (Min, Max, snap) = (state.Min ?? 0, state.Max ?? DefaultMax, state.Snap == true);
        Precision = PrecisionOf(Min, Max);
        Tiniest = new decimal(1, 0, 0, isNegative: false, (byte)Precision);
        SliderPoint[] edges = [new() { Percent = 0, Value = Min, Step = state.Step }, .. state.Points ?? [], new() { Percent = 100, Value = Max }];
        segments = [.. edges.Zip(edges.Skip(1), (from, to) =>
        {
            // Snapping is one step the size of the segment. A step far larger than it acts like any other such step.
            var length = Math.Max(to.Value!.Value - from.Value!.Value, Tiniest);
            var step = snap ? length : from.Step > 3 * length ? 3 * length : from.Step;
            return new Segment(from.Value.Value, to.Value.Value, from.Percent!.Value, to.Percent!.Value, step);
        })];
        starts = [.. segments.Select(segment => segment.Start)];
        startPercents = [.. segments.Select(segment => segment.StartPercent)];
    }

    public decimal Min { get; }

    public decimal Max { get; }

    /// <summary>How many decimals every value on this scale can have.</summary>
    public int Precision { get; }

    public decimal Tiniest { get; }

    public IReadOnlyList<Segment> Segments => segments;

    public static int PrecisionOf(decimal min, decimal max) => MostDigits - DecimalConverter.Format(decimal.Truncate(Math.Max(Math.Abs(min), Math.Abs(max)))).Length;

    public static decimal RoundPercent(decimal percent) => Math.Round(percent, PercentDecimals, MidpointRounding.AwayFromZero);

    public Segment SegmentOf(decimal value) => segments[IndexIn(starts, value)];

    public decimal Clamp(decimal value) => Math.Round(Math.Clamp(value, Min, Max), Precision, MidpointRounding.AwayFromZero);

    /// <summary>The nearest stop. As in noUiSlider, a tie goes up between steps and down between snap points.</summary>
    public decimal Nearest(decimal value)
    {
        var clamped = Clamp(value);
        var segment = SegmentOf(clamped);
        return snap && clamped - segment.Start == segment.End - clamped ? segment.Start : segment.Nearest(clamped);
    }

    /// <summary>The last stop at or below a value, if there is one.</summary>
    public decimal? Floor(decimal value) => value < Min ? null : SegmentOf(value).Floor(Math.Round(value, Precision, MidpointRounding.ToNegativeInfinity));

    /// <summary>The first stop at or above a value, if there is one.</summary>
    public decimal? Ceiling(decimal value) => value > Max ? null : SegmentOf(value).Ceiling(Math.Round(Math.Max(value, Min), Precision, MidpointRounding.ToPositiveInfinity));

    public decimal PercentOf(decimal value) => SegmentOf(value) is { Length: > 0 } segment
        ? segment.StartPercent + ((value - segment.Start) / segment.Length * (segment.EndPercent - segment.StartPercent))
        : 0;

    public decimal ValueAt(decimal percent)
    {
        percent = Math.Clamp(percent, 0, 100);
        var segment = segments[IndexIn(startPercents, percent)];
        var value = segment.Start + ((percent - segment.StartPercent) / (segment.EndPercent - segment.StartPercent) * segment.Length);
        // A third of the way would otherwise have 27 digits, more than a client's number can hold.
        var decimals = PercentDecimals + Math.Max(DecimalConverter.Tidy(segment.Length).Scale, DecimalConverter.Tidy(segment.Start).Scale);
        return Math.Round(value, Math.Min(decimals, Precision), MidpointRounding.AwayFromZero);
    }

    /// <summary>Where that many presses of an arrow key lead from a stop. Each segment is crossed in one go.</summary>
    public decimal Press(decimal value, long times)
    {
        var (up, left) = (times > 0, Math.Abs((decimal)times));
        while (left > 0 && value != (up ? Max : Min))
        {
            var segment = SegmentOf(up ? value : value - Tiniest);
            var size = segment.Step ?? Math.Max(Math.Round(segment.Length / 10, Precision), Tiniest);
            var presses = Math.Min(left, Segment.Presses(up ? segment.End - value : value - segment.Start, size));
            left -= presses;
            // A stepped segment stops a press at its end; a continuous one lets it run over.
            value = segment.Step is null ? Nearest(value + ((up ? presses : -presses) * size))
                : up ? Math.Min(value + (presses * size), segment.End)
                : segment.Floor(value - Tiniest) - ((presses - 1) * size);
        }

        return value;
    }

    private static int IndexIn(decimal[] ascending, decimal value) => Array.BinarySearch(ascending, value) is var index && index >= 0 ? index : Math.Max(~index - 1, 0);
}
