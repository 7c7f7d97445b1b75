using System.Runtime.InteropServices;
using FormState.Api.Http.Errors;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Rules;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation;

/// <summary>Walks the data and the rule tree together, once: it runs the checks and builds the validated data.</summary>
internal sealed class RuleWalker(ValidationRun run)
{
    private const long NotExcluded = long.MaxValue;

    private readonly Field field = new(run);
    private readonly ViolationReport report = new(run);

    // What each open container keeps of its children. A null value is an excluded child.
    private readonly List<(int Index, JsonData? Value)> kept = [];
    private Dictionary<(RuleNode, RuleNode), RuleNode>? merged;
    private string? exhaustedAt;

    private bool Stopped => run.Exhausted is not null || report.IsFull;

    public Result<JsonMap> Run()
    {
        var validated = VisitChildren(run.Rules.Root, run.Data, new Place(NotExcluded, null, Whole: false));
        return run.Exhausted is { } budget ? Problem.Invalid(exhaustedAt ?? "rules", budget)
            : report.Any ? report.ToProblem()
            : (JsonMap?)validated ?? JsonMap.Empty;
    }

    private void Visit(RuleNode node, JsonContainer? parent, int index, string? name, Place place)
    {
        var value = index < 0 ? null : parent![index];
        var (excluded, hasChildren) = (false, node.Named.Count > 0 || node.Star is not null);
        field.Enter(parent, index, name);
        if (node.Rules is { } rules && rules.Turn < place.ExcludedFrom)
        {
            var selected = run.Options.Selects?.Invoke(field.Path) != false;
            excluded = !RunChecks(rules, value, selected, place.Order ?? rules.Position);
            var prunes = hasChildren && rules.Has(FieldTraits.Prunes) && value is { IsNull: false } && (node.Named.Count > 0 || value is JsonContainer { Count: > 0 });
            place = place with { ExcludedFrom = excluded ? rules.Turn : place.ExcludedFrom, Whole = place.Whole || (selected && !prunes) };
            // A parent whose ruled children are all excluded is kept whole, without them.
            place = place with { WholeIfAllExcluded = selected && prunes };
        }
        else
        {
            place = place with { WholeIfAllExcluded = false };
        }

        var result = hasChildren ? VisitChildren(node, value, place) : place.Whole ? value : null;
        field.Leave();
        if (excluded || result is not null)
        {
            kept.Add((index, excluded ? null : result));
        }
    }

    private JsonData? VisitChildren(RuleNode node, JsonData? value, Place place)
    {
        var (container, first) = (value as JsonContainer, kept.Count);
        if (node.Star is { } star && container is not null)
        {
            var inRow = place with { Order = place.Order ?? star.Position };
            for (var index = 0; index < container.Count && !Stopped; index++)
            {
                Visit(node.Named.Count > 0 && node.Named.TryGetValue(container.KeyAt(index), out var named) ? Merge(named, star) : star, container, index, null, inRow);
            }
        }

        for (var position = 0; position < node.Named.Count && !Stopped; position++)
        {
            var (name, child) = node.Named.GetAt(position);
            var index = container?.IndexOf(name) ?? -1;
            if (index < 0 || node.Star is null)
            {
                Visit(child, container, index, name, place);
            }
        }

        var children = CollectionsMarshal.AsSpan(kept)[first..];
        var whole = place.Whole || (place.WholeIfAllExcluded && KeptChildren.AllExcluded(children, node.Star is null ? node.Named.Count : container?.Count ?? 0));
        var result = container is null ? whole ? value : null : KeptChildren.Of(container, children, whole);
        CollectionsMarshal.SetCount(kept, first);
        return result;
    }

    /// <summary>False where the field is excluded.</summary>
    private bool RunChecks(FieldRules rules, JsonData? value, bool selected, int order)
    {
        field.Hold(value, rules);
        var runsImplicit = selected && (value is not null || !rules.Has(FieldTraits.Sometimes));
        var runsOrdinary = selected && value is not null && !value.IsBlank() && !(value.IsNull && rules.Has(FieldTraits.Nullable));
        var (work, firstFailure) = (runsOrdinary ? value!.ByteSize : 0, report.Count);
        foreach (var check in rules.Checks)
        {
            var role = check.Rule.Role;
            if (role == RuleRole.Ordinary ? !runsOrdinary : role == RuleRole.Implicit && !runsImplicit)
            {
                continue;
            }

            field.Pattern = check.Path;
            if (run.Spend(work) && check.Test(field) && run.Exhausted is null)
            {
                continue;
            }

            if (run.Exhausted is not null || role == RuleRole.Exclusion)
            {
                exhaustedAt = run.Exhausted is null ? null : check.Source;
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

    private RuleNode Merge(RuleNode named, RuleNode star)
    {
        if (!(merged ??= []).TryGetValue((named, star), out var node))
        {
            var steps = 0L;
            merged[(named, star)] = node = RuleNode.Merge(named, star, ref steps);
            run.SpendSteps(4 * steps);
        }

        return node;
    }

    /// <param name="ExcludedFrom">Fields whose turn comes after this are skipped, since a parent was excluded then.</param>
    /// <param name="Order">Inside a wildcard, its place in the form, so that a row's violations stay together.</param>
    /// <param name="Whole">The value is validated data with all that it holds.</param>
    private readonly record struct Place(long ExcludedFrom, int? Order, bool Whole, bool WholeIfAllExcluded = false);
}
