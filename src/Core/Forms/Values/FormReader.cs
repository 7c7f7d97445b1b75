using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;

namespace FormState.Core.Forms.Values;

/// <summary>Makes one <see cref="FormReading"/>, by asking each row for each of its fields.</summary>
internal sealed class FormReader(RowContext context)
{
    private readonly HashSet<string> hiddenPaths = [];
    private readonly List<FileUse> files = [];

    public Result<FormReading> Read(JsonMap sent)
    {
        try
        {
            return ReadForm(sent);
        }
        catch (WorkLimitException passed) when (context.Running.Length > 0)
        {
            return passed.ToProblem(context.Running);
        }
    }

    private Result<FormReading> ReadForm(JsonMap sent)
    {
        var form = context.Form;
        var top = new FormRow(context, form.Fields, sent, outer: null, path: []);
        var data = ReadRow(top);
        int[] shownSteps =
        [
            .. form
                .Fields.Where(field => field.Type != FieldType.Hidden && top.IsVisible(field))
                .Select(field => field.Step)
                .Distinct(),
        ];
        return context.Check() ?? (Result<FormReading>)new FormReading(form, data, hiddenPaths, shownSteps, files);
    }

    private JsonMap ReadRow(FormRow row)
    {
        if (context.Budget.IsTooLarge)
        {
            return JsonMap.Empty;
        }

        var values = new List<(string[], JsonData)>(row.Fields.Count);
        foreach (var field in row.Fields)
        {
            if (!row.IsVisible(field))
            {
                var path = string.Join('.', [.. row.Path, .. field.Keys]);
                hiddenPaths.Add(path);
                context.Budget.AddHidden(path);
            }
            else if (field.HasValue && row.Read(field) is { } value)
            {
                values.Add((field.Keys, Keep(field, value, row)));
            }
        }

        return JsonMerge.Nest(values);
    }

    private JsonData Keep(FormField field, JsonData value, FormRow row)
    {
        if (field.Type == FieldType.Repeater && value is JsonContainer)
        {
            var read = row.RowsOf(field)
                .Select(each => (Key: each.Path[^1], Value: each.Sent is JsonMap ? ReadRow(each) : each.Sent));
            return value is JsonList ? new JsonList(read.Select(each => each.Value)) : JsonMap.Of(read);
        }

        context.Budget.AddValue(value);
        if (field.HoldsFiles)
        {
            NoteFiles(field, value, [.. row.Path, .. field.Keys]);
        }

        return value;
    }

    private void NoteFiles(FormField field, JsonData value, string[] path)
    {
        if (value.AsString is { } id)
        {
            files.Add(new FileUse(field, path, id));
        }

        if (field.Type == FieldType.Files && value is JsonList list)
        {
            foreach (var (index, entry) in list.Values.Index().Where(each => each.Item is JsonScalar))
            {
                NoteFiles(field, entry, [.. path, list.KeyAt(index)]);
            }
        }
    }
}
