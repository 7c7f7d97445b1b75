using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Logic;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Definitions;

/// <summary>Compiles a visibleWhen, in either of its forms.</summary>
internal static class Conditions
{
    private const int ComparisonsPerStep = 8;

    /// <param name="source">The path of the field or step that has it.</param>
    public static Formula? Compile(FieldCondition? condition, FieldScope scope, string source, Faults faults)
    {
        if (condition?.Logic is { IsNull: false } logic)
        {
            return LogicCompiler.Compile(logic, scope, $"{source}.visibleWhen.logic", faults);
        }

        if (condition?.Field is not { } name)
        {
            return null;
        }

        var fieldSource = $"{source}.visibleWhen.field";
        if (scope.FindController(name) is not { } controller)
        {
            faults.Add(
                fieldSource,
                Suggestions.AddTo("There is no such field.", name, scope.Fields.Select(field => field.Name))
            );
            return null;
        }

        Work.SpendOnEach(4 + (condition.In?.Count ?? 0), steps: 4, bytes: 80);
        JsonData[] wanted = [.. (condition.In ?? []).Select(controller.Kind.Cast)];
        var entries = wanted.Sum(value => (value as JsonList)?.Count ?? 1L);
        var term = new Term((in at) => LogicValues.Box(Holds(controller, wanted, entries, at)), controller.Level);
        return new Formula(
            controller.Level < scope.Level ? term.Remembered() : term.Evaluate,
            [controller],
            fieldSource,
            Depth: 1
        );
    }

    // A field that depends on a hidden one is hidden too.
    private static bool Holds(FormField controller, JsonData[] wanted, long wantedEntries, in LogicScope scope) =>
        scope.Row.AtLevel(controller.Level).DataOf(controller) is { } value
        && scope.Run.TrySpend(wantedEntries * ((value as JsonList)?.Count ?? 1) / ComparisonsPerStep)
        && wanted.Any(each => Matches(value, each));

    /// <summary>Where a field holds a list, it is enough that one of its entries is wanted.</summary>
    private static bool Matches(JsonData value, JsonData wanted) =>
        value is JsonList chosen && wanted is JsonList anyOf
            ? anyOf.Values.Any(one => chosen.Values.Any(one.IsSameAs))
            : value.IsSameAs(wanted);
}
