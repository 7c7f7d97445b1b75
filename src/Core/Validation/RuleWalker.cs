using System.Runtime.InteropServices;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation;

/// <summary>
/// Walks the data and the rule tree together, once: it runs the checks and builds the validated data.
/// </summary>
internal sealed class RuleWalker(ValidationRun run)
{
    private const long NotExcluded = long.MaxValue;

    private readonly Field field = new(run);
    private readonly ViolationReport report = new(run);

    // A stack with the children of each container that is being visited.
    private readonly List<KeptChild> kept = [];
    private Dictionary<(RuleNode Named, RuleNode Star), RuleNode>? mergedNodes;

    // The rule that is running, or that ran last. A limit is reported at its place in the request.
    private Check? lastCheck;

    /// <summary>How much of a value goes into the validated data.</summary>
    private enum Keep
    {
        /// <summary>Only the children that their own rules keep.</summary>
        RuledChildren,

        /// <summary>
        /// The same, but if all of those are excluded, everything else. Laravel does this for `array`.
        /// </summary>
        RuledChildrenOrRest,

        Everything,
    }

    private bool IsStopped => run.IsOutOfTime || report.IsFull;

    public Result<JsonMap> Run()
    {
        JsonData? validated;
        try
        {
            validated = VisitChildren(run.Rules.Root, run.Data, new Scope(NotExcluded, null, Keep.RuledChildren));
        }
        catch (WorkLimitException passed)
        {
            return passed.ToProblem(lastCheck?.Source ?? "rules");
        }

        if (run.IsOutOfTime)
        {
            return Problem.Invalid(
                lastCheck?.Source ?? "rules",
                $"Patterns took longer than the limit of {Wording.Number(run.Limits.PatternMilliseconds)} ms allows. "
                    + "Simplify this one."
            );
        }

        if (report.Count > 0)
        {
            return report.ToProblem();
        }

        return validated as JsonMap ?? JsonMap.Empty;
    }

    /// <summary>Whether an `array` or `list` rule limits the validated data to the children that have rules.</summary>
    private static bool Prunes(RuleNode node, FieldRules rules, JsonData? value)
    {
        if (!rules.Has(FieldTraits.Prunes) || value is null || value.IsNull)
        {
            return false;
        }

        return node.Named.Count > 0 || (node.Star is not null && value is JsonContainer { Count: > 0 });
    }

    private static bool KeepsEverything(
        Keep keep,
        RuleNode node,
        JsonContainer? container,
        ReadOnlySpan<KeptChild> children
    )
    {
        if (keep != Keep.RuledChildrenOrRest)
        {
            return keep == Keep.Everything;
        }

        var ruled = node.Star is null ? node.Named.Count : container?.Count ?? 0;
        return KeptChildren.CountExcluded(children) == ruled;
    }

    private void Visit(RuleNode node, int index, JsonData? value, in Scope outer)
    {
        // Most nodes are plain fields, which need none of the bookkeeping for children.
        var runsEverything = outer.ExcludedFrom == NotExcluded && run.Options.Selects is null;
        if (runsEverything && node is { HasChildren: false, Rules: { } rules })
        {
            var stays = RunChecks(rules, value, isSelected: true, outer.Order ?? rules.Position);
            Remember(index, value, isExcluded: !stays);
            return;
        }

        VisitAny(node, index, value, outer);
    }

    private void VisitAny(RuleNode node, int index, JsonData? value, in Scope outer)
    {
        var keep = outer.Keep == Keep.Everything ? Keep.Everything : Keep.RuledChildren;
        var excludedFrom = outer.ExcludedFrom;
        var isExcluded = false;
        if (node.Rules is { } rules && rules.Turn < outer.ExcludedFrom)
        {
            var isSelected = run.Options.Selects?.Invoke(field.Path) != false;
            run.Budget.Spend(2);
            isExcluded = !RunChecks(rules, value, isSelected, outer.Order ?? rules.Position);
            if (isExcluded)
            {
                excludedFrom = rules.Turn;
            }

            if (isSelected && keep != Keep.Everything)
            {
                keep = Prunes(node, rules, value) ? Keep.RuledChildrenOrRest : Keep.Everything;
            }
        }

        var validated = keep == Keep.Everything ? value : null;
        if (node.HasChildren)
        {
            validated = VisitChildren(node, value, new Scope(excludedFrom, outer.Order, keep));
        }

        Remember(index, validated, isExcluded);
    }

