using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Forms.Logic;

/// <summary>
/// The operations that give a number. Each gives null where there is none: for null, text, or overflow.
/// </summary>
internal static class Arithmetic
{
    private const int MaxPlaces = 28;

    public static object? Add(object?[] values, LogicRun run) => Fold([0m, .. values], run, (sum, next) => sum + next);

    public static object? Subtract(object?[] values, LogicRun run) =>
        Fold(values is [var only] ? [0m, only] : values, run, (left, right) => left - right);

    public static object? Multiply(object?[] values, LogicRun run) =>
        Fold(values, run, (product, next) => product * next);

    public static object? Divide(object?[] values, LogicRun run) =>
        Fold(values, run, (left, right) => right == 0 ? null : left / right);

    public static object? Remainder(object?[] values, LogicRun run) =>
        Fold(values, run, (left, right) => right == 0 ? null : left % right);

    public static object? Min(object?[] values, LogicRun run) =>
        Fold(Functions.Merge(values, run), run, (least, next) => Math.Min(least, next));

    public static object? Max(object?[] values, LogicRun run) =>
        Fold(Functions.Merge(values, run), run, (most, next) => Math.Max(most, next));

    public static object? Sum(object?[] values, LogicRun run) =>
        Add([.. Functions.Merge(values, run).OfType<object>()], run);

    /// <summary>The result has exactly that many places, so that a price of 39.8 is stored as 39.80.</summary>
    public static object? Round(object?[] values, LogicRun run)
    {
        run.Surcharge(6);
        var places = values.Length > 1 ? LogicValues.ToNumber(values[1]) : 0;
        if (LogicValues.ToNumber(values[0]) is not { } number || places is not (>= -MaxPlaces and <= MaxPlaces))
        {
            return null;
        }

        var digits = (int)places.Value;
        if (digits < 0)
        {
            var unit = new decimal(1, 0, 0, isNegative: false, scale: (byte)-digits);
            return Divide([Math.Round(number * unit, MidpointRounding.AwayFromZero), unit], run);
        }

        var zeroWithPlaces = new decimal(0, 0, 0, isNegative: false, scale: (byte)digits);
        return Decimals.TrimZeros(Math.Round(number, digits, MidpointRounding.AwayFromZero)) + zeroWithPlaces;
    }

    public static object? Days(object?[] values, LogicRun run)
    {
        run.Surcharge(2);
        var from = DayNumber.From(IsoDate.Parse(values[0] as string));
        var to = DayNumber.From(IsoDate.Parse(values[1] as string));
        return (decimal?)(to - from);
    }

    private static decimal? Fold(object?[] values, LogicRun run, Func<decimal, decimal, decimal?> combine)
    {
        run.Surcharge(2 * values.Length);
        var result = LogicValues.ToNumber(values.FirstOrDefault());
        try
        {
            for (var index = 1; index < values.Length && result is { } known && run.TrySpend(1); index++)
            {
                result = LogicValues.ToNumber(values[index]) is { } next ? combine(known, next) : null;
            }
        }
        catch (OverflowException)
        {
            // Throwing is slow, so a loop that overflows in each turn must end soon.
            run.TrySpend(1_000);
            return null;
        }

        return result is { } number ? Decimals.TrimZeros(number) : null;
    }
}
