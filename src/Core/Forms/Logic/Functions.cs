namespace FormState.Core.Forms.Logic;

/// <summary>An operation that needs all of its arguments' values.</summary>
internal sealed record Function(
    Func<object?[], LogicRun, object?> Apply,
    int MinArguments,
    int MaxArguments = int.MaxValue
);

internal static class Functions
{
    public static IReadOnlyDictionary<string, Function> ByName { get; } =
        new Dictionary<string, Function>
        {
            ["=="] = Test(2, (values, run) => LogicValues.AreEqual(values[0], values[1], run)),
            ["!="] = Test(2, (values, run) => !LogicValues.AreEqual(values[0], values[1], run)),
            ["==="] = Test(2, (values, _) => LogicValues.AreSame(values[0], values[1])),
            ["!=="] = Test(2, (values, _) => !LogicValues.AreSame(values[0], values[1])),
            ["!"] = Test(1, (values, _) => !LogicValues.IsTruthy(values[0])),
            ["!!"] = Test(1, (values, _) => LogicValues.IsTruthy(values[0])),
            ["in"] = Test(2, (values, run) => IsIn(values[0], values[1], run)),
            ["<"] = Ordering(order => order < 0, maxArguments: 3),
            ["<="] = Ordering(order => order <= 0, maxArguments: 3),
            [">"] = Ordering(order => order > 0, maxArguments: 2),
            [">="] = Ordering(order => order >= 0, maxArguments: 2),
            ["+"] = new(Arithmetic.Add, 0),
            ["-"] = new(Arithmetic.Subtract, 1, 2),
            ["*"] = new(Arithmetic.Multiply, 1),
            ["/"] = new(Arithmetic.Divide, 2, 2),
            ["%"] = new(Arithmetic.Remainder, 2, 2),
            ["min"] = new(Arithmetic.Min, 0),
            ["max"] = new(Arithmetic.Max, 0),
            ["sum"] = new(Arithmetic.Sum, 0),
            ["round"] = new(Arithmetic.Round, 1, 2),
            ["days"] = new(Arithmetic.Days, 2, 2),
            ["today"] = new((_, run) => run.Today, 0, 1),
            ["merge"] = new(Merge, 0),
            ["cat"] = new(
                (values, run) => string.Concat(Array.ConvertAll(values, value => LogicValues.ToText(value, run))),
                0
            ),
            ["substr"] = new(Substring, 1, 3),
        };

    /// <summary>One list of the values, in which each list among them stands for its entries.</summary>
    public static object?[] Merge(object?[] values, LogicRun run)
    {
        run.Surcharge(2 + values.Length);
        var count = values.Sum(value => (value as object?[])?.LongLength ?? 1);
        if (!run.TrySpend(count))
        {
            return [];
        }

        var merged = new List<object?>((int)count);
        foreach (var value in values)
        {
            merged.AddRange(value as object?[] ?? [value]);
        }

        return [.. merged];
    }

    private static Function Test(int arguments, Func<object?[], LogicRun, bool> holds) =>
        new((values, run) => LogicValues.Box(holds(values, run)), arguments, arguments);

    /// <summary>With three values, the middle one lies between the others.</summary>
    private static Function Ordering(Func<int?, bool> accepts, int maxArguments) =>
        new(
            (values, run) =>
                LogicValues.Box(
                    accepts(LogicValues.Compare(values[0], values[1], run))
                        && (values.Length == 2 || accepts(LogicValues.Compare(values[1], values[2], run)))
                ),
            2,
            maxArguments
        );

    private static bool IsIn(object? part, object? whole, LogicRun run)
    {
        if (whole is object?[] list)
        {
            var stepsEach = 1L + ((part as string)?.Length / 64 ?? 0);
            return run.TrySpend(list.Length * stepsEach) && list.Contains(part);
        }

        if (part is null || whole is not string { Length: > 0 } text)
        {
            return false;
        }

        // At worst, a search compares the part at every place.
        var wanted = LogicValues.ToText(part, run);
        return run.TrySpend((long)text.Length * wanted.Length / 1_024)
            && text.Contains(wanted, StringComparison.Ordinal);
    }

    /// <summary>Negative numbers count from the end. It counts code points, so that no emoji is cut in half.</summary>
    private static string Substring(object?[] values, LogicRun run)
    {
        var text = LogicValues.ToText(values[0], run);
        if (!run.TrySpend(text.Length))
        {
            return "";
        }

        run.Surcharge(4);
        var characters = text.EnumerateRunes().ToArray();
        var rest = characters[PlaceIn(characters.Length, values.ElementAtOrDefault(1))..];
        return string.Concat(values.Length < 3 ? rest : rest[..PlaceIn(rest.Length, values[2])]);
    }

    private static int PlaceIn(int length, object? value)
    {
        var place = (int)Math.Clamp(LogicValues.ToNumber(value) ?? 0, -length, length);
        return place < 0 ? length + place : place;
    }
}
