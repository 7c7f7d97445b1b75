using System.Diagnostics;
using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>Applies one operation at a time. A problem's path is relative to the operation.</summary>
internal sealed class RepeaterEditor(RowStore store, RowFactory factory, Limits limits)
{
    private const string IsNestedRepeater = "This field is a nested repeater. Change its rows by their ids.";
    private const int MaxSuggestedNames = 100;

    public Result<RepeaterResult> Apply(RepeaterOperation operation)
    {
        // The validator requires an id exactly where the operation acts on one row.
        if (!string.IsNullOrEmpty(operation.Id))
        {
            var row = store.Find(operation.Id);
            return row is null ? Refused(operation, RepeaterReason.NotFound) : ApplyToRow(operation, row);
        }

        if (string.IsNullOrEmpty(operation.ParentId))
        {
            return ApplyToList(operation, store.Top);
        }

        if (store.Find(operation.ParentId) is not { } parent)
        {
            return Refused(operation, RepeaterReason.NotFound);
        }

        Work.Spend(parent.Children.Length);
        if (Array.Find(parent.Children, list => list.Name == operation.Child) is { } nested)
        {
            return ApplyToList(operation, nested);
        }

        var names = parent.Children.Take(MaxSuggestedNames).Select(list => list.Name);
        return Problem.Invalid(
            "child",
            Suggestions.AddTo("That row has no such nested repeater.", operation.Child ?? "", names)
        );
    }

    private static RepeaterResult Applied(RepeaterOperation operation) =>
        new()
        {
            Op = Validated.Member(operation.Op),
            Applied = true,
            Id = string.IsNullOrEmpty(operation.Id) ? null : operation.Id,
        };

    private static RepeaterResult Refused(RepeaterOperation operation, RepeaterReason reason) =>
        Applied(operation) with
        {
            Applied = false,
            Reason = reason,
        };

    private static RepeaterResult Move(RepeaterOperation operation, Row row, int index)
    {
        if (row.Siblings.Settings.Reorderable == false)
        {
            return Refused(operation, RepeaterReason.NotAllowed);
        }

        row.Siblings.Rows.Remove(row);
        row.Siblings.Rows.InsertAt(index, row);
        return Applied(operation);
    }

    private Result<RepeaterResult> ApplyToRow(RepeaterOperation operation, Row row) =>
        operation switch
        {
            { Op: RepeaterOp.Duplicate } => Add(operation, row.Siblings, source: row),
            { Op: RepeaterOp.Delete } => Delete(operation, row),
            { Op: RepeaterOp.Move, Index: { } index } => Move(operation, row, index),
            { Op: RepeaterOp.Update or RepeaterOp.Tap, Values: { } values } => Update(operation, row, values),
            { Op: RepeaterOp.Set, Path: { } path, Value: { } value } => Set(operation, row, path, value),
            _ => throw new UnreachableException("The validator requires the members of each op."),
        };

    private Result<RepeaterResult> ApplyToList(RepeaterOperation operation, RowList list) =>
        operation switch
        {
            { Op: RepeaterOp.Add } => Add(operation, list, source: null),
            { Op: RepeaterOp.Reorder, Ids: { } ids } => Reorder(operation, list, ids),
            { Op: RepeaterOp.Clear } => Clear(operation, list),
            _ => throw new UnreachableException("The validator requires the members of each op."),
        };

    /// <param name="source">The row to copy, or null for a new one.</param>
    private Result<RepeaterResult> Add(RepeaterOperation operation, RowList list, Row? source)
    {
        var isAllowed = source is null ? list.Settings.Addable : list.Settings.Duplicable;
        if (isAllowed == false)
        {
            return Refused(operation, RepeaterReason.NotAllowed);
        }

        if (list.IsFull)
        {
            return Refused(operation, RepeaterReason.MaxItems);
        }

        var id = string.IsNullOrEmpty(operation.NewId) ? RowIds.New() : operation.NewId;
        if (store.Find(id) is not null)
        {
            return Refused(operation, RepeaterReason.IdTaken);
        }

        var row = factory.Create(list, id, operation.Values ?? JsonMap.Empty, source);
        if (row.Failed)
        {
            return row.Problem.HasPath ? row.Problem.Under("values") : row.Problem;
        }

        if (source is null)
        {
            list.Rows.InsertAt(operation.Index ?? int.MaxValue, row.Value);
        }
        else
        {
            list.Rows.InsertAfter(source, row.Value);
        }

        return Applied(operation) with
        {
            Id = id,
        };
    }

    private RepeaterResult Delete(RepeaterOperation operation, Row row)
    {
        var list = row.Siblings;
        if (list.Settings.Deletable == false)
        {
            return Refused(operation, RepeaterReason.NotAllowed);
        }

        if (list.IsAtMinimum)
        {
            return Refused(operation, RepeaterReason.MinItems);
        }

        list.Rows.Remove(row);
        store.Release(row);
        return Applied(operation);
    }

    private RepeaterResult Clear(RepeaterOperation operation, RowList list)
    {
        if (list.Settings.Deletable == false)
        {
            return Refused(operation, RepeaterReason.NotAllowed);
        }

        if (list.Settings.MinItems > 0)
        {
            return Refused(operation, RepeaterReason.MinItems);
        }

        foreach (var row in list.Rows.ToArray())
        {
            store.Release(row);
        }

        list.Rows.Replace([]);
        return Applied(operation);
    }

    private Result<RepeaterResult> Reorder(RepeaterOperation operation, RowList list, IReadOnlyList<string> ids)
    {
        Row[] rows = [.. ids.Select(store.Find).OfType<Row>().Where(row => row.Siblings == list).Distinct()];
        if (rows.Length != ids.Count || rows.Length != list.Rows.Count)
        {
            return Problem.Invalid(
                "ids",
                $"Send the id of each of the list's {Wording.Count(list.Rows.Count, "row")} exactly once."
            );
        }

        if (list.Settings.Reorderable == false)
        {
            return Refused(operation, RepeaterReason.NotAllowed);
        }

        list.Rows.Replace(rows);
        return Applied(operation);
    }

    private Result<RepeaterResult> Update(RepeaterOperation operation, Row row, JsonMap values)
    {
        if (Array.Find(row.Children, list => values.Find(list.Name) is not null) is { } nested)
        {
            return Problem.Invalid($"values.{nested.Name}", IsNestedRepeater);
        }

        store.SetValues(row, row.Values.With(values.Members));
        return store.CheckLimits() is { } problem ? problem.Under("values") : Applied(operation);
    }

    private Result<RepeaterResult> Set(RepeaterOperation operation, Row row, string path, JsonData value)
    {
        if (DottedPath.Split(path, limits.Depth) is not { } keys)
        {
            return Problem.Invalid("path", $"The limit is {Wording.Count(limits.Depth, "level")}.");
        }

        if (keys.Contains(""))
        {
            return Problem.Invalid("path", "Send a dotted path with no empty part, such as box.width.");
        }

        if (row.Siblings.Settings.Children?.ContainsKey(keys[0]) == true)
        {
            return Problem.Invalid("path", IsNestedRepeater);
        }

        var copied = 0;
        if (ValuePath.Set(row.Values, keys, value, ref copied) is not JsonMap values)
        {
            return Problem.Invalid(
                "path",
                "This path leads through a plain value or past the end of a list. Set its parent instead."
            );
        }

        store.SetValues(row, values, copied);
        return store.CheckLimits() is { } problem ? problem.Under("path") : Applied(operation);
    }
}
