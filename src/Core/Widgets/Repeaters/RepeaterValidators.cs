using FluentValidation;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Validation;
using FormState.Core.Input;
using FormState.Core.Validation;

namespace FormState.Core.Widgets.Repeaters;

internal sealed class MountRepeaterRequestValidator : RequestValidator<MountRepeaterRequest>
{
    public MountRepeaterRequestValidator(Limits limits)
    {
        RuleFor(request => request)
            .Custom((request, context) => new RepeaterSettingsCheck(limits, context.Fail).Check(request));
        RuleFor(request => request.Template)
            .Required()
            .When(request => request is { Values: null, Generators: null, Children: null });
        RuleFor(request => request.Count)
            .Null()
            .When(request => request.Values is not null)
            .WithMessage("Send either count or values.");
    }
}

internal sealed class ValidateRepeaterRequestValidator : RuleOptionsValidator<ValidateRepeaterRequest>
{
    public ValidateRepeaterRequestValidator(Limits limits)
        : base(limits)
    {
        RuleFor(request => request.State).Required().CheckedBy(new RepeaterStateValidator(limits));
        RuleFor(request => request.Name).NoLongerThan(200);
    }
}
