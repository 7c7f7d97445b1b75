using System.Text.Json;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;
using FormState.Core.Localization;
using NodaTime.Text;

namespace FormState.Api.Admin.Exports;

internal sealed record ExportedRow(
    Guid Id,
    SubmissionStatus Status,
    long CreatedAt,
    int Version,
    string? Note,
    string Values
);

internal enum CellKind
{
    Empty,
    Text,
    Number,
    Boolean,
    Date,
    Instant,
}

/// <param name="Text">Numbers, dates and booleans are written as in JSON.</param>
internal readonly record struct Cell(CellKind Kind, string Text)
{
    public static Cell OfText(string? text) =>
        new(string.IsNullOrEmpty(text) ? CellKind.Empty : CellKind.Text, text ?? "");
}

/// <summary>The columns of an export and what stands in them, whatever its format.</summary>
internal sealed class ExportTable
{
    private static readonly string[] OwnNames = ["id", "status", "createdAt", "version", "note"];
    private static readonly string[] OwnLabels = ["ID", "Status", "Received (UTC)", "Version", "Note"];

    private readonly bool hasLabels;
    private readonly List<Column> columns;
    private readonly Dictionary<int, (Form Form, Dictionary<string, FormField> Fields)> byVersion;

    /// <param name="versions">The newest first, so that its fields lead.</param>
    public ExportTable(ExportEntity export, IReadOnlyList<Form> versions)
    {
        hasLabels = export.HasLabels;
        byVersion = versions.ToDictionary(
            form => form.Version,
            form => (form, form.Fields.ToDictionary(field => field.FullName))
        );
        columns =
        [
            .. versions
                .SelectMany(form => form.Fields)
                .Where(field => field.HasValue)
                .SelectMany(field => ColumnsOf(field, export.Format))
                .DistinctBy(column => (column.Field, column.Part)),
        ];
    }

    public IEnumerable<string> Headings()
    {
        if (!hasLabels)
        {
            // A field keeps its name. Where one is called "status", it is the submission's own column that gives way.
            var names = columns.ConvertAll(column => column.Name);
            return OwnNames.Select(name => names.Contains(name) ? $"submission:{name}" : name).Concat(names);
        }

        var uses = OwnLabels.Concat(columns.Select(column => column.Label)).CountBy(label => label).ToDictionary();
        return OwnLabels.Concat(
            columns.Select(column => uses[column.Label] > 1 ? $"{column.Label} ({column.Name})" : column.Label)
        );
    }

    public IEnumerable<Cell> CellsOf(ExportedRow row, IReadOnlyDictionary<string, string> fileNames)
    {
        var values = JsonMap.Parse(row.Values);
        var (form, fields) = byVersion[row.Version];
        var createdAt = Microseconds.ToInstant(row.CreatedAt);
        var display = hasLabels
            ? new DisplayContext(form, new RequestCulture(LocaleCatalog.Unstated, createdAt), fileNames)
            : null;
        return
        [
            Cell.OfText(row.Id.ToString()),
            Cell.OfText(hasLabels ? row.Status.ToString() : WireNames.For(row.Status)),
            new Cell(CellKind.Instant, InstantPattern.ExtendedIso.Format(createdAt)),
            new Cell(CellKind.Number, FormattableString.Invariant($"{row.Version}")),
            Cell.OfText(row.Note),
            .. columns.Select(column => CellOf(column, fields.GetValueOrDefault(column.Field), values, display)),
        ];
    }

    /// <summary>In a workbook, a range is two columns, so that its ends are real dates.</summary>
    private static Column[] ColumnsOf(FormField field, ExportFormat format) =>
        field.Type == FieldType.DateRange && format == ExportFormat.Xlsx
            ? [new(field.FullName, "start", $"{field.Label}, start"), new(field.FullName, "end", $"{field.Label}, end")]
            : [new(field.FullName, null, field.Label)];

    private Cell CellOf(Column column, FormField? field, JsonMap values, DisplayContext? display)
    {
        var whole = field?.ValueIn(values);
        var value = column.Part is null ? whole : (whole as JsonMap)?.Find(column.Part);
        if (field is null || value is null or { IsNull: true })
        {
            return Cell.OfText(null);
        }

        if (value.AsString is { } date && field.Type is FieldType.Date or FieldType.DateRange)
        {
            return new Cell(CellKind.Date, date);
        }

        var isShownInWords = value is JsonContainer || field.HoldsFiles || field.Kind is ChoiceKind;
        if (hasLabels && display is not null && isShownInWords)
        {
            return Cell.OfText(field.Kind.Display(value, display));
        }

        return value.Kind switch
        {
            JsonValueKind.Number => new Cell(CellKind.Number, value.ToString()),
            JsonValueKind.True or JsonValueKind.False => new Cell(CellKind.Boolean, value.ToString()),
            _ => Cell.OfText(value.AsString ?? value.ToString()),
        };
    }

    private sealed record Column(string Field, string? Part, string Label)
    {
        public string Name => Part is null ? Field : $"{Field}.{Part}";
    }
}
