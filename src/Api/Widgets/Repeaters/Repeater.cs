using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Contracts.Repeaters;

namespace FormState.Api.Widgets.Repeaters;

internal static class Repeater
{
    public static Result<RepeaterView> Mount(RepeaterDefinition definition, IReadOnlyList<JsonMap>? stored, Limits limits, MemoryClaim? memory = null)
    {
        var store = new RowStore(definition, limits);
        var factory = new RowFactory(store, memory);
        var problem = factory.CheckLimits()?.Under("template") ?? factory.Fill(store.Top, stored)?.Under(stored is null ? "count" : "values");
        return problem is null ? View(store.Top, []) : problem;
    }

    public static Result<RepeaterView> Mutate(RepeaterState state, IReadOnlyList<RepeaterOperation> operations, Limits limits, MemoryClaim? memory = null)
    {
        var store = new RowStore(state, limits, (state.Items?.Count ?? 0) + operations.Count);
        var factory = new RowFactory(store, memory);
        if ((factory.CheckLimits() ?? factory.Load(store.Top, state.Items ?? [])) is { } unfit)
        {
            return unfit.Under("state");
        }

        var editor = new RepeaterEditor(store, factory, limits);
        var results = new RepeaterResult[operations.Count];
        for (var index = 0; index < results.Length; index++)
        {
            var result = editor.Apply(operations[index]);
            if (result.Failed)
            {
                return result.Problem.Under(OperationPath.Of(index));
            }

            results[index] = result.Value;
        }

        return View(store.Top, results);
    }

    private static RepeaterView View(RowList top, RepeaterResult[] results) => new()
    {
        State = top.Settings.ToState(top.Rows.Select(row => row.ToItem())),
        Results = results,
        Values = top.Rows.Select(row => row.ToPlain()),
        Count = top.Rows.Count,
        CanAdd = top.Settings.Addable != false && !top.IsFull,
        CanDelete = top.Settings.Deletable != false && !top.IsAtMinimum,
    };
}
