using FluentValidation;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Widgets.Repeaters;
using FormState.Contracts.KeyValues;

namespace FormState.Api.Widgets.KeyValues;

internal sealed class KeyValueSettingsValidator : AbstractValidator<KeyValueSettings>
{
    public KeyValueSettingsValidator(Limits limits)
    {
        RuleFor(settings => settings.MinRows).Within(0, limits.Rows);
        RuleFor(settings => settings.MaxRows).Must((settings, most) => !(most < Math.Max(settings.MinRows ?? 0, 0))).WithMessage("Send a maxRows that is not below minRows or 0.");
    }
}

internal sealed class KeyValueRequestValidator : AbstractValidator<KeyValueRequest>
{
    public KeyValueRequestValidator(IValidator<KeyValueSettings> settings, Limits limits)
    {
        Include(settings);
        RuleFor(request => request.Entries)
            .Must((request, entries) => entries is null || request.Rows is null).WithMessage("Send either rows or entries.")
            .Must(entries => !(entries?.Count > limits.Rows)).WithMessage(RowStore.TooManyRows(limits));
        RuleFor(request => request.Rows).Cascade(CascadeMode.Stop).AtMost(limits.Rows, "row").Custom((rows, context) =>
        {
            var ids = new HashSet<string>();
            foreach (var (index, row) in (rows ?? []).Index().Where(row => !string.IsNullOrEmpty(row.Item.Id)))
            {
                if (!RowIds.IsValid(row.Id) || !ids.Add(row.Id))
                {
                    context.AddFailure(FormattableString.Invariant($"rows.{index}.id"), RowIds.IsValid(row.Id) ? RowIds.Repeated : RowIds.Advice);
                }
            }
        });
    }
}
