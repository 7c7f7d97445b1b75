using System.Diagnostics;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Contracts.Repeaters;

namespace FormState.Api.Widgets.Repeaters;

/// <summary>Applies one operation at a time. A problem's path is relative to the operation.</summary>
internal sealed class RepeaterEditor(RowStore store, RowFactory factory, Limits limits)
{
    private const string IsNestedRepeater = "This field is a nested repeater. Change its rows by their ids.";

    public Result<RepeaterResult> Apply(RepeaterOperation operation)
    {
        if (operation.Op is RepeaterOp.Add or RepeaterOp.Reorder or RepeaterOp.Clear)
        {
            if (operation.ParentId is not { Length: > 0 } parentId)
            {
                return ApplyToList(operation, store.Top);
            }

            return store.Find(parentId) is not { } parent ? Outcome(operation, RepeaterReason.NotFound)
                : Array.Find(parent.Children, list => list.Name == operation.Child) is { } nested ? ApplyToList(operation, nested)
                : Problem.Invalid("child", $"That row has no such nested repeater. {Wording.Suggest(operation.Child!, parent.Children.Take(100).Select(list => list.Name))}");
        }

        return store.Find(operation.Id!) is not { } row ? Outcome(operation, RepeaterReason.NotFound) : operation.Op switch
        {
            RepeaterOp.Duplicate => Add(operation, row.Siblings, row),
            RepeaterOp.Delete => Outcome(operation, Delete(row)),
            RepeaterOp.Move => Outcome(operation, Move(row, operation.Index!.Value)),
            RepeaterOp.Update or RepeaterOp.Tap => Update(operation, row),
            RepeaterOp.Set => Set(operation, row),
            _ => throw new UnreachableException(),
        };
    }

    private static RepeaterResult Outcome(RepeaterOperation operation, RepeaterReason? reason = null, string? madeId = null) =>
        new() { Op = operation.Op!.Value, Applied = reason is null, Reason = reason, Id = madeId ?? (operation.Id is { Length: > 0 } id ? id : null) };

    private static RepeaterReason? Move(Row row, int index)
    {
        if (row.Siblings.Settings.Reorderable == false)
        {
            return RepeaterReason.NotAllowed;
        }

        row.Siblings.Rows.Remove(row);
        row.Siblings.Rows.InsertAt(index, row);
        return null;
    }

    private Result<RepeaterResult> ApplyToList(RepeaterOperation operation, RowList list) => operation.Op switch
    {
        RepeaterOp.Add => Add(operation, list, source: null),
        RepeaterOp.Reorder => Reorder(operation, list),
        _ => Outcome(operation, Clear(list)),
    };

    private Result<RepeaterResult> Add(RepeaterOperation operation, RowList list, Row? source)
    {
        var id = operation.NewId is { Length: > 0 } newId ? newId : RowIds.New();
        RepeaterReason? reason = (source is null ? list.Settings.Addable : list.Settings.Duplicable) == false ? RepeaterReason.NotAllowed
            : list.IsFull ? RepeaterReason.MaxItems
            : store.Find(id) is not null ? RepeaterReason.IdTaken
            : null;
        if (reason is not null)
        {
            return Outcome(operation, reason);
        }

        var row = factory.Make(list, id, operation.Values ?? JsonMap.Empty, source);
        if (row.Failed)
        {
            return row.Problem.Violations is [{ Path.Length: > 0 }, ..] ? row.Problem.Under("values") : row.Problem;
        }

        if (source is null)
        {
            list.Rows.InsertAt(operation.Index ?? int.MaxValue, row.Value);
        }
        else
        {
            list.Rows.InsertAfter(source, row.Value);
        }

        return Outcome(operation, madeId: id);
    }

    private RepeaterReason? Delete(Row row)
    {
        var list = row.Siblings;
        if (list.Settings.Deletable == false || list.IsAtMinimum)
        {
            return list.Settings.Deletable == false ? RepeaterReason.NotAllowed : RepeaterReason.MinItems;
        }

        list.Rows.Remove(row);
        store.Release(row);
        return null;
    }

    private RepeaterReason? Clear(RowList list)
    {
        if (list.Settings.Deletable == false || list.Settings.MinItems > 0)
        {
            return list.Settings.Deletable == false ? RepeaterReason.NotAllowed : RepeaterReason.MinItems;
        }

        Array.ForEach(list.Rows.ToArray(), store.Release);
        list.Rows.Replace([]);
        return null;
    }

    private Result<RepeaterResult> Reorder(RepeaterOperation operation, RowList list)
    {
        var ids = operation.Ids!;
        Row[] rows = [.. ids.Select(store.Find).OfType<Row>().Where(row => row.Siblings == list).Distinct()];
        if (rows.Length != ids.Count || rows.Length != list.Rows.Count)
        {
            return Problem.Invalid("ids", $"Send the id of each of the list's {Wording.Count(list.Rows.Count, "row")} exactly once.");
        }

        if (list.Settings.Reorderable == false)
        {
            return Outcome(operation, RepeaterReason.NotAllowed);
        }

        list.Rows.Replace(rows);
        return Outcome(operation);
    }

    private Result<RepeaterResult> Update(RepeaterOperation operation, Row row)
    {
        if (Array.Find(row.Children, list => operation.Values!.Find(list.Name) is not null) is { } nested)
        {
            return Problem.Invalid($"values.{nested.Name}", IsNestedRepeater);
        }

        store.SetValues(row, row.Values.With(operation.Values!.Members));
        return factory.CheckLimits() is { } problem ? problem.Under("values") : Outcome(operation);
    }

    private Result<RepeaterResult> Set(RepeaterOperation operation, Row row)
    {
        if (DottedPath.Split(operation.Path!, limits.Depth) is not { } path)
        {
            return Problem.Invalid("path", $"The limit is {Wording.Count(limits.Depth, "level")}.");
        }

        if (path.Contains("") || row.Siblings.Settings.Children?.ContainsKey(path[0]) == true)
        {
            return Problem.Invalid("path", path.Contains("") ? "Send a dotted path with no empty part, such as box.width." : IsNestedRepeater);
        }

        var copied = 0;
        if (ValuePath.Set(row.Values, path, operation.Value!, ref copied) is not JsonMap values)
        {
            return Problem.Invalid("path", "This path leads through a plain value or past the end of a list. Set its parent instead.");
        }

        store.SetValues(row, values, copied);
        return factory.CheckLimits() is { } problem ? problem.Under("path") : Outcome(operation);
    }
}
