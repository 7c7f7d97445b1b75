using FluentValidation;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Submissions;
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Api.Admin.Listing;

/// <summary>Gives a filter one meaning for lists, bulk actions and exports.</summary>
internal sealed class SelectionResolver(FormCatalog catalog, Limits limits)
{
    public async Task<Result<Selection>> ResolveAsync(
        string key,
        SubmissionFilter filter,
        RequestCulture culture,
        CancellationToken cancel
    )
    {
        var found = await catalog.FindAsync(key, cancel);
        if (found.Failed)
        {
            return found.Problem;
        }

        var facets = await ResolveFacetsAsync(found.Value.Form, filter, cancel);
        if (facets.Failed)
        {
            return facets.Problem;
        }

        var (from, before) = DateFilters.TimesOf(filter, culture);
        var search = TextFolding.Fold(filter.Q ?? "");
        return new Selection(key, search, [.. (filter.Status ?? []).Distinct()], Facets: [], from, before)
        {
            AnyFacets = facets.Value,
            ByWords = filter.Match == SearchMatch.Words,
            Spam = filter.Spam == true,
        };
    }

    /// <summary>The path of a field's sort key.</summary>
    public async Task<Result<string>> ResolveSortAsync(string key, string name, CancellationToken cancel)
    {
        var found = await catalog.FindAsync(key, cancel);
        if (found.Failed)
        {
            return found.Problem;
        }

        var versions = await catalog.GetVersionsAsync(key, found.Value.Form.Version, cancel);
        var fields = versions.SelectMany(form => form.Fields).Where(SubmissionIndex.IsSortable).ToList();
        var path = SubmissionIndex.FacetPath(FieldPath.ParsePattern(name, limits));

        // A date range as a whole goes by its start.
        string[] meanings = [path, $"{path}.start"];
        var known = Array.Find(meanings, meaning => fields.Exists(field => Covers(field, meaning)));
        const string Advice =
            "Send a field of this form that is neither a repeater, nor inside one, nor key-value rows.";
        return known is null
            ? Problem.Invalid("sort", Suggestions.AddTo(Advice, name, fields.Select(ExamplePath)))
            : known;
    }

    private static string ExamplePath(FormField field) =>
        SubmissionIndex.FacetPath(field.Path.Keys)
        + field.Type switch
        {
            FieldType.DateRange => ".start",
            FieldType.KeyValue => ".<key>",
            _ => "",
        };

    private static bool Covers(FormField field, string path)
    {
        var own = SubmissionIndex.FacetPath(field.Path.Keys);
        return field.Type switch
        {
            FieldType.DateRange => path == $"{own}.start" || path == $"{own}.end",
            FieldType.KeyValue => path.StartsWith($"{own}.", StringComparison.Ordinal),
            _ => path == own,
        };
    }

    /// <summary>
    /// Reads a filter's value as a submission's is read, so that "on" finds a ticked box and "2.50" finds 2.5.
    /// </summary>
    private static string AsStored(FormField field, string value)
    {
        var cast = field.Kind.Cast(JsonData.Of(value));
        var single = cast is JsonList { Count: 1 } list ? list[0] : cast;
        return ChoiceKind.TextOf(single) ?? value.Trim();
    }

    private async Task<Result<List<IReadOnlyList<string>>>> ResolveFacetsAsync(
        Form current,
        SubmissionFilter filter,
        CancellationToken cancel
    )
    {
        var facets = new List<IReadOnlyList<string>>();
        var singles = filter.Filter?.Select(entry =>
            KeyValuePair.Create(entry.Key, (IReadOnlyList<string>)[entry.Value])
        )
            ?? [];
        var wanted = singles
            .Concat(filter.FilterAny ?? Enumerable.Empty<KeyValuePair<string, IReadOnlyList<string>>>())
            .ToList();
        if (wanted.Count == 0)
        {
            return facets;
        }

        var versions = await catalog.GetVersionsAsync(current.Key, current.Version, cancel);
        var fields = versions
            .SelectMany(form => form.AllFields)
            .Where(field => field.HasValue && field.Type != FieldType.Repeater)
            .ToList();
        var faults = new Faults(limits.Violations);
        foreach (var (name, values) in wanted)
        {
            var given = values.Where(value => !string.IsNullOrWhiteSpace(value)).ToList();
            var path = SubmissionIndex.FacetPath(FieldPath.ParsePattern(name, limits));
            var field = fields.Find(candidate => Covers(candidate, path));
            if (field is null)
            {
                faults.Add(
                    $"filter.{name}",
                    Suggestions.AddTo("No version of this form has such a field.", name, fields.Select(ExamplePath))
                );
            }
            else if (given.Count > 0)
            {
                facets.Add(given.ConvertAll(value => SubmissionIndex.Facet(path, AsStored(field, value))));
            }
        }

        return faults.Any ? faults.AsInvalidRequest() : facets;
    }
}

internal class SubmissionFilterValidator<T> : DateFilterValidator<T>
    where T : SubmissionFilter
{
    public SubmissionFilterValidator()
    {
        RuleFor(filter => filter.Q)
            .Must(text => text is null || text.EnumerateRunes().Count() <= 100)
            .WithMessage("The limit is 100 characters.")
            .WithoutNul();
        RuleFor(filter => filter.Filter)
            .AtMost(20, "filter")
            .Must((filter, _) => (filter.FilterAny?.Sum(entry => entry.Value.Count) ?? 0) <= 100)
            .WithMessage("The limit is 100 values in all lists.");
    }
}
