using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;

namespace FormState.Api.Admin.Exports;

/// <summary>Writes some lines of an export, and notes where each submission's line lies.</summary>
internal sealed class ExportChunk : IDisposable
{
    private readonly MemoryStream bytes = new();
    private readonly List<ExportLine> lines = [];
    private readonly ExportEntity export;
    private readonly ExportTable table;
    private readonly CsvWriter csv;

    public ExportChunk(ExportEntity export, ExportTable table)
    {
        this.export = export;
        this.table = table;
        csv = new CsvWriter(
            new StreamWriter(bytes, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = export.Delimiter ?? ",",
                ShouldQuote = cell => CsvCells.NeedsQuotes(cell.Field),
            }
        );
    }

    public void WriteHeader()
    {
        if (export.Format == ExportFormat.Csv)
        {
            bytes.Write(Encoding.UTF8.Preamble);
        }

        WriteLine(table.Headings().Select(Cell.OfText));
    }

    public void Write(ExportedRow row, IReadOnlyDictionary<string, string> fileNames)
    {
        var start = bytes.Length;
        WriteLine(table.CellsOf(row, fileNames));
        lines.Add(new ExportLine(row.CreatedAt, (int)(bytes.Length - start)));
    }

    public ExportChunkEntity ToEntity(int position) =>
        new()
        {
            ExportId = export.Id,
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

    private void WriteLine(IEnumerable<Cell> cells)
    {
        if (export.Format == ExportFormat.Xlsx)
        {
            WorkbookLines.Write(bytes, cells);
            return;
        }

        foreach (var cell in cells)
        {
            csv.WriteField(cell.Kind == CellKind.Text ? CsvCells.AsText(cell.Text) : cell.Text);
        }

        csv.NextRecord();
        csv.Flush();
    }
}