    private void Remember(int index, JsonData? validated, bool isExcluded)
    {
        if (isExcluded)
        {
            kept.Add(new KeptChild(index, null));
        }
        else if (validated is not null)
        {
            kept.Add(new KeptChild(index, validated));
        }
    }

    private JsonData? VisitChildren(RuleNode node, JsonData? value, in Scope scope)
    {
        var container = value as JsonContainer;
        var firstChild = kept.Count;
        run.Budget.Spend(1 + node.StepsToFindNamed);
        field.Enter(container);
        if (node.Star is not null && container is not null)
        {
            VisitEntries(node, node.Star, container, scope with { Order = scope.Order ?? node.Star.Position });
        }

        VisitNamed(node, container, scope);
        field.Leave();

        var children = CollectionsMarshal.AsSpan(kept)[firstChild..];
        var keepsEverything = KeepsEverything(scope.Keep, node, container, children);
        var validated = keepsEverything ? value : null;
        if (container is not null)
        {
            validated = KeptChildren.Build(container, children, keepsEverything);
        }

        CollectionsMarshal.SetCount(kept, firstChild);
        return validated;
    }

    private void VisitEntries(RuleNode node, RuleNode star, JsonContainer container, in Scope scope)
    {
        run.Budget.Spend(container.Count * (node.Named.Count > 0 ? 2L : 1L));
        for (var index = 0; index < container.Count && !IsStopped; index++)
        {
            var named = node.Named.Count > 0 ? node.Named.GetValueOrDefault(container.KeyAt(index)) : null;
            var child = named is null ? star : Merge(named, star);
            field.MoveTo(index);
            Visit(child, index, container[index], scope);
        }
    }

    private void VisitNamed(RuleNode node, JsonContainer? container, in Scope scope)
    {
        for (var position = 0; position < node.Named.Count && !IsStopped; position++)
        {
            var (name, child) = node.Named.GetAt(position);
            var index = container?.IndexOf(name) ?? -1;
            var wasVisitedByStar = index >= 0 && node.Star is not null;
            if (!wasVisitedByStar)
            {
                field.MoveTo(index, name);
                Visit(child, index, index < 0 ? null : container?[index], scope);
            }
        }
    }

    /// <summary>False where the field is excluded, or patterns ran out of time.</summary>
    private bool RunChecks(FieldRules rules, JsonData? value, bool isSelected, int order)
    {
        field.Load(value, rules);
        var runsImplicit = isSelected && (field.IsPresent || !rules.Has(FieldTraits.Sometimes));
        var isAllowedNull = field.Value.IsNull && rules.Has(FieldTraits.Nullable);
        var runsOrdinary = isSelected && field.IsPresent && !field.Value.IsBlank() && !isAllowedNull;
        var bytes = field.Value.ByteSize;
        var firstFailure = report.Count;
        run.Budget.Spend((rules.Checks.Length / 8) + (bytes >> 6));
        foreach (var check in rules.Checks)
        {
            var role = check.Rule.Role;
            if ((role == RuleRole.Ordinary && !runsOrdinary) || (role == RuleRole.Implicit && !runsImplicit))
            {
                continue;
            }

            // A field's rules nearly always share their path, and comparing costs less than storing.
            if (field.Pattern != check.Path)
            {
                field.Pattern = check.Path;
            }

            lastCheck = check;
            run.Budget.Spend(check.Rule.Cost.StepsFor(bytes));
            var passes = check.Test(field);
            if (run.IsOutOfTime)
            {
                return false;
            }

            if (passes)
            {
                continue;
            }

            if (role == RuleRole.Exclusion)
            {
                return false;
            }

            report.Add(field, check, order, firstFailure);
            if (role == RuleRole.Implicit || rules.Has(FieldTraits.Bail))
            {
                break;
            }
        }

        return true;
    }

    /// <summary>The node for a key that is both named and matched by a *.</summary>
    private RuleNode Merge(RuleNode named, RuleNode star)
    {
        mergedNodes ??= [];
        if (mergedNodes.TryGetValue((named, star), out var known))
        {
            return known;
        }

        var merged = RuleNode.Merge(named, star);
        mergedNodes[(named, star)] = merged;

        return merged;
    }

    /// <summary>What a value's parents have settled for it.</summary>
    /// <param name="ExcludedFrom">
    /// Fields whose turn comes after this are skipped, since a parent was excluded then.
    /// </param>
    /// <param name="Order">Inside a wildcard, its place in the form, so that a row's violations stay together.</param>
    private readonly record struct Scope(long ExcludedFrom, int? Order, Keep Keep);
}
