using FluentValidation;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Widgets;

/// <summary>Checks a state and its operations. Each operation must have the members of its op, and no others.</summary>
internal abstract class MutationValidator<TRequest, TState, TOperation> : RequestValidator<TRequest>
    where TRequest : Mutation<TState, TOperation>
    where TState : class
{
    protected MutationValidator(IValidator<TState> states, Limits limits)
    {
        RuleFor(request => request.State).Required().CheckedBy(states);
        RuleFor(request => request.Operations).AtMost(limits.Operations, "operation");
        RuleFor(request => request.Operations)
            .Custom(
                (operations, context) =>
                {
                    foreach (var (index, operation) in (operations ?? []).Take(limits.Operations).Index())
                    {
                        Check(operation, new OperationCheck(context, index));
                    }
                }
            );
    }

    protected abstract void Check(TOperation operation, OperationCheck check);

    protected readonly struct OperationCheck(ValidationContext<TRequest> context, int index)
    {
        public TState? State => context.InstanceToValidate.State;

        public void Fail(string member, string message) =>
            context.Fail($"{OperationPath.For(index)}.{member}", message);

        public void FailForMissingOp<TOp>() =>
            Fail("op", $"Send one of {string.Join(", ", WireNames.All(typeof(TOp)))}.");

        /// <summary>A member that is neither required nor optional for this op must be left out.</summary>
        public void Member<TOp>(TOp op, string name, bool given, bool required = false, bool optional = false)
            where TOp : struct, Enum
        {
            if (required && !given)
            {
                Fail(name, $"`{WireNames.For(op)}` needs this member.");
            }
            else if (given && !required && !optional)
            {
                Fail(name, $"`{WireNames.For(op)}` does not take this member.");
            }
        }
    }
}

internal static class OperationPath
{
    public static string For(int index) => FieldNames.Join("operations", index);
}
