using FormState.Contracts.Sliders;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Widgets.Sliders;

/// <summary>Places the labelled pips, then even markers between them. Both are counted before they are made.</summary>
internal static class PipLayout
{
    private const decimal DefaultDensity = 10;

    // Keeps the number of markers within the decimal range. The limit for pips is met long before.
    private const decimal MinDensity = 1e-10m;

    public static Result<IReadOnlyList<Pip>> Build(PipSettings? settings, Scale scale, bool snap, Limits limits)
    {
        if (settings is null)
        {
            return Array.Empty<Pip>();
        }

        Work.Spend(10 + (6L * scale.Segments.Count));
        var tooMany = $"The limit is {Wording.Count(limits.Pips, "pip")}, markers included.";
        var segmentsWithSmallPips = settings.Mode == PipMode.Steps && !snap ? scale.Segments : [];
        if (segmentsWithSmallPips.Sum(segment => segment.StepCount) > limits.Pips)
        {
            return Problem.Invalid("pips", $"{tooMany} Use a larger step or another mode.");
        }

        var large = LargeValues(settings, scale).Select(value => PipAt(value, PipType.Large, scale));
        var small = segmentsWithSmallPips
            .SelectMany(segment => segment.Steps())
            .Select(value => PipAt(value, PipType.Small, scale));
        var pips = large.Concat(small).DistinctBy(pip => pip.Value).OrderBy(pip => pip.Value).ToList();
        Work.Spend(12L * pips.Count);
        if (scale.Min < scale.Max)
        {
            var density = Math.Max(settings.Density ?? DefaultDensity, MinDensity);
            pips = [.. WithMarkers(pips, density, scale).Take(limits.Pips + 1)];
        }

        if (pips.Count > limits.Pips)
        {
            return Problem.Invalid("pips", $"{tooMany} Use a larger density.");
        }

        return pips.ConvertAll(pip => pip with { Percent = Scale.RoundPercent(pip.Percent) });
    }

    private static Pip PipAt(decimal value, PipType type, Scale scale) =>
        new()
        {
            Percent = scale.PercentOf(value),
            Value = value,
            Type = type,
        };

    private static Pip MarkerAt(decimal percent, Scale scale) =>
        new()
        {
            Percent = percent,
            Value = scale.ValueAt(percent),
            Type = PipType.Marker,
        };

    private static IEnumerable<decimal> LargeValues(PipSettings settings, Scale scale)
    {
        var values = settings switch
        {
            { Mode: PipMode.Values, Values: { } given } => given.Select(scale.Clamp),
            { Mode: PipMode.Positions, Values: { } percents } => percents.Select(scale.ValueAt),
            { Mode: PipMode.Count, Count: { } count } => Enumerable
                .Range(0, count)
                .Select(index => scale.ValueAt(index * 100m / (count - 1))),
            _ => scale.Segments.Select(segment => segment.Start).Append(scale.Max),
        };
        return settings.Stepped == true ? values.Select(scale.Nearest) : values;
    }

    /// <summary>
    /// As in noUiSlider, a bare start always gets a marker, and a bare end only if there is room for one.
    /// </summary>
    private static IEnumerable<Pip> WithMarkers(List<Pip> labelled, decimal density, Scale scale)
    {
        if (labelled[0].Percent > 0)
        {
            yield return MarkerAt(0, scale);
        }

        var previous = 0m;
        foreach (var pip in labelled)
        {
            foreach (var marker in MarkersBetween(previous, pip.Percent, density, scale))
            {
                yield return marker;
            }

            yield return pip;
            previous = pip.Percent;
        }

        foreach (var marker in MarkersBetween(previous, 100, density, scale))
        {
            yield return marker;
        }

        if (CountParts(100 - previous, density) >= 1)
        {
            yield return MarkerAt(100, scale);
        }
    }

    private static IEnumerable<Pip> MarkersBetween(decimal from, decimal to, decimal density, Scale scale)
    {
        var gap = to - from;
        var parts = CountParts(gap, density);
        for (var cut = 1; cut < parts; cut++)
        {
            yield return MarkerAt(from + (gap * cut / parts), scale);
        }
    }

    // Rounded twice, so that a half which division left just short still goes up.
    private static decimal CountParts(decimal gap, decimal density) =>
        Math.Round(Math.Round(gap / density, 6), MidpointRounding.AwayFromZero);
}
