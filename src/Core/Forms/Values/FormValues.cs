using System.Text.Json;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Values;

internal static class FormValues
{
    public static JsonMap Defaults(Form form) => Collect(form.Fields, field => field.Default);

    /// <summary>
    /// Turns texts into numbers where only their locale says what they mean. A draft outlives the request that knew it.
    /// </summary>
    public static JsonMap SettleNumbers(IReadOnlyList<FormField> fields, JsonData row, NumberReader numbers) =>
        MapNumbers(fields, row, (kind, value) =>
        {
            var read = kind.Cast(value, numbers);
            return read.Kind == JsonValueKind.Number && !read.IsSameAs(kind.Cast(value)) ? read : value;
        });

    /// <summary>The values with each of a number field changed, rows included.</summary>
    public static JsonMap MapNumbers(
        IReadOnlyList<FormField> fields,
        JsonData row,
        Func<NumberKind, JsonData, JsonData> change
    ) => Collect(fields, field => MapNumbers(field, field.ValueIn(row), change));

    /// <summary>The values as they were typed, but with the server's own for calculated and fixed fields.</summary>
    /// <param name="read">The same row in a <see cref="FormReading"/>.</param>
    public static JsonMap WithFixed(IReadOnlyList<FormField> fields, JsonData typed, JsonData? read) =>
        Collect(fields, field => WithFixed(field, field.ValueIn(typed), field.ValueIn(read)));

    /// <summary>The text of each calculated value, by its dotted path.</summary>
    public static Dictionary<string, string> CalculatedDisplays(Form form, JsonMap values, DisplayContext context)
    {
        var displays = new Dictionary<string, string>();
        AddCalculatedDisplays(displays, form.Fields, values, context, prefix: "");
        return displays;
    }

    /// <summary>Each value with its field, rows included.</summary>
    public static IEnumerable<(FormField Field, JsonData Value)> Leaves(IReadOnlyList<FormField> fields, JsonData row)
    {
        foreach (var field in fields)
        {
            var value = field.ValueIn(row);
            if (field.Type == FieldType.Repeater && value is JsonContainer rows)
            {
                foreach (var leaf in rows.Values.SelectMany(each => Leaves(field.Children, each)))
                {
                    yield return leaf;
                }
            }
            else if (value is { IsNull: false })
            {
                yield return (field, value);
            }
        }
    }

    public static List<Guid> FileIds(Form form, JsonMap values)
    {
        var ids = new List<Guid>();
        foreach (var (field, value) in Leaves(form.Fields, values))
        {
            if (!field.HoldsFiles)
            {
                continue;
            }

            foreach (var entry in (value as JsonContainer)?.Values ?? [value])
            {
                Work.Spend(2);
                if (Guid.TryParse(entry.AsString, out var id))
                {
                    ids.Add(id);
                }
            }
        }

        return [.. ids.Distinct()];
    }

    /// <summary>The fields that stored values hold, which are the visible ones.</summary>
    public static List<SummaryEntry> Summary(Form form, JsonMap stored, DisplayContext context, bool withHiddenInputs)
    {
        var entries = new List<SummaryEntry>();
        foreach (var field in form.Fields.Where(field => withHiddenInputs || field.Type != FieldType.Hidden))
        {
            if (field.ValueIn(stored) is not { } value)
            {
                continue;
            }

            entries.Add(
                new SummaryEntry
                {
                    Name = field.Name,
                    Step = form.Steps[field.Step].Key,
                    Label = context.Texts.LabelOf(field),
                    Value = value,
                    Display = context.Show(field, value),
                }
            );
        }

        return entries;
    }

    private static void AddCalculatedDisplays(
        Dictionary<string, string> displays,
        IReadOnlyList<FormField> fields,
        JsonData row,
        DisplayContext context,
        string prefix
    )
    {
        foreach (var field in fields)
        {
            var value = field.ValueIn(row);
            if (field.Calculation is not null && value is not null)
            {
                // A row's key may hold a dot, so two values can have one path.
                var path = prefix + field.Name;
                context.CountInRow(path);
                displays.TryAdd(path, context.Show(field, value));
            }
            else if (field.Type == FieldType.Repeater && value is JsonContainer rows)
            {
                foreach (var (key, each) in SentLists.Rows(rows).TakeWhile(_ => context.HasRoomForRows))
                {
                    Work.Spend(2 + ((prefix.Length + field.Name.Length) / 32));
                    AddCalculatedDisplays(displays, field.Children, each, context, $"{prefix}{field.Name}.{key}.");
                }
            }
        }
    }

    private static JsonData? MapNumbers(FormField field, JsonData? value, Func<NumberKind, JsonData, JsonData> change)
    {
        if (field.Type == FieldType.Repeater && value is JsonContainer rows)
        {
            return rows.Map(row => row is JsonMap ? MapNumbers(field.Children, row, change) : row);
        }

        return field.Kind is NumberKind kind && value is not null ? change(kind, value) : value;
    }

    private static JsonData? WithFixed(FormField field, JsonData? typed, JsonData? read)
    {
        if (field.IsFixed)
        {
            return read;
        }

        if (typed is not JsonContainer rows || !field.HasFixedPart)
        {
            return typed;
        }

        var merged = rows.Values.Select(
            (row, index) => row is JsonMap ? WithFixed(field.Children, row, read?.Find(rows.KeyAt(index))) : row
        );
        return rows is JsonList
            ? new JsonList(merged)
            : JsonMap.Of(merged.Select((row, index) => (rows.KeyAt(index), row)));
    }

    /// <summary>An object with a value for each field that has one.</summary>
    private static JsonMap Collect(IReadOnlyList<FormField> fields, Func<FormField, JsonData?> valueOf)
    {
        var values = new List<(string[], JsonData)>();
        foreach (var field in fields)
        {
            if (valueOf(field) is { } value)
            {
                values.Add((field.Keys, value));
            }
        }

        return JsonMerge.Nest(values);
    }
}
