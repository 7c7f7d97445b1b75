using FluentValidation;
using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;

namespace FormState.Core.Widgets.Repeaters;

internal sealed class RepeaterStateValidator : RequestValidator<RepeaterState>
{
    public RepeaterStateValidator(Limits limits) =>
        RuleFor(state => state).Custom((state, context) => Check(state, limits, context));

    private static void Check(RepeaterState state, Limits limits, ValidationContext<RepeaterState> context)
    {
        new RepeaterSettingsCheck(limits, context.Fail).Check(state);
        var items = state.Items ?? [];
        var count = CountRows(items);
        if (count > limits.Rows)
        {
            context.Fail("items", RowStore.TooManyRows(limits));
            return;
        }

        CheckItems(items, state, "items", new RowIds(count), context);
    }

    private static int CountRows(IReadOnlyList<RepeaterItem> items) =>
        items.Count + items.Sum(item => item.Children?.Values.Sum(CountRows) ?? 0);

    private static void CheckItems(
        IReadOnlyList<RepeaterItem> items,
        RepeaterSettings settings,
        string path,
        RowIds ids,
        ValidationContext<RepeaterState> context
    )
    {
        for (var index = 0; index < items.Count; index++)
        {
            var idFault = ids.Add(items[index].Id);
            if (idFault is not null)
            {
                context.Fail($"{FieldNames.Join(path, index)}.id", idFault);
            }

            if (items[index].Children is not { } children)
            {
                continue;
            }

            foreach (var (name, nested) in children)
            {
                Work.Spend(4 + (path.Length / 16));
                var nestedPath = $"{FieldNames.Join(path, index)}.children.{name}";
                if (settings.Children?.GetValueOrDefault(name) is { } child)
                {
                    CheckItems(nested, child, nestedPath, ids, context);
                }
                else
                {
                    context.Fail(nestedPath, $"There is no nested repeater {Wording.Quote(name)} in children.");
                }
            }
        }
    }
}
