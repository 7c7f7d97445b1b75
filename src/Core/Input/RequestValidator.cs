using System.Text.Json;
using FluentValidation;

namespace FormState.Core.Input;

/// <summary>
/// The base of every validator. It names members as the JSON does. FluentValidation's global options could do that
/// too, but they belong to the application that hosts this library.
/// </summary>
internal abstract class RequestValidator<T> : AbstractValidator<T>
{
    protected RequestValidator()
    {
        ClassLevelCascadeMode = CascadeMode.Continue;
        RuleLevelCascadeMode = CascadeMode.Continue;
    }

    protected override void OnRuleAdded(IValidationRule<T> rule) =>
        rule.PropertyName = rule.Member is null ? null : JsonNamingPolicy.CamelCase.ConvertName(rule.Member.Name);
}
