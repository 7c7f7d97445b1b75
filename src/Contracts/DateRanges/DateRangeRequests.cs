using NodaTime;

namespace FormState.Contracts.DateRanges;

public sealed record PresetQuery : DateContext;

public sealed record PresetListQuery : DateContext
{
    /// <summary>The presets to give, in this order. The default is all.</summary>
    public IReadOnlyList<Preset>? Only { get; set; }
}

/// <summary>A preset, or a start and/or an end. With both, the preset decides.</summary>
public sealed record ResolveRangeRequest : DateContext
{
    public Preset? Preset { get; set; }

    public LocalDate? Start { get; set; }

    public LocalDate? End { get; set; }

    /// <summary>Clamps the range's start.</summary>
    public LocalDate? Min { get; set; }

    /// <summary>Clamps the range's end.</summary>
    public LocalDate? Max { get; set; }

    /// <summary>Adds the range's dates. Weekends are Saturday and Sunday.</summary>
    public DateListing? List { get; set; }

    /// <summary>For the list of workdays: regions such as US or DE-BY, whose public holidays are left out.</summary>
    public IReadOnlyList<string>? Holidays { get; set; }
}

public enum DateListing
{
    All,
    Weekdays,
    Weekends,
    Workdays,
}
