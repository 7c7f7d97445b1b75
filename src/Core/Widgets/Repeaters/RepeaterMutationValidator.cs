using FormState.Contracts.Repeaters;

namespace FormState.Core.Widgets.Repeaters;

internal sealed class RepeaterMutationValidator(Limits limits)
    : MutationValidator<RepeaterMutation, RepeaterState, RepeaterOperation>(new RepeaterStateValidator(limits), limits)
{
    protected override void Check(RepeaterOperation operation, OperationCheck check)
    {
        if (operation.Op is not { } op)
        {
            check.FailForMissingOp<RepeaterOp>();
            return;
        }

        var actsOnList = op is RepeaterOp.Add or RepeaterOp.Reorder or RepeaterOp.Clear;
        var makesRow = op is RepeaterOp.Add or RepeaterOp.Duplicate;
        var hasNewId = !string.IsNullOrEmpty(operation.NewId);
        var hasParent = !string.IsNullOrEmpty(operation.ParentId);
        var hasChild = !string.IsNullOrEmpty(operation.Child);

        // Null, "" and [] are values for the op that takes them, and count as left out for the others.
        var hasValue =
            op == RepeaterOp.Set ? operation.Value is not null : operation.Value is { IsNull: false, AsString: not "" };
        var hasIds = op == RepeaterOp.Reorder ? operation.Ids is not null : operation.Ids?.Count > 0;

        check.Member(op, "id", given: !string.IsNullOrEmpty(operation.Id), required: !actsOnList);
        check.Member(
            op,
            "values",
            given: operation.Values is not null,
            required: op is RepeaterOp.Update or RepeaterOp.Tap,
            optional: makesRow
        );
        check.Member(
            op,
            "index",
            given: operation.Index is not null,
            required: op == RepeaterOp.Move,
            optional: op == RepeaterOp.Add
        );
        check.Member(op, "newId", given: hasNewId, optional: makesRow);
        check.Member(op, "path", given: !string.IsNullOrEmpty(operation.Path), required: op == RepeaterOp.Set);
        check.Member(op, "value", given: hasValue, required: op == RepeaterOp.Set);
        check.Member(op, "ids", given: hasIds, required: op == RepeaterOp.Reorder);
        check.Member(op, "parentId", given: hasParent, required: actsOnList && hasChild, optional: actsOnList);
        check.Member(op, "child", given: hasChild, required: actsOnList && hasParent, optional: actsOnList);
        if (makesRow && hasNewId && !RowIds.IsValid(operation.NewId))
        {
            check.Fail("newId", RowIds.Advice);
        }
    }
}
