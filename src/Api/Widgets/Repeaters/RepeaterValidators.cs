using FluentValidation;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Validation;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Validation;

namespace FormState.Api.Widgets.Repeaters;

internal sealed class MountRepeaterRequestValidator : AbstractValidator<MountRepeaterRequest>
{
    public MountRepeaterRequestValidator(Limits limits)
    {
        RuleFor(request => request).Custom((request, context) => new RepeaterSettingsCheck(limits, context.AddFailure).Check(request));
        RuleFor(request => request.Template).Given().When(request => request is { Values: null, Generators: null, Children: null });
        RuleFor(request => request.Count).Null().When(request => request.Values is not null).WithMessage("Send either count or values.");
    }
}

internal sealed class ValidateRepeaterRequestValidator : RuleOptionsValidator<ValidateRepeaterRequest>
{
    public ValidateRepeaterRequestValidator(IValidator<RepeaterState> states, Limits limits)
        : base(limits)
    {
        RuleFor(request => request.State!).Given().SetValidator(states);
        RuleFor(request => request.Name).NoLongerThan(200);
    }
}

internal sealed class RepeaterStateValidator : AbstractValidator<RepeaterState>
{
    public RepeaterStateValidator(Limits limits) => RuleFor(state => state).Custom((state, context) =>
    {
        new RepeaterSettingsCheck(limits, context.AddFailure).Check(state);
        var items = state.Items ?? [];
        var count = CountRows(items);
        if (count > limits.Rows)
        {
            context.AddFailure("items", RowStore.TooManyRows(limits));
        }
        else
        {
            CheckItems(items, state, "items", new HashSet<string>(count), context);
        }
    });

    private static int CountRows(IReadOnlyList<RepeaterItem> items) => items.Count + items.Sum(item => item.Children?.Values.Sum(CountRows) ?? 0);

    private static void CheckItems(IReadOnlyList<RepeaterItem> items, RepeaterSettings settings, string at, HashSet<string> ids, ValidationContext<RepeaterState> context)
    {
        for (var index = 0; index < items.Count; index++)
        {
            var item = items[index];
            if (!RowIds.IsValid(item.Id) || !ids.Add(item.Id))
            {
                context.AddFailure(FormattableString.Invariant($"{at}.{index}.id"), RowIds.IsValid(item.Id) ? RowIds.Repeated : RowIds.Advice);
            }

            foreach (var (name, nested) in item.Children ?? Enumerable.Empty<KeyValuePair<string, IReadOnlyList<RepeaterItem>>>())
            {
                var path = FormattableString.Invariant($"{at}.{index}.children.{name}");
                if (settings.Children?.GetValueOrDefault(name) is { } child)
                {
                    CheckItems(nested, child, path, ids, context);
                }
                else
                {
                    context.AddFailure(path, $"There is no nested repeater {Wording.Quote(name)} in children.");
                }
            }
        }
    }
}

internal sealed class RepeaterMutationValidator(IValidator<RepeaterState> states, Limits limits)
    : MutationValidator<RepeaterMutation, RepeaterState, RepeaterOperation>(states, limits)
{
    protected override void Check(RepeaterOperation operation, OperationCheck check)
    {
        if (operation.Op is not { } op)
        {
            check.FailForMissingOp<RepeaterOp>();
            return;
        }

        var onList = op is RepeaterOp.Add or RepeaterOp.Reorder or RepeaterOp.Clear;
        var makesRow = op is RepeaterOp.Add or RepeaterOp.Duplicate;
        var (hasParent, hasChild) = (!string.IsNullOrEmpty(operation.ParentId), !string.IsNullOrEmpty(operation.Child));
        check.Member(op, "id", !string.IsNullOrEmpty(operation.Id), !onList);
        check.Member(op, "values", operation.Values is not null, op is RepeaterOp.Update or RepeaterOp.Tap, optional: makesRow);
        check.Member(op, "index", operation.Index is not null, op == RepeaterOp.Move, optional: op == RepeaterOp.Add);
        check.Member(op, "newId", !string.IsNullOrEmpty(operation.NewId), needed: false, optional: makesRow);
        check.Member(op, "path", !string.IsNullOrEmpty(operation.Path), op == RepeaterOp.Set);
        check.Member(op, "value", operation.Value is { } value && (op == RepeaterOp.Set || !(value.IsNull || value.AsString == "")), op == RepeaterOp.Set);
        check.Member(op, "ids", operation.Ids is { } ids && (op == RepeaterOp.Reorder || ids.Count > 0), op == RepeaterOp.Reorder);
        check.Member(op, "parentId", hasParent, onList && hasChild, optional: onList);
        check.Member(op, "child", hasChild, onList && hasParent, optional: onList);
        if (makesRow && !string.IsNullOrEmpty(operation.NewId) && !RowIds.IsValid(operation.NewId))
        {
            check.Fail("newId", RowIds.Advice);
        }
    }
}
