using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;

namespace FormState.Core.Forms.Values;

/// <summary>
/// Gives each sent value to the field that its name leads to, and nests them as the form does. A name that reaches
/// into a field is understood or refused. One that the form lacks is passed over.
/// </summary>
/// <param name="isPatch">The values will be merged into stored ones, so a null or a deleted row is passed on.</param>
internal sealed class FieldBinder(Limits limits, Faults faults, bool isPatch = false)
{
    private readonly Dictionary<IReadOnlyList<FormField>, ILookup<string, FormField>> byFirstKey = [];

    /// <summary>The values for a JSON object whose keys may be flat names.</summary>
    public static Result<JsonMap> Bind(Form form, JsonMap json, Limits limits, bool isPatch = false)
    {
        var faults = new Faults(limits.Violations);
        var sent = new SentFields(limits, faults);
        sent.AddMembers(json);
        var values = new FieldBinder(limits, faults, isPatch).Bind(form, sent.All);
        return faults.Any ? faults.AsValidationFailure() : values;
    }

    public JsonMap Bind(Form form, IEnumerable<SentField> sent) => BindRow(form.Fields, sent, []);

    private JsonMap BindRow(IReadOnlyList<FormField> fields, IEnumerable<SentField> sent, string[] rowPath)
    {
        Work.Spend(10, bytes: 100);
        var row = new Row(IndexOf(fields), rowPath);
        foreach (var entry in sent.TakeWhile(_ => !faults.Truncated))
        {
            Route(entry, row);
        }

        return JsonMerge.Nest(
            row.Sent.Select(pair => (pair.Key.Keys, BindField(pair.Key, pair.Value, rowPath))).ToList()
        );
    }

    private ILookup<string, FormField> IndexOf(IReadOnlyList<FormField> fields)
    {
        if (!byFirstKey.TryGetValue(fields, out var index))
        {
            index = fields.Where(field => field.HasValue).ToLookup(field => field.Keys[0]);
            byFirstKey[fields] = index;
        }

        return index;
    }

    private void Route(SentField entry, Row row)
    {
        Work.Spend(8 + entry.Keys.Length);
        if (TryRoute(entry, row))
        {
            return;
        }

        // A key may hold several, as rooms[0][size.width] does.
        var keys = FrameworkNames.Respell(entry.Keys, row.Fields, limits);
        if (!keys.SequenceEqual(entry.Keys))
        {
            TryRoute(entry with { Keys = keys }, row);
        }
    }

