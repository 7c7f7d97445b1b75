using System.Numerics;
using FormState.Contracts.Progress;
using FormState.Core.Localization;

namespace FormState.Core.Widgets.Progress;

internal static class ProgressBar
{
    public const decimal DefaultMax = 100;

    // CLDR keeps "45 %" on one line; .NET's pattern has a plain space.
    private const char NoBreakSpace = '\u00a0';

    private static readonly decimal[] DefaultThresholds = [25, 50, 75];
    private static readonly string[] ByteUnits = ["B", "kB", "MB", "GB", "TB", "PB"];

    // Red, green and blue at 0, 25, 50, 75 and 100 percent.
    private static readonly int[][] ColorStops =
    [
        [239, 68, 68],
        [239, 215, 68],
        [254, 240, 14],
        [132, 216, 22],
        [122, 244, 65],
    ];

    public static Result<ProgressView> Show(ProgressRequest request, Locale locale)
    {
        var view = ShowWithoutEstimate(request, locale);
        if (request.ElapsedSeconds is not { } elapsed || view.Indeterminate || view.Value == view.Min)
        {
            return view;
        }

        var done = ToUnits(view.Value) - ToUnits(view.Min);
        var left = ToUnits(view.Max) - ToUnits(view.Value);
        var hundredthsOfSeconds = DivideRounded(ToUnits(elapsed) * left * 100, done * ToUnits(1));
        if (hundredthsOfSeconds > new BigInteger(decimal.MaxValue))
        {
            return Problem.Invalid("elapsedSeconds", "At this rate the remaining time lies beyond the decimal range.");
        }

        return view with
        {
            RemainingSeconds = (decimal)hundredthsOfSeconds / 100,
        };
    }

    /// <summary>Everything but the remaining time, which is the only part that can fail.</summary>
    public static ProgressView ShowWithoutEstimate(ProgressRequest request, Locale locale)
    {
        var min = request.Min ?? 0;
        var max = request.Max ?? DefaultMax;
        var indeterminate = request.Indeterminate ?? false;
        var value = Math.Clamp(request.Value ?? 0, min, max);
        decimal? buffer = request.Buffer is { } given ? Math.Clamp(given, value, max) : null;
        var percent = Percent(value, min, max, steps: 10_000);
        var data = locale.Data;
        var text = indeterminate
            ? data.Phrases["inProgress"]
            : FormatPercent(Percent(value, min, max, steps: 100), data);
        return new ProgressView
        {
            Value = value,
            Buffer = buffer,
            Min = min,
            Max = max,
            Indeterminate = indeterminate,
            Percent = percent,
            BufferPercent = buffer is { } loaded ? Percent(loaded, min, max, steps: 10_000) : null,
            Complete = value == max && max > min && !indeterminate,
            Band = (request.Thresholds ?? DefaultThresholds).Count(threshold => percent >= threshold),
            Color = ColorAt(percent),
            Text = text,
            Detail = request.Unit is null
                ? null
                : data.Phrases.Format("partOfWhole", FormatBytes(value, data), FormatBytes(max, data)),
            Aria = new ProgressAria
            {
                Role = "progressbar",
                ValueMin = min,
                ValueMax = max,
                ValueNow = indeterminate ? null : value,
                ValueText = text,
            },
        };
    }

    private static string FormatPercent(decimal percent, LocaleData locale) =>
        (percent / 100).ToString("P0", locale.Culture).Replace(' ', NoBreakSpace);

    /// <summary>A size in decimal units, to one decimal: "2.4 MB".</summary>
    private static string FormatBytes(decimal size, LocaleData locale)
    {
        var unit = 0;

        // From 999.95, rounding would give "1,000 kB".
        while (unit < ByteUnits.Length - 1 && Math.Abs(size) >= 999.95m)
        {
            size /= 1000;
            unit++;
        }

        return $"{locale.Number(Math.Round(size, 1, MidpointRounding.AwayFromZero))} {ByteUnits[unit]}";
    }

    /// <summary>
    /// Rounded to one of that many steps. Only max itself gives 100, so unfinished work never looks done.
    /// </summary>
    private static decimal Percent(decimal value, decimal min, decimal max, int steps)
    {
        if (min == max)
        {
            return 0;
        }

        if (value == max)
        {
            return 100;
        }

        var nearestStep = (int)DivideRounded((ToUnits(value) - ToUnits(min)) * steps, ToUnits(max) - ToUnits(min));
        return Math.Min(nearestStep, steps - 1) * 100m / steps;
    }

    /// <summary>A number in units of 1e-28, since the distance between two decimals may not fit in a decimal.</summary>
    private static BigInteger ToUnits(decimal number)
    {
        var whole = decimal.Truncate(number);
        return (new BigInteger(whole) * new BigInteger(1e28m)) + new BigInteger((number - whole) * 1e28m);
    }

    private static BigInteger DivideRounded(BigInteger dividend, BigInteger divisor) =>
        ((2 * dividend) + divisor) / (2 * divisor);

    private static string ColorAt(decimal percent)
    {
        var stop = Math.Min((int)(percent / 25), ColorStops.Length - 2);
        var towardsNext = (percent - (stop * 25)) / 25;
        var channels = ColorStops[stop]
            .Zip(ColorStops[stop + 1], (from, to) => (byte)(from + ((to - from) * towardsNext)));
        return $"#{Convert.ToHexStringLower(channels.ToArray())}";
    }
}
