using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Localization;
using FormState.Api.Validation;
using FormState.Api.Validation.Values;
using FormState.Contracts.Repeaters;
using FormState.Contracts.Validation;

namespace FormState.Api.Widgets.Repeaters;

/// <summary>Validates a repeater's plain rows, and reports each violation under its row's id.</summary>
internal static class RepeaterValidation
{
    public static Result<ValidatedRows> Validate(ValidateRepeaterRequest request, Viewer viewer, RuleSetCache cache, Limits limits)
    {
        var name = string.IsNullOrWhiteSpace(request.Name) ? "items" : request.Name;
        if (DottedPath.Split(name, limits.Depth) is not { } keys || keys.Any(key => key is "" or "*"))
        {
            return Problem.Invalid("name", "Send a name or dotted path, with no * and no empty part.");
        }

        var (rules, view) = (cache.Get(request.Rules!, [.. keys, "*"]), Repeater.Mutate(request.State!, [], limits));
        if (rules.Failed || view.Failed)
        {
            return (rules.Problem ?? view.Problem)!;
        }

        var rows = request.Trim == true ? [.. view.Value.Values.Select(row => (JsonMap)row.Trimmed())] : view.Value.Values;
        var data = (JsonMap)Enumerable.Reverse(keys).Aggregate((JsonData)new JsonList(rows), (inner, key) => JsonMap.Of((key, inner)));
        var options = ValidationEndpoints.OptionsOf(request, viewer, $"{name}.*") with { PublicPath = path => WithIds(path, keys.Length, view.Value.State.Items) };
        return rules.Value.Validate(data, options, limits).Select(_ => new ValidatedRows { Values = rows });
    }

    private static string[] WithIds(string[] path, int depth, IReadOnlyList<RepeaterItem>? items)
    {
        string[] withIds = [.. path];
        for (; depth < path.Length && JsonList.PositionOf(path[depth]) is >= 0 and var index && index < items?.Count; depth += 2)
        {
            withIds[depth] = items[index].Id!;
            items = depth + 1 < path.Length ? items[index].Children?.GetValueOrDefault(path[depth + 1]) : null;
        }

        return withIds;
    }
}