    /// <summary>False where the name is none of the row's.</summary>
    private bool TryRoute(SentField entry, Row row)
    {
        foreach (var field in row.Fields[entry.Keys[0]])
        {
            var shared = entry.Keys.AsSpan().CommonPrefixLength(field.Keys);
            Work.Spend(1 + (shared / 2));
            if (shared == field.Keys.Length)
            {
                row.Add(field, entry.Skip(shared));
                return true;
            }

            if (shared == entry.Keys.Length)
            {
                RouteGroup(entry, row);
                return true;
            }

            // After "guest", neither [] nor a bracket that never closes can lead to guest.name.
            if (entry.Keys[shared] is FieldPath.Append or ['[', ..] && !TypedText.IsBlank(entry.Value))
            {
                RefuseGroup(entry.Keys[..shared], row);
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes a value whose name is the start of fields' names, as "guest" is of "guest.name".</summary>
    private void RouteGroup(SentField entry, Row row)
    {
        if (entry.Value is JsonMap members)
        {
            foreach (var (key, value) in members.Members)
            {
                Route(new SentField([.. entry.Keys, key], value), row);
            }
        }
        else if (entry.Value.IsNull && isPatch)
        {
            foreach (var field in row.Fields[entry.Keys[0]].Where(field => field.Keys.AsSpan().StartsWith(entry.Keys)))
            {
                Work.Spend(3, bytes: 48);
                row.Add(field, new SentField([], JsonData.Null));
            }
        }
        else if (!TypedText.IsBlank(entry.Value))
        {
            RefuseGroup(entry.Keys, row);
        }
    }

    private void RefuseGroup(string[] keys, Row row) =>
        faults.Add(
            [.. row.Path, .. keys],
            "group",
            [],
            "This name is a group of fields. Send each under its own name."
        );

    private JsonData BindField(FormField field, List<SentField> sent, string[] rowPath)
    {
        var isWhole = sent is [{ Keys: [] }];
        if (isWhole && field.Type != FieldType.Repeater)
        {
            return sent[0].Value;
        }

        string[] path = [.. rowPath, .. field.Keys];
        if (field.Type == FieldType.Repeater)
        {
            return isWhole ? BindWholeRepeater(field, sent[0].Value, path) : BindRows(field, sent, path);
        }

        if (field.Type == FieldType.DateRange && sent.Exists(IsUnknownEnd))
        {
            faults.Add(path, "group", [], "A range has only a start and an end.", field.Label);
        }

        return FieldTree.Nest(field.Type == FieldType.KeyValue ? SentRows.NumberAppended(sent) : sent, path, faults);
    }

    private static bool IsUnknownEnd(SentField entry) =>
        entry.Keys is [not ("start" or "end" or FieldPath.Append), ..] && !TypedText.IsBlank(entry.Value);

    private JsonData BindWholeRepeater(FormField repeater, JsonData value, string[] path)
    {
        // What is no rows, or far too many, is left for the field's own check to refuse.
        if (value is not JsonContainer rows || rows.Count > limits.Rows)
        {
            return value;
        }

        if (rows is JsonMap)
        {
            return BindRows(repeater, [new SentField([], rows)], path);
        }

        return new JsonList(
            SentLists
                .Rows(rows)
                .Select(row => BindOneRow(repeater, [new SentField([], row.Value)], [.. path, row.Key]))
                .OfType<JsonData>()
        );
    }

    private JsonData BindRows(FormField repeater, List<SentField> sent, string[] path)
    {
        // A blank beside the rows only says that the list may be empty.
        var given = sent.FindAll(entry =>
            entry.Keys is not ([] or [FieldPath.Append]) || !TypedText.IsBlank(entry.Value)
        );
        if (isPatch && given.Exists(entry => entry.Keys is [FieldPath.Append, ..]))
        {
            faults.Add(
                path,
                "row",
                [],
                "In a patch, name a row by its position, or send the whole list.",
                repeater.Label
            );
        }

        var rows = new List<(string, JsonData)>();
        foreach (
            var row in SentRows
                .NumberAppended(given)
                .SelectMany(SentRows.Spread)
                .GroupBy(entry => entry.Keys.FirstOrDefault())
        )
        {
            if (row.Key is null)
            {
                FieldTree.ReportClash(path, faults);
            }
            else if (!row.All(FrameworkNames.IsRowIndex))
            {
                var value = BindOneRow(repeater, [.. row.Select(entry => entry.Skip(1))], [.. path, row.Key]);
                if (value is not null || isPatch)
                {
                    rows.Add((row.Key, value ?? JsonData.Null));
                }
            }
        }

        return given.Count == 0 && sent is not [{ Value: JsonMap }] ? JsonList.Empty : JsonMap.Of(rows);
    }

    /// <summary>Whether each key is a plain field's whole name, as in most rows that come as JSON.</summary>
    private static bool IsBound(JsonMap row, ILookup<string, FormField> fields) =>
        row.Members.All(member =>
            fields[member.Key].FirstOrDefault() is { Keys.Length: 1, Type: not FieldType.Repeater }
        );

    /// <summary>Null for a row that is marked as deleted.</summary>
    private JsonData? BindOneRow(FormField repeater, List<SentField> sent, string[] path)
    {
        Work.Spend(4);
        if (sent is [{ Keys: [], Value: not JsonMap } only])
        {
            return only.Value;
        }

        var fields = IndexOf(repeater.Children);
        Work.Spend(sent.Sum(entry => 3L + ((entry.Value as JsonMap)?.Count ?? 0)));
        if (sent is [{ Keys: [], Value: JsonMap whole }] && IsBound(whole, fields))
        {
            return whole;
        }

        var cells = new List<SentField>();
        foreach (var entry in sent)
        {
            if (entry.Keys.Length > 0)
            {
                cells.Add(entry);
            }
            else if (entry.Value is JsonMap members)
            {
                cells.AddRange(members.Members.Select(member => new SentField([member.Key], member.Value)));
            }
            else if (!TypedText.IsBlank(entry.Value))
            {
                FieldTree.ReportClash(path, faults);
            }
        }

        var isDeleted = cells.Exists(cell => FrameworkNames.DeletesRow(cell) && !fields.Contains(cell.Keys[0]));
        return isDeleted ? null : BindRow(repeater.Children, cells, path);
    }

    /// <summary>The form itself or one row of a repeater, with what was sent for each of its fields.</summary>
    /// <param name="Fields">By their first key.</param>
    private sealed record Row(ILookup<string, FormField> Fields, string[] Path)
    {
        public OrderedDictionary<FormField, List<SentField>> Sent { get; } = [];

        public void Add(FormField field, SentField entry)
        {
            if (!Sent.TryGetValue(field, out var entries))
            {
                entries = [];
                Sent[field] = entries;
            }

            entries.Add(entry);
        }
    }
}
