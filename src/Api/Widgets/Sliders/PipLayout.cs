using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Contracts.Sliders;

namespace FormState.Api.Widgets.Sliders;

/// <summary>Places the labelled pips, then even markers between them. Both are counted before they are made.</summary>
internal static class PipLayout
{
    public static Result<IReadOnlyList<Pip>> Of(PipSettings? settings, Scale scale, bool snap, Limits limits)
    {
        if (settings is null)
        {
            return Array.Empty<Pip>();
        }

        var tooMany = $"The limit is {Wording.Count(limits.Pips, "pip")}, markers included.";
        Segment[] stepped = settings.Mode == PipMode.Steps && !snap ? [.. scale.Segments.Where(segment => segment.Step is not null)] : [];
        if (stepped.Sum(segment => Segment.Presses(segment.Length, segment.Step!.Value)) > limits.Pips)
        {
            return Problem.Invalid("pips", $"{tooMany} Use a larger step or another mode.");
        }

        var labelled = Large(settings, scale).Select(value => (Value: value, Type: PipType.Large))
            .Concat(stepped.SelectMany(InnerSteps).Select(value => (Value: value, Type: PipType.Small)))
            .DistinctBy(pip => pip.Value).OrderBy(pip => pip.Value)
            .Select(pip => new Pip { Percent = scale.PercentOf(pip.Value), Value = pip.Value, Type = pip.Type }).ToList();
        var pips = scale.Min == scale.Max ? labelled : WithMarkers(labelled, Math.Max(settings.Density ?? 10, 1e-10m), scale).Take(limits.Pips + 1).ToList();
        return pips.Count > limits.Pips
            ? Problem.Invalid("pips", $"{tooMany} Use a larger density.")
            : pips.ConvertAll(pip => pip with { Percent = Scale.RoundPercent(pip.Percent) });
    }

    private static IEnumerable<decimal> InnerSteps(Segment segment) =>
        Enumerable.Range(0, (int)Segment.Presses(segment.Length, segment.Step!.Value)).Select(step => segment.Start + (step * segment.Step.Value));

    private static IEnumerable<decimal> Large(PipSettings settings, Scale scale)
    {
        var values = settings.Mode switch
        {
            PipMode.Values => settings.Values!.Select(scale.Clamp),
            PipMode.Positions => settings.Values!.Select(scale.ValueAt),
            PipMode.Count => Enumerable.Range(0, settings.Count!.Value).Select(index => scale.ValueAt(index * 100m / (settings.Count.Value - 1))),
            _ => scale.Segments.Select(segment => segment.Start).Append(scale.Max),
        };
        return settings.Stepped == true ? values.Select(scale.Nearest) : values;
    }

    private static IEnumerable<Pip> WithMarkers(List<Pip> labelled, decimal density, Scale scale)
    {
        Pip Marker(decimal percent) => new() { Percent = percent, Value = scale.ValueAt(percent), Type = PipType.Marker };
        var (start, end) = (labelled[0].Percent > 0 ? Marker(0) : null, labelled[^1].Percent < 100 ? Marker(100) : null);
        Pip? previous = null;
        foreach (var pip in labelled.Prepend(start).Append(end).OfType<Pip>())
        {
            var gap = pip.Percent - (previous?.Percent ?? 0);
            // Rounded twice, so that a half which division left just short still goes up.
            var parts = Math.Round(Math.Round(gap / density, 6), MidpointRounding.AwayFromZero);
            for (var cut = 1; cut < parts; cut++)
            {
                yield return Marker(previous!.Percent + (gap * cut / parts));
            }

            if (!ReferenceEquals(pip, end) || parts >= 1)
            {
                yield return previous = pip;
            }
        }
    }
}
