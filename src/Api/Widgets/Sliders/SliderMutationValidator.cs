using FluentValidation;
using FormState.Api.Http;
using FormState.Contracts.Sliders;

namespace FormState.Api.Widgets.Sliders;

internal sealed class SliderMutationValidator(IValidator<SliderState> states, Limits limits)
    : MutationValidator<SliderMutation, SliderState, SliderOperation>(states, limits)
{
    public const string NoSuchHandle = "There is no such handle. They count from 0.";

    protected override void Check(SliderOperation operation, OperationCheck check)
    {
        if (operation.Op is not { } op)
        {
            check.FailForMissingOp<SliderOp>();
            return;
        }

        check.Member(op, "values", operation.Values?.Count > 0, op == SliderOp.Set);
        check.Member(op, "handle", operation.Handle is not null, op is SliderOp.Move or SliderOp.Step or SliderOp.Drag);
        check.Member(op, "value", operation.Value is not null, op == SliderOp.Move);
        check.Member(op, "by", operation.By is not null, op == SliderOp.Step);
        check.Member(op, "percent", operation.Percent is not null, op == SliderOp.Tap);
        check.Member(op, "delta", operation.Delta is not null, op == SliderOp.Drag);

        var handles = check.State?.Values?.Count;
        if (operation.Handle < 0 || operation.Handle >= handles)
        {
            check.Fail("handle", NoSuchHandle);
        }
        else if (op == SliderOp.Drag && operation.Handle is { } handle && handle == handles - 1)
        {
            check.Fail("handle", "A drag moves this handle and the next, and this is the last.");
        }

        if (op == SliderOp.Set && operation.Values?.Count > 0 && handles is not null && operation.Values.Count != handles)
        {
            check.Fail("values", "Send one number for each handle.");
        }
    }
}
