using System.Globalization;
using System.Numerics;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Contracts.Progress;

namespace FormState.Api.Widgets.Progress;

internal static class ProgressBar
{
    public const decimal DefaultMax = 100;

    // CLDR keeps "45 %" on one line; .NET's pattern has a plain space.
    private const char NoBreakSpace = '\u00a0';

    private static readonly decimal[] DefaultThresholds = [25, 50, 75];
    private static readonly int[][] ColorStops = [[239, 68, 68], [239, 215, 68], [254, 240, 14], [132, 216, 22], [122, 244, 65]];
    private static readonly string[] ByteUnits = ["B", "kB", "MB", "GB", "TB", "PB"];

    public static Result<ProgressView> Show(ProgressRequest request, Locale locale)
    {
        var (min, max, indeterminate) = (request.Min ?? 0, request.Max ?? DefaultMax, request.Indeterminate ?? false);
        var value = Math.Clamp(request.Value ?? 0, min, max);
        decimal? buffer = request.Buffer is { } given ? Math.Clamp(given, value, max) : null;
        var percent = Percent(value, min, max, hundredths: true);

        decimal? remaining = null;
        if (request.ElapsedSeconds is { } elapsed && !indeterminate && value > min)
        {
            var hundredths = DivideRounded(Exact(elapsed) * (Exact(max) - Exact(value)) * 100, (Exact(value) - Exact(min)) * Exact(1));
            if (hundredths > new BigInteger(decimal.MaxValue))
            {
                return Problem.Invalid("elapsedSeconds", "At this rate the remaining time lies beyond the decimal range.");
            }

            remaining = (decimal)hundredths / 100;
        }

        var data = locale.Data;
        var text = indeterminate ? data.Phrases["inProgress"] : (Percent(value, min, max, hundredths: false) / 100).ToString("P0", data.Culture).Replace(' ', NoBreakSpace);
        return new ProgressView
        {
            Value = value,
            Buffer = buffer,
            Min = min,
            Max = max,
            Indeterminate = indeterminate,
            Percent = percent,
            BufferPercent = buffer is { } loaded ? Percent(loaded, min, max, hundredths: true) : null,
            Complete = value == max && max > min && !indeterminate,
            Band = (request.Thresholds ?? DefaultThresholds).Count(threshold => percent >= threshold),
            Color = ColorAt(percent),
            Text = text,
            Detail = request.Unit is null ? null : data.Phrases.Format("partOfWhole", Bytes(value, data), Bytes(max, data)),
            RemainingSeconds = remaining,
            Aria = new ProgressAria { Role = "progressbar", ValueMin = min, ValueMax = max, ValueNow = indeterminate ? null : value, ValueText = text },
        };
    }

    /// <summary>A size in decimal units, to one decimal: "2.4 MB".</summary>
    public static string Bytes(decimal bytes, LocaleData locale)
    {
        var unit = 0;
        for (; unit < ByteUnits.Length - 1 && Math.Abs(bytes) >= 999.95m; unit++)
        {
            bytes /= 1000;
        }

        return $"{locale.Number(Math.Round(bytes, 1, MidpointRounding.AwayFromZero))} {ByteUnits[unit]}";
    }

    private static decimal Percent(decimal value, decimal min, decimal max, bool hundredths)
    {
        if (min == max)
        {
            return 0;
        }

        var whole = hundredths ? 10_000 : 100;
        var parts = (int)DivideRounded((Exact(value) - Exact(min)) * whole, Exact(max) - Exact(min));
        return (value < max ? Math.Min(parts, whole - 1) : whole) * 100m / whole;
    }

    // In units of 1e-28, since the distance between two decimals may not fit in one.
    private static BigInteger Exact(decimal number)
    {
        var whole = decimal.Truncate(number);
        return (new BigInteger(whole) * new BigInteger(1e28m)) + new BigInteger((number - whole) * 1e28m);
    }

    private static BigInteger DivideRounded(BigInteger dividend, BigInteger divisor) => ((2 * dividend) + divisor) / (2 * divisor);

    private static string ColorAt(decimal percent)
    {
        var stop = Math.Min((int)(percent / 25), ColorStops.Length - 2);
        var along = (percent - (stop * 25)) / 25;
        var channels = ColorStops[stop].Zip(ColorStops[stop + 1], (from, to) => (int)(from + ((to - from) * along)));
        return $"#{string.Concat(channels.Select(channel => channel.ToString("x2", CultureInfo.InvariantCulture)))}";
    }
}
