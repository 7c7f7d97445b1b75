using System.Collections.Frozen;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Values;

/// <summary>
/// What was sent, read by a form's fields: cast to their types, without hidden fields and unknown names.
/// Rows still have the keys they were sent with, so that errors come at those paths.
/// </summary>
/// <param name="HiddenPaths">The dotted paths of the fields that visibleWhen hides.</param>
/// <param name="ShownSteps">The positions of the steps that have something visible, in order.</param>
/// <param name="Files">The ids in the visible file fields.</param>
internal sealed record FormReading(
    Form Form,
    JsonMap Data,
    IReadOnlySet<string> HiddenPaths,
    IReadOnlyList<int> ShownSteps,
    IReadOnlyList<FileUse> Files
)
{
    public static Result<FormReading> Read(Form form, JsonMap sent, Limits limits, ReadOptions options) =>
        new FormReader(new RowContext(form, limits, options)).Read(sent);

    public IReadOnlyList<string> HiddenSteps =>
        [.. Form.Steps.Where((_, index) => !ShownSteps.Contains(index)).Select(step => step.Key)];

    public bool IsHidden(string[] path)
    {
        if (HiddenPaths.Count == 0)
        {
            return false;
        }

        var joined = string.Join('.', path);
        Work.Spend(3 + (joined.Length / 16));
        return HiddenPaths.Contains(joined);
    }

    /// <summary>
    /// Holds the values to the form's rules. Submissions, drafts, live validation and admin edits all come here.
    /// </summary>
    /// <param name="usableFiles">
    /// The files that the values may refer to, by id. Null checks only that they are given.
    /// </param>
    /// <param name="selects">Whether the field at a path is checked. Null checks all that are visible.</param>
    public Result<CheckedValues> Check(
        RequestCulture culture,
        IReadOnlyDictionary<string, FileFacts>? usableFiles,
        Limits limits,
        Func<string[], bool>? selects = null
    )
    {
        var options = Form.RunOptionsFor(culture) with
        {
            Files = usableFiles,
            Selects = HiddenPaths.Count == 0 ? selects : path => !IsHidden(path) && selects?.Invoke(path) != false,
        };
        var validated = Form.Rules.Validate(Data, options, limits);
        if (validated.Failed)
        {
            return validated.Problem;
        }

        // An exclude rule may have dropped a file, so the files are found again in what is left.
        var values = ToStored(Form.Fields, validated.Value, []);
        usableFiles ??= FrozenDictionary<string, FileFacts>.Empty;
        var keptIds = usableFiles.Count == 0 ? [] : FormValues.FileIds(Form, values).Select(id => id.ToString());
        return new CheckedValues(Form, values, keptIds.ToDictionary(id => id, id => usableFiles[id]));
    }

    /// <summary>
    /// The values as they would be stored: every visible field in the form's order, and rows as lists.
    /// </summary>
    public JsonMap ToStored() => ToStored(Form.Fields, Data, []);

    private JsonMap ToStored(FieldList fields, JsonData row, string[] rowPath)
    {
        var values = new List<(string[], JsonData)>(fields.Count);
        foreach (var field in fields)
        {
            // Without hidden fields, no path is ever looked at.
            string[] path = HiddenPaths.Count == 0 ? [] : [.. rowPath, .. field.Keys];
            if (field.Type is not (FieldType.Content or FieldType.Password) && !IsHidden(path))
            {
                values.Add((field.Keys, ToStored(field, field.ValueIn(row), path)));
            }
        }

        return JsonMerge.Nest(values);
    }

    private JsonData ToStored(FormField field, JsonData? value, string[] path)
    {
        if (value is null || value.IsNull)
        {
            return field.Kind.Empty;
        }

        if (field.Type == FieldType.Repeater && value is JsonContainer rows)
        {
            return new JsonList(
                SentLists.Rows(rows).Select(row => ToStored(field.Children, row.Value, [.. path, row.Key]))
            );
        }

        return value;
    }
}

/// <summary>How sent values are read.</summary>
/// <param name="Now">For calculations that ask for today.</param>
internal sealed record ReadOptions(NumberReader Numbers, Instant Now)
{
    /// <summary>False where the values began as the defaults, so that an absent one was removed on purpose.</summary>
    public bool UsesDefaults { get; init; }

    /// <summary>Whether a text stands for a file that came in the same request.</summary>
    public Func<string, bool>? IsUpload { get; init; }
}

/// <summary>A file's id, and the field that holds it.</summary>
internal sealed record FileUse(FormField Field, string[] Path, string Id);

/// <summary>Values that have passed a form's rules.</summary>
/// <param name="Files">The files that they refer to, by id.</param>
internal sealed record CheckedValues(Form Form, JsonMap Values, IReadOnlyDictionary<string, FileFacts> Files)
{
    public List<Guid> FileIds => [.. Files.Keys.Select(Guid.Parse)];
}
