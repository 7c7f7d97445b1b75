using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Fields;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Validation.Values;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Values;

/// <summary>
/// What was sent, read by a form's fields: cast to their types, without hidden fields and unknown names.
/// Rows still have the keys they were sent with, so that errors come at those paths.
/// </summary>
internal sealed class FormReading
{
    private static readonly JsonData Unreadable = new JsonList([JsonMap.Empty]);

    private readonly bool useDefaults;
    private readonly Func<string, bool> isUpload;
    private readonly HashSet<string> hidden = [];
    private long rowsLeft;
    private long cellsLeft;

    private FormReading(Form form, bool useDefaults, Func<string, bool> isUpload, Limits limits) =>
        (Form, this.useDefaults, this.isUpload, rowsLeft, cellsLeft) = (form, useDefaults, isUpload, limits.Rows, limits.Checks);

    public Form Form { get; }

    public JsonMap Data { get; private set; } = JsonMap.Empty;

    public IReadOnlyCollection<string> HiddenPaths => hidden;

    /// <summary>The ids in the visible file fields.</summary>
    public List<(FormField Field, string[] Path, string Id)> FileIds { get; } = [];

    /// <param name="useDefaults">False where the values began as the defaults, so that an absent one was removed on purpose.</param>
    /// <param name="isUpload">Whether a text stands for a file that came in the same request.</param>
    public static Result<FormReading> Of(Form form, JsonMap sent, Limits limits, bool useDefaults = false, Func<string, bool>? isUpload = null)
    {
        var reading = new FormReading(form, useDefaults, isUpload ?? (_ => false), limits);
        reading.Data = reading.ReadRow(new Row(form.Fields, sent, null), []);
        return reading.Overflow is { } path
            ? Problem.Failed(path, "max", $"Use fewer rows. The limit is {Wording.Count(limits.Rows, "row")} and {Wording.Count(limits.Checks, "field")} in all.")
            : reading;
    }

    private string? Overflow { get; set; }

    public bool IsHidden(string[] path) => hidden.Count > 0 && hidden.Contains(string.Join('.', path));

    /// <summary>The values to store: every visible field in the form's order, and rows as lists.</summary>
    public JsonMap ToStored(JsonMap data) => ToStored(Form.Fields, data, []);

    private JsonMap ToStored(IReadOnlyList<FormField> fields, JsonData row, string[] at) => JsonMerge.Nest(fields
        .Select(field => (Field: field, Path: (string[])[.. at, .. field.Keys]))
        .Where(entry => !IsHidden(entry.Path))
        .Select(entry => (entry.Field.Keys, entry.Field.ValueIn(row) switch
        {
            null or { IsNull: true } => entry.Field.Kind.Empty,
            JsonContainer rows when entry.Field.Type == FieldType.Repeater =>
                new JsonList(FieldKind.RowsOf(rows).Select(each => ToStored(entry.Field.Children, each.Value, [.. entry.Path, each.Key]))),
            var value => value,
        })));

    private JsonMap ReadRow(Row row, string[] at)
    {
        var values = new List<(string[], JsonData)>();
        foreach (var field in row.Fields)
        {
            string[] path = [.. at, .. field.Keys];
            if (!IsVisible(field, row))
            {
                hidden.Add(string.Join('.', path));
            }
            else if (ValueOf(field, row) is { } value)
            {
                values.Add((field.Keys, field.Type == FieldType.Repeater && value is JsonContainer rows ? ReadRows(field, rows, row, path) : value));
                if (field.Type == FieldType.File && value.AsString is { } id)
                {
                    FileIds.Add((field, path, id));
                }
            }
        }

        return JsonMerge.Nest(values);
    }

    private JsonData ReadRows(FormField repeater, JsonContainer rows, Row outer, string[] path)
    {
        // A row's key is repeated in the path of each of its fields.
        if ((rowsLeft -= rows.Count) < 0 || (cellsLeft -= (long)rows.Count * repeater.Children.Count) < 0)
        {
            Overflow ??= string.Join('.', path);
            return JsonList.Empty;
        }

        if (rows is JsonMap keyed && keyed.Members.Any(row => row.Key.Length > 64))
        {
            return JsonData.True;
        }

        var read = FieldKind.RowsOf(rows).Select(row => (row.Key, Value: row.Value is JsonMap ? ReadRow(new Row(repeater.Children, row.Value, outer), [.. path, row.Key]) : row.Value));
        return rows is JsonList ? new JsonList(read.Select(row => row.Value)) : JsonMap.Of(read);
    }

    private JsonData? ValueOf(FormField field, Row row)
    {
        var sent = field.ValueIn(row.Sent) ?? (useDefaults && field.Kind.AbsentMeansDefault ? field.Default : null);
        return row.Cast[field.Index] ??= sent is null ? field.Type == FieldType.Checkbox ? JsonData.False : null
            : field.Type != FieldType.File && sent.AsString is { } text && isUpload(text) ? Unreadable
            : field.Kind.Cast(sent);
    }

    /// <summary>A field that depends on a hidden one is hidden too.</summary>
    private bool IsVisible(FormField field, Row row)
    {
        if (field.Controller is not { } controller)
        {
            return true;
        }

        var scope = row;
        while (scope.Fields.ElementAtOrDefault(controller.Index) != controller)
        {
            scope = scope.Outer!;
        }

        return row.Visible[field.Index] ??= IsVisible(controller, scope) && (ValueOf(controller, scope) ?? JsonData.Null) is var value
            && field.Definition.VisibleWhen!.In!.Select(controller.Kind.Cast).Any(wanted => value is JsonList chosen && wanted is JsonList among
                ? among.Values.Any(one => chosen.Values.Any(one.IsSameAs))
                : value.IsSameAs(wanted));
    }

    private sealed record Row(IReadOnlyList<FormField> Fields, JsonData Sent, Row? Outer)
    {
        public JsonData?[] Cast { get; } = new JsonData?[Fields.Count];

        public bool?[] Visible { get; } = new bool?[Fields.Count];
    }
}
