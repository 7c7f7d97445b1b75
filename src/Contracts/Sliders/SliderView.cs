namespace FormState.Contracts.Sliders;

/// <summary>All that a front end needs to draw a slider. Percents count from min.</summary>
public sealed record SliderView
{
    public required SliderState State { get; init; }

    /// <summary>One for each operation; empty after normalize.</summary>
    public required IReadOnlyList<SliderResult> Results { get; init; }

    public required IReadOnlyList<SliderHandle> Handles { get; init; }

    public required IReadOnlyList<SliderFill> Fills { get; init; }

    public required IReadOnlyList<Pip> Pips { get; init; }

    public required SliderDirection Direction { get; init; }
}

public sealed record SliderHandle
{
    public required decimal Value { get; init; }

    public required decimal Percent { get; init; }

    public required string Tooltip { get; init; }

    public required SliderAria Aria { get; init; }
}

/// <summary>The bounds are how far this handle can go.</summary>
public sealed record SliderAria
{
    public required decimal ValueMin { get; init; }

    public required decimal ValueMax { get; init; }

    public required decimal ValueNow { get; init; }

    public required string ValueText { get; init; }
}

public sealed record SliderFill
{
    public required decimal From { get; init; }

    public required decimal To { get; init; }
}

public sealed record Pip
{
    public required decimal Percent { get; init; }

    public required decimal Value { get; init; }

    public required PipType Type { get; init; }

    /// <summary>Markers have none.</summary>
    public string? Label { get; init; }
}

public enum PipType
{
    Large,
    Small,
    Marker,
}

public enum SliderDirection
{
    Ltr,
    Rtl,
    BottomToTop,
    TopToBottom,
}
