using FormState.Contracts.Sliders;

namespace FormState.Core.Widgets.Sliders;

internal sealed class SliderMutationValidator(Limits limits)
    : MutationValidator<SliderMutation, SliderState, SliderOperation>(new SliderStateValidator(limits), limits)
{
    protected override void Check(SliderOperation operation, OperationCheck check)
    {
        if (operation.Op is not { } op)
        {
            check.FailForMissingOp<SliderOp>();
            return;
        }

        var hasValues = operation.Values?.Count > 0;
        check.Member(op, "values", given: hasValues, required: op == SliderOp.Set);
        check.Member(
            op,
            "handle",
            given: operation.Handle is not null,
            required: op is SliderOp.Move or SliderOp.Step or SliderOp.Drag
        );
        check.Member(op, "value", given: operation.Value is not null, required: op == SliderOp.Move);
        check.Member(op, "by", given: operation.By is not null, required: op == SliderOp.Step);
        check.Member(op, "percent", given: operation.Percent is not null, required: op == SliderOp.Tap);
        check.Member(op, "delta", given: operation.Delta is not null, required: op == SliderOp.Drag);

        var handles = check.State?.Values?.Count;
        if (operation.Handle < 0 || operation.Handle >= handles)
        {
            check.Fail("handle", SliderStateValidator.NoSuchHandle);
        }
        else if (op == SliderOp.Drag && operation.Handle is { } handle && handle == handles - 1)
        {
            check.Fail("handle", "A drag moves this handle and the next, and this is the last.");
        }

        if (op == SliderOp.Set && hasValues && handles is not null && operation.Values?.Count != handles)
        {
            check.Fail("values", "Send one number for each handle.");
        }
    }
}
