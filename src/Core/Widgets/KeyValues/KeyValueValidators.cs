using FluentValidation;
using FormState.Contracts.KeyValues;
using FormState.Core.Input;
using FormState.Core.Widgets.Repeaters;

namespace FormState.Core.Widgets.KeyValues;

internal sealed class KeyValueSettingsValidator : RequestValidator<KeyValueSettings>
{
    public KeyValueSettingsValidator(Limits limits)
    {
        RuleFor(settings => settings.MinRows).Within(0, limits.Rows);
        RuleFor(settings => settings.MaxRows)
            .NotBelow(settings => Math.Max(settings.MinRows ?? 0, 0))
            .WithMessage("Send a maxRows that is not below minRows or 0.");
    }
}

internal sealed class KeyValueRequestValidator : RequestValidator<KeyValueRequest>
{
    public KeyValueRequestValidator(Limits limits)
    {
        Include(new KeyValueSettingsValidator(limits));
        RuleFor(request => request.Entries)
            .Must((request, entries) => entries is null || request.Rows is null)
            .WithMessage("Send either rows or entries.")
            .Must(entries => entries is null || entries.Count <= limits.Rows)
            .WithMessage(RowStore.TooManyRows(limits));
        RuleFor(request => request.Rows).Cascade(CascadeMode.Stop).AtMost(limits.Rows, "row").Custom(CheckIds);
    }

    private static void CheckIds(IReadOnlyCollection<KeyValueRow>? rows, ValidationContext<KeyValueRequest> context)
    {
        var ids = new RowIds();
        foreach (var (index, row) in (rows ?? []).Index())
        {
            // A row without an id gets one.
            var fault = string.IsNullOrEmpty(row.Id) ? null : ids.Add(row.Id);
            if (fault is not null)
            {
                context.Fail(KeyValueRows.PathOf(index, "id"), fault);
            }
        }
    }
}
