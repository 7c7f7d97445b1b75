using FormState.Contracts.Sliders;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Widgets.Sliders;

/// <summary>
/// A slider's track: its stops, and where each value lies. Nothing here depends on the number of steps.
/// </summary>
internal sealed class Scale
{
    public const decimal DefaultMax = 100;

    /// <summary>A decimal holds 28 digits. One is left over, so that sums stay exact.</summary>
    public const int MaxDigits = 27;

    private const int PercentDecimals = 8;

    private readonly Segment[] segments;
    private readonly decimal[] starts;
    private readonly decimal[] startPercents;
    private readonly bool snap;

    public Scale(SliderState state)
    {
        Work.SpendOnEach(4 + (state.Points?.Count ?? 0), steps: 8, bytes: 0);
        Min = state.Min ?? 0;
        Max = state.Max ?? DefaultMax;
        snap = state.Snap == true;
        Precision = PrecisionOf(Min, Max);
        Tiniest = new decimal(1, 0, 0, isNegative: false, (byte)Precision);
        SliderPoint[] edges =
        [
            new()
            {
                Percent = 0,
                Value = Min,
                Step = state.Step,
            },
            .. state.Points ?? [],
            new() { Percent = 100, Value = Max },
        ];
        segments = [.. edges.Zip(edges.Skip(1), SegmentBetween)];
        starts = [.. segments.Select(segment => segment.Start)];
        startPercents = [.. segments.Select(segment => segment.StartPercent)];
    }

    public decimal Min { get; }

    public decimal Max { get; }

    /// <summary>How many decimals every value on this scale can have.</summary>
    public int Precision { get; }

    /// <summary>The least distance between two values.</summary>
    public decimal Tiniest { get; }

    public IReadOnlyList<Segment> Segments => segments;

    public static int PrecisionOf(decimal min, decimal max)
    {
        var largest = Math.Max(Math.Abs(min), Math.Abs(max));
        var wholeDigits = Decimals.Format(decimal.Truncate(largest)).Length;
        return MaxDigits - wholeDigits;
    }

    public static decimal RoundPercent(decimal percent) =>
        Math.Round(percent, PercentDecimals, MidpointRounding.AwayFromZero);

    public Segment SegmentOf(decimal value) => segments[IndexIn(starts, value)];

    public decimal Clamp(decimal value) =>
        Math.Round(Math.Clamp(value, Min, Max), Precision, MidpointRounding.AwayFromZero);

    /// <summary>The nearest stop. As in noUiSlider, a tie goes up between steps and down between snap points.</summary>
    public decimal Nearest(decimal value)
    {
        var clamped = Clamp(value);
        var segment = SegmentOf(clamped);
        var isTie = clamped - segment.Start == segment.End - clamped;
        return snap && isTie ? segment.Start : segment.Nearest(clamped);
    }

    /// <summary>The last stop at or below a value, if there is one.</summary>
    public decimal? Floor(decimal value) =>
        value < Min ? null : SegmentOf(value).Floor(Math.Round(value, Precision, MidpointRounding.ToNegativeInfinity));

    /// <summary>The first stop at or above a value, if there is one.</summary>
    public decimal? Ceiling(decimal value) =>
        value > Max
            ? null
            : SegmentOf(value)
                .Ceiling(Math.Round(Math.Max(value, Min), Precision, MidpointRounding.ToPositiveInfinity));

    public decimal PercentOf(decimal value)
    {
        Work.Spend(10);
        var segment = SegmentOf(value);
        return segment.Length == 0
            ? 0
            : segment.StartPercent + ((value - segment.Start) / segment.Length * segment.Width);
    }

    public decimal ValueAt(decimal percent)
    {
        Work.Spend(20);
        percent = Math.Clamp(percent, 0, 100);
        var segment = segments[IndexIn(startPercents, percent)];
        var value = segment.Start + ((percent - segment.StartPercent) / segment.Width * segment.Length);
        // A third of the way would otherwise have 27 digits, more than a client's number can hold.
        var decimals =
            PercentDecimals
            + Math.Max(Decimals.TrimZeros(segment.Length).Scale, Decimals.TrimZeros(segment.Start).Scale);
        return Math.Round(value, Math.Min(decimals, Precision), MidpointRounding.AwayFromZero);
    }

    /// <summary>Where that many presses of an arrow key lead from a stop. Each segment is crossed in one go.</summary>
    public decimal Press(decimal value, long times)
    {
        var up = times > 0;
        var end = up ? Max : Min;
        var pressesLeft = Math.Abs((decimal)times);
        while (pressesLeft > 0 && value != end)
        {
            Work.Spend(24);
            var segment = SegmentOf(up ? value : value - Tiniest);

            // Without a step, a press moves by a tenth of the segment.
            var size = segment.Step ?? Math.Max(Math.Round(segment.Length / 10, Precision), Tiniest);
            var distance = up ? segment.End - value : value - segment.Start;
            var presses = Math.Min(pressesLeft, Segment.CountSteps(distance, size));
            pressesLeft -= presses;
            value = PressWithin(segment, value, up ? presses : -presses, size);
        }

        return value;
    }

    /// <summary>The last position whose entry is at or below the value, or else the first.</summary>
    private static int IndexIn(decimal[] ascending, decimal value)
    {
        var index = Array.BinarySearch(ascending, value);
        return index >= 0 ? index : Math.Max(~index - 1, 0);
    }

    /// <summary>A stepped segment stops a press at its end; a continuous one lets it run over.</summary>
    private decimal PressWithin(Segment segment, decimal value, decimal presses, decimal size)
    {
        if (segment.Step is null)
        {
            return Nearest(value + (presses * size));
        }

        if (presses > 0)
        {
            return Math.Min(value + (presses * size), segment.End);
        }

        // The first press down may be a short one, from an end that is off the step.
        var afterFirstPress = segment.Floor(value - Tiniest);
        return afterFirstPress + ((presses + 1) * size);
    }

    private Segment SegmentBetween(SliderPoint from, SliderPoint to)
    {
        var start = Validated.Member(from.Value);
        var end = Validated.Member(to.Value);
        var length = Math.Max(end - start, Tiniest);

        // A step far larger than its segment acts like any other such step, and capping it keeps sums in range.
        var cappedStep = from.Step > 3 * length ? 3 * length : from.Step;

        // Snapping is one step the size of the segment.
        var step = snap ? length : cappedStep;
        return new Segment(start, end, Validated.Member(from.Percent), Validated.Member(to.Percent), step);
    }
}
