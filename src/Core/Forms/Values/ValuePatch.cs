using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Forms.Values;

/// <summary>
/// Applies a JSON merge patch to a form's values. Unlike in RFC 7396, an object that meets a list changes the entries
/// at its keys, so that correcting rooms.1.beds leaves the other rows alone.
/// </summary>
internal sealed class ValuePatch(Faults faults)
{
    /// <summary>The values that the definition has, with the patch applied.</summary>
    /// <param name="sent">Its keys may be flat names, such as "rooms[1][beds]".</param>
    public static Result<JsonMap> Apply(Form form, JsonMap values, JsonMap sent, NumberReader numbers, Limits limits)
    {
        var bound = FieldBinder.Bind(form, sent, limits, isPatch: true);
        if (bound.Failed)
        {
            return bound.Problem;
        }

        var patch = FormValues.SettleNumbers(form.Fields, bound.Value, numbers);
        var faults = new Faults(limits.Violations);
        var merged = new ValuePatch(faults).MergeRow(form.Fields, values, patch, []);
        return faults.Any ? faults.AsValidationFailure() : merged;
    }

    /// <summary>Whether the keys give whole rows for a list that has none: ids, or positions from 0 on.</summary>
    private static bool StartsList(JsonMap rows) =>
        rows.Members.All(row => row.Key != "*" && JsonList.PositionOf(row.Key) < rows.Count);

    private JsonMap MergeRow(IReadOnlyList<FormField> fields, JsonData? row, JsonMap patch, string[] rowPath)
    {
        var values = new List<(string[], JsonData)>();
        foreach (var field in fields)
        {
            var stored = field.ValueIn(row);
            var value = field.ValueIn(patch) switch
            {
                null => stored,
                { IsNull: true } => null,
                JsonMap parts => MergeParts(field, stored, parts, [.. rowPath, .. field.Keys]),
                var whole => whole,
            };
            if (value is not null)
            {
                values.Add((field.Keys, value));
            }
        }

        return JsonMerge.Nest(values);
    }

    private JsonData MergeParts(FormField field, JsonData? stored, JsonMap parts, string[] path)
    {
        var holdsList = field.HoldsList;
        var hasEntries = stored is JsonList { Count: > 0 } && (holdsList || field.Type == FieldType.KeyValue);
        var hasNone = stored is { IsNull: true } or JsonList { Count: 0 };
        if (hasEntries || (holdsList && hasNone && !StartsList(parts)))
        {
            return MergeEntries(field, stored as JsonList ?? JsonList.Empty, parts, path);
        }

        var map = stored as JsonMap ?? JsonMap.Empty;
        Work.SpendOnEach(map.Count + parts.Count, steps: 6, bytes: 100);
        var changes = parts.Members.Select(part =>
            (part.Key, MergeEntry(field, map.Find(part.Key), part.Value, [.. path, part.Key]))
        );
        return map.With(changes).Without(key => parts.Find(key)?.IsNull == true);
    }

    private JsonList MergeEntries(FormField field, JsonList stored, JsonMap changes, string[] path)
    {
        Work.SpendOnEach(stored.Count + changes.Count, steps: 2, bytes: 16);
        JsonData?[] entries = [.. stored.Values];
        foreach (var (key, change) in changes.Members)
        {
            var index = stored.IndexOf(key);
            if (index < 0)
            {
                var message =
                    $"There is no such row. The list has {Wording.Count(stored.Count, "row")}, counted from 0. "
                    + "To add one, send the whole list.";
                faults.Add([.. path, key], "row", [], message, field.Label);
                continue;
            }

            entries[index] = change.IsNull ? null : MergeEntry(field, stored[index], change, [.. path, key]);
        }

        return new JsonList(entries.OfType<JsonData>());
    }

    private JsonData MergeEntry(FormField field, JsonData? stored, JsonData change, string[] path) =>
        field.Type == FieldType.Repeater && change is JsonMap cells
            ? MergeRow(field.Children, stored, cells, path)
            : JsonMerge.Merge(stored, change);
}
