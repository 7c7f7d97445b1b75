using System.Linq.Expressions;
using System.Text.Json;
using FluentValidation;
using FormState.Core.Budgets;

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

    /// <summary>As in FluentValidation, but each entry is paid for as if it failed.</summary>
    protected new IRuleBuilderInitialCollection<T, TEntry> RuleForEach<TEntry>(
        Expression<Func<T, IEnumerable<TEntry>?>> entries
    ) =>
        base.RuleForEach(entries)
            .Where(_ =>
            {
                Work.Spend(ValidationFailures.FailureCost);
                return true;
            });

    protected override void OnRuleAdded(IValidationRule<T> rule) =>
        rule.PropertyName = rule.Member is null ? null : JsonNamingPolicy.CamelCase.ConvertName(rule.Member.Name);
}
