using FluentValidation;
using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Fields;
using FormState.Api.Forms.Submissions;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Localization;
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;

namespace FormState.Api.Admin.Listing;

/// <summary>Gives a filter one meaning for lists, bulk actions and exports.</summary>
internal sealed class SelectionResolver(FormCatalog catalog, Limits limits)
{
    /// <summary>The selection, and the form's current version.</summary>
    public async Task<Result<(Selection Selection, int Version)>> ResolveAsync(string key, SubmissionFilter filter, Viewer viewer)
    {
        var found = await catalog.FindAsync(key);
        if (found.Failed)
        {
            return found.Problem;
        }

        var (faults, facets, version) = (new Faults(limits.Violations), new List<string>(), found.Value.Form.Version);
        var fields = filter.Filter is { Count: > 0 } ? (await catalog.VersionsAsync(key, version)).SelectMany(form => form.AllFields).Where(field => field.Type != FieldType.Repeater).ToList() : [];
        foreach (var (name, value) in filter.Filter ?? new Dictionary<string, string>())
        {
            var path = SubmissionIndex.FacetPath(name.Split('.'));
            if (fields.Find(field => Covers(field, path)) is not { } field)
            {
                faults.Add($"filter.{name}", $"No version of this form has such a field. {Wording.Suggest(name, fields.Select(ExamplePath))}");
            }
            else if (!string.IsNullOrWhiteSpace(value))
            {
                // Read as a submission's value is, so that "on" finds a ticked box and "2.50" finds 2.5.
                var cast = field.Kind.Cast(JsonData.Of(value));
                facets.Add(SubmissionIndex.Facet(path, ChoiceKind.TextOf(cast is JsonList { Count: 1 } list ? list[0] : cast) ?? value.Trim()));
            }
        }

        var (from, before) = DateFilters.TimesOf(filter, viewer);
        var search = SubmissionIndex.Fold(filter.Q ?? "").Trim();
        return faults.Any ? faults.AsInvalidRequest() : (new Selection(key, search, [.. (filter.Status ?? []).Distinct()], facets, from, before), version);
    }

    private static string ExamplePath(FormField field) => SubmissionIndex.FacetPath(field.Path.Keys) + field.Type switch { FieldType.DateRange => ".start", FieldType.KeyValue => ".<key>", _ => "" };

    private static bool Covers(FormField field, string path) => SubmissionIndex.FacetPath(field.Path.Keys) is var own && field.Type switch
    {
        FieldType.DateRange => path == $"{own}.start" || path == $"{own}.end",
        FieldType.KeyValue => path.StartsWith($"{own}.", StringComparison.Ordinal),
        _ => path == own,
    };
}

internal class SubmissionFilterValidator<T> : DateFilterValidator<T>
    where T : SubmissionFilter
{
    public SubmissionFilterValidator()
    {
        RuleFor(filter => filter.Q).Must(text => !(text?.EnumerateRunes().Count() > 100)).WithMessage("The limit is 100 characters.").WithoutNul();
        RuleFor(filter => filter.Filter).AtMost(20, "filter");
    }
}
