using FormState.Contracts.Admin;
using FormState.Core.Input;

namespace FormState.Api.Admin.Audit;

internal static class AuditedFilter
{
    private const string Withheld = "(withheld)";

    /// <summary>
    /// A filter without the texts that were looked for. They are someone's values, and would outlive a deletion.
    /// </summary>
    public static JsonMap From(SubmissionFilter? filter)
    {
        if (filter is null)
        {
            return JsonMap.Empty;
        }

        var withoutTexts = filter with
        {
            Q = string.IsNullOrEmpty(filter.Q) ? null : Withheld,
            Filter = filter.Filter?.ToDictionary(field => field.Key, _ => Withheld),
            FilterAny = filter.FilterAny?.ToDictionary(field => field.Key, IReadOnlyList<string> (_) => [Withheld]),
        };
        return JsonFormats.ToMap(withoutTexts);
    }
}
