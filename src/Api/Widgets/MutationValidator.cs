using FluentValidation;
using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;

namespace FormState.Api.Widgets;

/// <summary>Checks a state and its operations. Each operation must have the members of its op, and no others.</summary>
internal abstract class MutationValidator<TRequest, TState, TOperation> : AbstractValidator<TRequest>
    where TRequest : Mutation<TState, TOperation>
    where TState : class
{
    protected MutationValidator(IValidator<TState> states, Limits limits)
    {
        RuleFor(request => request.State!).Given().SetValidator(states);
        RuleFor(request => request.Operations).AtMost(limits.Operations, "operation");
        RuleFor(request => request.Operations).Custom((operations, context) =>
        {
            for (var index = 0; index < Math.Min(operations?.Count ?? 0, limits.Operations); index++)
            {
                Check(operations![index], new OperationCheck(context, index));
            }
        });
    }

    protected abstract void Check(TOperation operation, OperationCheck check);

    protected readonly struct OperationCheck(ValidationContext<TRequest> context, int index)
    {
        public TState? State => context.InstanceToValidate.State;

        public void Fail(string member, string message) => context.AddFailure(OperationPath.Of(index, member), message);

        public void FailForMissingOp<TOp>() => Fail("op", $"Send one of {string.Join(", ", WireNames.AllOf(typeof(TOp)))}.");

        public void Member<TOp>(TOp op, string name, bool given, bool needed, bool optional = false)
            where TOp : struct, Enum
        {
            if (given ? !needed && !optional : needed)
            {
                Fail(name, $"{Wording.Quote(WireNames.Of(op))} {(given ? "does not take" : "needs")} this member.");
            }
        }
    }
}

internal static class OperationPath
{
    public static string Of(int index, string member = "") => FieldNames.Join(FormattableString.Invariant($"operations.{index}"), member);
}
