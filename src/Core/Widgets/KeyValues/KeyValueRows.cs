using FormState.Contracts.KeyValues;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation.Values;
using FormState.Core.Widgets.Repeaters;

namespace FormState.Core.Widgets.KeyValues;

/// <summary>Key-value rows as they are edited, and the object that they are saved as.</summary>
internal static class KeyValueRows
{
    private static readonly JsonData Blank = JsonData.Of("");

    public static IReadOnlyList<KeyValueRow> FromEntries(JsonMap entries) =>
        [.. entries.Members.Select(entry => new KeyValueRow { Key = entry.Key, Value = entry.Value })];

    /// <summary>How many rows are shown even when they are blank.</summary>
    public static int MinShownRows(KeyValueSettings settings) =>
        Math.Min(settings.MinRows ?? 1, settings.MaxRows ?? int.MaxValue);

    public static Result<KeyValueView> Normalize(
        IReadOnlyList<KeyValueRow> rows,
        KeyValueSettings settings,
        LocaleData locale,
        Limits limits
    )
    {
        var entries = ToEntries(rows, settings, locale, limits);
        if (entries.Failed)
        {
            return entries.Problem;
        }

        var blankRows = Enumerable.Repeat(new KeyValueRow(), Math.Max(0, MinShownRows(settings) - rows.Count));
        return new KeyValueView { Rows = [.. rows.Concat(blankRows).Select(Complete)], Entries = entries.Value };
    }

    public static Result<JsonMap> ToEntries(
        IReadOnlyList<KeyValueRow> rows,
        KeyValueSettings settings,
        LocaleData locale,
        Limits limits
    )
    {
        Work.Spend(6 + rows.Sum(row => 6L + ((row.Key?.Length ?? 0) / 8)));
        var faults = new Faults(limits.Violations);
        var phrases = locale.Phrases;
        if (rows.Count > settings.MaxRows)
        {
            faults.Add("rows", phrases.Format("keepRows", locale.Count("row", settings.MaxRows.Value)), "max");
        }

        var entries = new OrderedDictionary<string, JsonData>();
        foreach (var (index, row) in rows.Index())
        {
            var key = TypedText.Trim(row.Key ?? "");
            var hasValue = !row.Value.IsEmpty();
            if (key.Length == 0)
            {
                if (hasValue)
                {
                    faults.Add(PathOf(index, "key"), phrases["hint.key_value.key"], "required");
                }

                continue;
            }

            if (settings.PreventDuplicateKeys != false && entries.ContainsKey(key))
            {
                faults.Add(PathOf(index, "key"), phrases["hint.key_value.distinct"], "distinct");
            }

            if (settings.AllowEmptyValues == false && !hasValue)
            {
                faults.Add(PathOf(index, "value"), phrases["hint.key_value.value"], "required");
            }

            entries[key] = row.Value ?? Blank;
        }

        return faults.Any
            ? faults.AsValidationFailure(phrases)
            : JsonMap.Of(entries.Select(entry => (entry.Key, entry.Value)));
    }

    public static string PathOf(int row, string member) => FormattableString.Invariant($"rows.{row}.{member}");

    private static KeyValueRow Complete(KeyValueRow row) =>
        new()
        {
            Id = string.IsNullOrEmpty(row.Id) ? RowIds.New() : row.Id,
            Key = row.Key ?? "",
            Value = row.Value ?? Blank,
        };
}
