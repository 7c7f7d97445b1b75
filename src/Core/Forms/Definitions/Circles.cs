using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Logic;

namespace FormState.Core.Forms.Definitions;

/// <summary>Finds conditions and calculations that need their own result.</summary>
internal static class Circles
{
    public static void Report(IReadOnlyList<FormField> fields, IReadOnlyList<FormStep> steps, Faults faults)
    {
        Formula[] FormulasOf(FormField field) =>
            [
                .. new[]
                {
                    field.Parent is null ? steps[field.Step].Condition : null,
                    field.Condition,
                    field.Calculation,
                }.OfType<Formula>(),
            ];

        // A step's condition counts for each of its fields, so there may be a million links.
        Work.SpendOnEach(
            fields.Sum(field => 3L + FormulasOf(field).Sum(formula => formula.Reads.Count)),
            steps: 8,
            bytes: 100
        );
        var reads = fields.ToDictionary(
            field => field,
            field => FormulasOf(field).SelectMany(formula => formula.Reads).ToHashSet()
        );

        // What is left at first is in a circle or leads into one. The second pass removes the latter.
        var readBy = Reverse(RemoveDeadEnds(reads));
        var inCircles = RemoveDeadEnds(readBy);
        var circular = fields.Where(inCircles.ContainsKey).SelectMany(FormulasOf).Distinct();
        foreach (var formula in circular)
        {
            if (formula.Reads.FirstOrDefault(inCircles.ContainsKey) is { } through)
            {
                faults.Add(formula.Source, $"This depends on itself, through {Wording.Quote(through.FullName)}.");
            }
        }
    }

    private static Dictionary<FormField, HashSet<FormField>> Reverse(Dictionary<FormField, HashSet<FormField>> links)
    {
        var reversed = links.Keys.ToDictionary(field => field, _ => new HashSet<FormField>());
        foreach (var (from, targets) in links)
        {
            foreach (var target in targets)
            {
                reversed[target].Add(from);
            }
        }

        return reversed;
    }

    /// <summary>
    /// Removes the fields that link to nothing, until none is left. Chains may be too long to recurse.
    /// </summary>
    private static Dictionary<FormField, HashSet<FormField>> RemoveDeadEnds(
        Dictionary<FormField, HashSet<FormField>> links
    )
    {
        var linkedFrom = Reverse(links);
        var deadEnds = new Stack<FormField>(links.Keys.Where(field => links[field].Count == 0));
        while (deadEnds.TryPop(out var deadEnd))
        {
            links.Remove(deadEnd);
            foreach (var from in linkedFrom[deadEnd])
            {
                links[from].Remove(deadEnd);
                if (links[from].Count == 0)
                {
                    deadEnds.Push(from);
                }
            }
        }

        return links;
    }
}
