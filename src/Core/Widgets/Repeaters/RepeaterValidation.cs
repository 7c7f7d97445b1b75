using FormState.Contracts.Repeaters;
using FormState.Contracts.Validation;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Widgets.Repeaters;

/// <summary>Validates a repeater's plain rows, and reports each violation under its row's id.</summary>
internal static class RepeaterValidation
{
    public static Result<ValidatedRows> Validate(
        ValidateRepeaterRequest request,
        RequestCulture culture,
        RuleSetCache cache,
        Limits limits
    )
    {
        var name = string.IsNullOrWhiteSpace(request.Name) ? "items" : request.Name;
        if (DottedPath.Split(name, limits.Depth) is not { } keys || keys.Any(key => key is "" or PathPattern.Star))
        {
            return Problem.Invalid("name", "Send a name or dotted path, with no * and no empty part.");
        }

        var rules = cache.Get(request, [.. keys, PathPattern.Star]);
        if (rules.Failed)
        {
            return rules.Problem;
        }

        var view = Repeater.Mutate(Validated.Member(request.State), [], limits);
        if (view.Failed)
        {
            return view.Problem;
        }

        var rows =
            request.Trim == true
                ? [.. view.Value.Values.Select(row => row.Map(ValueFacts.Trimmed))]
                : view.Value.Values;
        var items = view.Value.State.Items ?? [];
        var options = RunOptions.From(request, culture, $"{name}.*") with
        {
            PublicPath = path => WithIds(path, keys.Length, items),
        };
        var validated = rules.Value.Validate(JsonMerge.Nest([(keys, new JsonList(rows))]), options, limits);
        return validated.Failed
            ? validated.Problem
            : new ValidatedRows { Values = rows, Skipped = rules.Value.Skipped };
    }

    /// <summary>
    /// Puts ids in place of the rows' positions: variants.0.sizes.1.name becomes variants.red.sizes.xl.name.
    /// </summary>
    /// <param name="firstRowDepth">Where the path has the position of the top row.</param>
    private static string[] WithIds(string[] path, int firstRowDepth, IReadOnlyList<RepeaterItem> items)
    {
        string[] withIds = [.. path];
        for (var depth = firstRowDepth; depth < path.Length; depth += 2)
        {
            if (items.ElementAtOrDefault(JsonList.PositionOf(path[depth])) is not { Id: { } id } item)
            {
                break;
            }

            withIds[depth] = id;
            var child = path.ElementAtOrDefault(depth + 1) ?? "";
            items = item.Children?.GetValueOrDefault(child) ?? [];
        }

        return withIds;
    }
}
