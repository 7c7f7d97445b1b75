using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;

namespace FormState.Core.Forms.Logic;

/// <summary>An expression, with what its result depends on and may hold.</summary>
/// <param name="Level">The innermost level of rows that it reads from. With 0 it is the same for every row.</param>
/// <param name="ReadsElement">It reads the element of a loop around it.</param>
internal sealed record Term(Expression Evaluate, int Level = 0, bool ReadsElement = false)
{
    public static Term Null { get; } = Constant(null);

    /// <summary>Constants and single fields are as quick to read as to look up.</summary>
    public bool IsCheap { get; init; }

    public Shape Shape { get; init; } = Shape.None;

    public static Term Constant(object? value) => new((in _) => value) { IsCheap = true };

    public static Term From(Expression evaluate, params IReadOnlyList<Term> parts) =>
        new(evaluate, parts.Select(part => part.Level).DefaultIfEmpty().Max(), parts.Any(part => part.ReadsElement))
        {
            Shape = Shape.Union(parts.Select(part => part.Shape)),
        };

    /// <summary>The same, worked out once for each row of its level.</summary>
    public Expression Remembered() =>
        (in scope) =>
        {
            var known = scope.Row.AtLevel(Level).Known;
            if (!known.TryGetValue(Evaluate, out var value))
            {
                Work.Spend(2, bytes: 80);
                value = Evaluate(scope);
                known[Evaluate] = value;
            }

            return value;
        };
}

/// <summary>Where the entries of a list may come from. It tells which names a loop over them may use.</summary>
/// <param name="Keys">Those of the objects that are written out in the expression.</param>
internal sealed record Shape(IReadOnlyList<FormField> Sources, IReadOnlyList<string> Keys)
{
    public static Shape None { get; } = new([], []);

    public static Shape Union(IEnumerable<Shape> shapes)
    {
        var given = shapes.Where(shape => shape != None).ToList();
        Work.SpendOnEach(
            given.Count <= 1 ? 0 : given.Sum(shape => (long)shape.Sources.Count + shape.Keys.Count),
            steps: 2,
            bytes: 8
        );
        return given.Count <= 1
            ? given.FirstOrDefault(None)
            : new Shape(
                [.. given.SelectMany(shape => shape.Sources).Distinct()],
                [.. given.SelectMany(shape => shape.Keys).Distinct()]
            );
    }
}
