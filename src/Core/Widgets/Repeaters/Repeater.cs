using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Errors;

namespace FormState.Core.Widgets.Repeaters;

internal static class Repeater
{
    public static Result<RepeaterView> Mount(
        RepeaterDefinition definition,
        IReadOnlyList<JsonMap>? stored,
        Limits limits
    )
    {
        var store = new RowStore(definition, limits);
        if (store.CheckLimits() is { } tooLarge)
        {
            return tooLarge.Under("template");
        }

        var factory = new RowFactory(store);
        var problem = stored is null
            ? factory.FillBlank(store.Top)?.Under("count")
            : factory.FillStored(store.Top, stored)?.Under("values");
        return problem is null ? View(store.Top, []) : problem;
    }

    public static Result<RepeaterView> Mutate(
        RepeaterState state,
        IReadOnlyList<RepeaterOperation> operations,
        Limits limits
    )
    {
        var items = state.Items ?? [];
        var store = new RowStore(state, limits, expectedRows: items.Count + operations.Count);
        var factory = new RowFactory(store);
        var problem = store.CheckLimits() ?? factory.Load(store.Top, items);
        if (problem is not null)
        {
            return problem.Under("state");
        }

        var editor = new RepeaterEditor(store, factory, limits);
        var results = new RepeaterResult[operations.Count];
        for (var index = 0; index < results.Length; index++)
        {
            var result = Apply(editor, operations[index]);
            if (result.Failed)
            {
                return result.Problem.Under(OperationPath.For(index));
            }

            results[index] = result.Value;
        }

        return View(store.Top, results);
    }

    /// <summary>A limit of the budget is reported at the operation that reached it.</summary>
    private static Result<RepeaterResult> Apply(RepeaterEditor editor, RepeaterOperation operation)
    {
        try
        {
            return editor.Apply(operation);
        }
        catch (WorkLimitException passed)
        {
            return passed.ToProblem();
        }
    }

    private static RepeaterView View(RowList top, RepeaterResult[] results) =>
        new()
        {
            State = top.Settings.ToState(top.ToItems()),
            Results = results,
            Values = top.ToPlainRows(),
            Count = top.Rows.Count,
            CanAdd = top.Settings.Addable != false && !top.IsFull,
            CanDelete = top.Settings.Deletable != false && !top.IsAtMinimum,
        };
}
