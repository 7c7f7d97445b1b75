using FormState.Api.Http;
using FormState.Contracts.Admin;

namespace FormState.Api.Admin.Audit;

internal static class AuditedFilter
{
    private const string Withheld = "(withheld)";

    /// <summary>A filter without the texts that were looked for. They are someone's values, and would outlive a deletion.</summary>
    public static JsonData Of(SubmissionFilter? filter) => filter is null ? JsonMap.Empty : JsonMap.Parse(JsonFormats.Serialize(filter with
    {
        Q = string.IsNullOrEmpty(filter.Q) ? null : Withheld,
        Filter = filter.Filter?.ToDictionary(field => field.Key, _ => Withheld),
    }));
}
