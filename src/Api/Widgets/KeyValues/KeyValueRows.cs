using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Validation.Values;
using FormState.Api.Widgets.Repeaters;
using FormState.Contracts.KeyValues;

namespace FormState.Api.Widgets.KeyValues;

internal static class KeyValueRows
{
    private static readonly JsonData Blank = JsonData.Of("");

    public static IReadOnlyList<KeyValueRow> Of(JsonMap entries) => [.. entries.Members.Select(entry => new KeyValueRow { Key = entry.Key, Value = entry.Value })];

    public static Result<KeyValueView> Normalize(IReadOnlyList<KeyValueRow> rows, KeyValueSettings settings, Limits limits)
    {
        var count = Math.Max(rows.Count, Math.Min(settings.MinRows ?? 1, settings.MaxRows ?? int.MaxValue));
        return ToEntries(rows, settings, limits).Select(entries => new KeyValueView
        {
            Rows = [.. Enumerable.Range(0, count).Select(index => index < rows.Count ? rows[index] : null).Select(row => new KeyValueRow
            {
                Id = string.IsNullOrEmpty(row?.Id) ? RowIds.New() : row.Id,
                Key = row?.Key ?? "",
                Value = row?.Value ?? Blank,
            })],
            Entries = entries,
        });
    }

    public static Result<JsonMap> ToEntries(IReadOnlyList<KeyValueRow> rows, KeyValueSettings settings, Limits limits)
    {
        var (faults, entries) = (new Faults(limits.Violations), new OrderedDictionary<string, JsonData>());
        if (rows.Count > settings.MaxRows)
        {
            faults.Add("rows", $"Keep at most {Wording.Count(settings.MaxRows.Value, "row")}.", "max");
        }

        foreach (var (index, row) in rows.Index())
        {
            var (key, empty) = (ValueFacts.Trim(row.Key ?? ""), row.Value.IsEmpty());
            Refuse(key.Length == 0 && !empty, "key", "required", "Enter a key for this value.");
            if (key.Length > 0)
            {
                Refuse(settings.PreventDuplicateKeys != false && entries.ContainsKey(key), "key", "distinct", "Enter a key that no earlier row has.");
                Refuse(settings.AllowEmptyValues == false && empty, "value", "required", "Enter a value for this key.");
                entries[key] = row.Value ?? Blank;
            }

            void Refuse(bool wrong, string member, string rule, string message) =>
                _ = wrong ? faults.Add(FormattableString.Invariant($"rows.{index}.{member}"), message, rule) : faults;
        }

        return faults.Any ? faults.AsValidationFailure() : JsonMap.Of(entries.Select(entry => (entry.Key, entry.Value)));
    }
}
