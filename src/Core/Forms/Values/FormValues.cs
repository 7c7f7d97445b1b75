using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;

namespace FormState.Core.Forms.Values;

internal static class FormValues
{
    /// <summary>Nests JSON keys such as "guest.name" and "guest[name]", as a form post's names are.</summary>
    public static Result<JsonMap> Unflatten(JsonMap sent, Limits limits)
    {
        if (!sent.Members.Any(member => member.Key.AsSpan().ContainsAny('.', '[')))
        {
            return sent;
        }

        var faults = new Faults(limits.Violations);
        var tree = new FieldTree(limits, faults);
        foreach (var (key, value) in sent.Members)
        {
            tree.AddJson(key, value);
        }

        return faults.Any ? faults.AsValidationFailure() : tree.Build();
    }

    public static JsonMap Defaults(Form form) => Collect(form.Fields, field => field.Default);

    /// <summary>The values as they were typed, without the names that the definition lacks.</summary>
    public static JsonMap OnlyKnown(IReadOnlyList<FormField> fields, JsonData row) =>
        Collect(fields, field => OnlyKnown(field, field.ValueIn(row)));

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
            if (field.Type == FieldType.File && Guid.TryParse(value.AsString, out var id))
            {
                ids.Add(id);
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
                    Label = field.Label,
                    Value = value,
                    Display = field.Kind.Display(value, context),
                }
            );
        }

        return entries;
    }

    private static JsonData? OnlyKnown(FormField field, JsonData? value)
    {
        if (field.Type != FieldType.Repeater || value is not JsonContainer rows)
        {
            return value;
        }

        return rows.Map(row => row is JsonMap ? OnlyKnown(field.Children, row) : row);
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
