using FluentValidation;
using FormState.Contracts.Forms;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Forms;

internal class EvaluationInputValidator<T> : RequestValidator<T>
    where T : EvaluationInput
{
    public EvaluationInputValidator()
    {
        RuleFor(input => input.Locale).KnownLocale();
        RuleFor(input => input.Today)
            .Must(today => today?.Year is null or (> 1 and < 9999))
            .WithMessage("Send a day in the years 0002 to 9998.");
    }
}

internal sealed class EvaluateFormRequestValidator : EvaluationInputValidator<EvaluateFormRequest>;

/// <summary><see cref="FormEvaluator"/> checks the definition, and only the first time that it meets it.</summary>
internal sealed class EvaluateRequestValidator : EvaluationInputValidator<EvaluateRequest>
{
    public EvaluateRequestValidator() => RuleFor(request => request.Definition).Required();
}

internal sealed class NextStepQueryValidator : RequestValidator<NextStepQuery>
{
    public NextStepQueryValidator() => RuleFor(query => query.Locale).KnownLocale();
}

internal sealed class LocaleQueryValidator : RequestValidator<LocaleQuery>
{
    public LocaleQueryValidator() => RuleFor(query => query.Locale).KnownLocale();
}
