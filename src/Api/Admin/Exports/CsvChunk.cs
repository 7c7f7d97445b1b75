using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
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

/// <summary>Writes some lines of an export, and notes where each submission's line lies.</summary>
internal sealed class CsvChunk : IDisposable
{
    private static readonly string[] OwnColumns = ["id", "status", "createdAt", "version", "note"];

    private readonly MemoryStream bytes = new();
    private readonly CsvWriter csv;
    private readonly List<ExportLine> lines = [];
    private readonly List<string> columns;
    private readonly Dictionary<int, Dictionary<string, FormField>> fieldsByVersion;

    /// <param name="versions">The newest first, so that its fields lead.</param>
    public CsvChunk(IReadOnlyList<Form> versions)
    {
        csv = new CsvWriter(
            new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                ShouldQuote = cell => CsvCells.NeedsQuotes(cell.Field),
            }
        );
        columns =
        [
            .. versions
                .SelectMany(form => form.Fields)
                .Where(field => field.HasValue)
                .Select(field => field.FullName)
                .Distinct(),
        ];
        fieldsByVersion = versions.ToDictionary(
            form => form.Version,
            form => form.Fields.ToDictionary(field => field.FullName)
        );
    }

    public void WriteHeader()
    {
        bytes.Write(Encoding.UTF8.Preamble);
        // A field keeps its name. Where one is called "status", it is the submission's own column that gives way.
        WriteLine(OwnColumns.Select(name => columns.Contains(name) ? $"submission:{name}" : name).Concat(columns));
    }

    public void Write(ExportedRow row)
    {
        var values = JsonMap.Parse(row.Values);
        var fields = fieldsByVersion[row.Version];
        var start = bytes.Length;
        WriteLine([
            row.Id.ToString(),
            WireNames.For(row.Status),
            InstantPattern.ExtendedIso.Format(Microseconds.ToInstant(row.CreatedAt)),
            row.Version.ToString(CultureInfo.InvariantCulture),
            CsvCells.AsText(row.Note),
            .. columns.Select(name => ToCell(fields.GetValueOrDefault(name)?.ValueIn(values))),
        ]);
        lines.Add(new ExportLine(row.CreatedAt, (int)(bytes.Length - start)));
    }

    public ExportChunkEntity ToEntity(Guid exportId, int position) =>
        new()
        {
            ExportId = exportId,
            Position = position,
            FirstRow = lines.FirstOrDefault().CreatedAt,
            LastRow = lines.LastOrDefault().CreatedAt,
            Lines = ExportLines.Pack(lines),
            Bytes = bytes.ToArray(),
        };

    public void Dispose()
    {
        csv.Dispose();
        bytes.Dispose();
    }

    private static string ToCell(JsonData? value) =>
        value switch
        {
            null or { IsNull: true } => "",
            { AsString: { } text } => CsvCells.AsText(text),
            JsonContainer => CsvCells.AsText(value.ToString()),
            _ => value.ToString(),
        };

    private void WriteLine(IEnumerable<string> cells)
    {
        foreach (var cell in cells)
        {
            csv.WriteField(cell);
        }

        csv.NextRecord();
        csv.Flush();
    }
}
