using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Values;

/// <summary>Makes one <see cref="FormReading"/>.</summary>
internal sealed class FormReader(Limits limits, ReadOptions options)
{
    // A row's key is repeated in the path of each of its fields, so a long one would multiply.
    private const int MaxRowKeyLength = 64;

    /// <summary>About what a field of a row takes in memory, from reading to storing, beside its value.</summary>
    public const int MemoryPerCell = 200;

    private const int MemoryPerByte = 8;

    // Reading has no messages of its own. These stand for input that can't be kept, and the field's type check refuses
    // them.
    private static readonly JsonData MisplacedFile = new JsonList([JsonMap.Empty]);
    private static readonly JsonData UnusableRows = JsonData.True;

    private readonly HashSet<string> hiddenPaths = [];
    private readonly List<FileUse> files = [];
    private long rowCount;
    private long cellCount;

    private long storedBytes;

    // The first limit that the rows passed.
    private Problem? overflow;

    public Result<FormReading> Read(Form form, JsonMap sent)
    {
        var data = ReadRow(new SentRow(form.Fields, sent, null), []);
        overflow ??= CheckSize();
        return overflow is null ? new FormReading(form, data, hiddenPaths, files) : overflow;
    }

    /// <summary>Where a field holds a list, it is enough that one of its entries is wanted.</summary>
    private static bool Matches(JsonData value, JsonData wanted) =>
        value is JsonList chosen && wanted is JsonList anyOf
            ? anyOf.Values.Any(one => chosen.Values.Any(one.IsSameAs))
            : value.IsSameAs(wanted);

    /// <summary>
    /// A short request can stand for a large submission, since each row is stored with all its fields.
    /// </summary>
    private Problem? CheckSize()
    {
        if (storedBytes > limits.BodyBytes)
        {
            return ProblemKind.PayloadTooLarge.Because(
                $"With every field of every row, the values would pass the limit of {Wording.Bytes(limits.BodyBytes)}."
            );
        }

        return options.Reserve?.Invoke((cellCount * MemoryPerCell) + (storedBytes * MemoryPerByte));
    }

    private Problem? CheckCount(string[] path) =>
        rowCount <= limits.Rows && cellCount <= limits.Checks
            ? null
            : Problem.FieldFailed(
                string.Join('.', path),
                "max",
                $"Use fewer rows. The limit is {Wording.Count(limits.Rows, "row")} "
                    + $"and {Wording.Count(limits.Checks, "field")} in all."
            );

    private JsonMap ReadRow(SentRow row, string[] rowPath)
    {
        var values = new List<(string[], JsonData)>();
        foreach (var field in row.Fields)
        {
            string[] path = [.. rowPath, .. field.Keys];
            if (!IsVisible(field, row))
            {
                hiddenPaths.Add(string.Join('.', path));
                continue;
            }

            if (ValueOf(field, row) is not { } value)
            {
                continue;
            }

            if (field.Type == FieldType.Repeater && value is JsonContainer rows)
            {
                values.Add((field.Keys, ReadRows(field, rows, row, path)));
                continue;
            }

            storedBytes += value.ByteSize;
            if (field.Type == FieldType.File && value.AsString is { } id)
            {
                files.Add(new FileUse(field, path, id));
            }

            values.Add((field.Keys, value));
        }

        return JsonMerge.Nest(values);
    }

    private JsonData ReadRows(FormField repeater, JsonContainer rows, SentRow outer, string[] path)
    {
        rowCount += rows.Count;
        cellCount += (long)rows.Count * repeater.Children.Count;
        storedBytes += (long)rows.Count * repeater.EmptyRowBytes;
        overflow ??= CheckCount(path) ?? CheckSize();
        if (overflow is not null)
        {
            return JsonList.Empty;
        }

        if (rows is JsonMap keyed && keyed.Members.Any(row => row.Key.Length > MaxRowKeyLength))
        {
            return UnusableRows;
        }

        var read = new List<(string Key, JsonData Value)>(rows.Count);
        foreach (var (key, sent) in SentLists.Rows(rows))
        {
            read.Add(
                (key, sent is JsonMap ? ReadRow(new SentRow(repeater.Children, sent, outer), [.. path, key]) : sent)
            );
        }

        return rows is JsonList ? new JsonList(read.Select(row => row.Value)) : JsonMap.Of(read);
    }

    /// <summary>Null where the field is absent.</summary>
    private JsonData? ValueOf(FormField field, SentRow row)
    {
        row.Values[field.Index] ??= Cast(field, field.ValueIn(row.Sent));
        return row.Values[field.Index];
    }

    private JsonData? Cast(FormField field, JsonData? sent)
    {
        if (sent is null && options.UsesDefaults && field.Kind.AbsentMeansDefault && field.Default is not null)
        {
            return field.Kind.Cast(field.Default);
        }

        if (sent is null)
        {
            // A browser sends nothing for a checkbox that is not ticked.
            return field.Type == FieldType.Checkbox ? JsonData.False : null;
        }

        var mayHoldFiles = field.Type == FieldType.File || (field.Type == FieldType.Repeater && sent is JsonContainer);
        if (!mayHoldFiles && HoldsUpload(sent))
        {
            return MisplacedFile;
        }

        return field.Kind is NumberKind number ? number.Cast(sent, options.Numbers) : field.Kind.Cast(sent);
    }

    private bool HoldsUpload(JsonData sent)
    {
        if (options.IsUpload is null)
        {
            return false;
        }

        return sent is JsonContainer parts ? parts.Values.Any(HoldsUpload) : options.IsUpload(sent.AsString ?? "");
    }

    private bool IsVisible(FormField field, SentRow row)
    {
        if (field.Controller is not { } controller)
        {
            return true;
        }

        // The verdict is kept with the controller, so that many rows that depend on one field ask it once.
        var controllersRow = row.RowHolding(controller);
        if (!controllersRow.Verdicts.TryGetValue(field, out var isVisible))
        {
            isVisible = MeetsCondition(field, controller, controllersRow);
            controllersRow.Verdicts[field] = isVisible;
        }

        return isVisible;
    }

    private bool MeetsCondition(FormField field, FormField controller, SentRow controllersRow)
    {
        // A field that depends on a hidden one is hidden too.
        if (!IsVisible(controller, controllersRow))
        {
            return false;
        }

        var value = ValueOf(controller, controllersRow) ?? JsonData.Null;
        var wantedValues = field.Definition.VisibleWhen?.In ?? [];
        return wantedValues.Any(wanted => Matches(value, controller.Kind.Cast(wanted)));
    }

    /// <summary>
    /// The form itself, or a row of a repeater. It keeps what is known of each field, since conditions ask again.
    /// </summary>
    private sealed record SentRow(IReadOnlyList<FormField> Fields, JsonData Sent, SentRow? Outer)
    {
        public JsonData?[] Values { get; } = new JsonData?[Fields.Count];

        /// <summary>Whether each field that depends on one of this row's is visible.</summary>
        public Dictionary<FormField, bool> Verdicts => field ??= [];

        /// <summary>This row or the one around it that has the field.</summary>
        public SentRow RowHolding(FormField field) =>
            Outer is null || Fields.ElementAtOrDefault(field.Index) == field ? this : Outer.RowHolding(field);
    }
}
