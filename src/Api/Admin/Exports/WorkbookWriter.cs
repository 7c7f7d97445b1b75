using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace FormState.Api.Admin.Exports;

/// <summary>Streams rows into a workbook. When a sheet is full, the next begins with the same headings.</summary>
internal sealed class WorkbookWriter(
    Spreadsheet workbook,
    List<Cell> headings,
    int rowsInSheet = WorkbookWriter.MaxRows
)
{
    public const int MaxRows = 1_048_576;
    public const int MaxColumns = 16_384;

    private readonly StyleId headingStyle = workbook.AddStyle(new Style { Font = { Bold = true } });
    private readonly StyleId textStyle = workbook.AddStyle(
        new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) }
    );
    private readonly StyleId dateStyle = workbook.AddStyle(new Style { Format = NumberFormat.Custom("yyyy-mm-dd") });
    private readonly StyleId instantStyle = workbook.AddStyle(
        new Style { Format = NumberFormat.Custom("yyyy-mm-dd hh:mm:ss") }
    );
    private int sheets;

    public async Task StartSheetAsync(CancellationToken cancel)
    {
        sheets++;
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach (var column in Enumerable.Range(1, headings.Count))
        {
            // A date in too narrow a column shows as ####.
            options.Column(column).Width = 20;
        }

        await workbook.StartWorksheetAsync(sheets == 1 ? "Submissions" : $"Submissions {sheets}", options, cancel);
        await workbook.AddRowAsync(
            headings.ConvertAll(cell => new StyledCell(WorkbookCells.AsText(cell.Text), headingStyle)),
            cancel
        );
    }

    public async Task AddAsync(List<Cell> row, CancellationToken cancel)
    {
        if (workbook.NextRowNumber > rowsInSheet)
        {
            await StartSheetAsync(cancel);
        }

        await workbook.AddRowAsync(row.ConvertAll(Convert), cancel);
    }

    private StyledCell Convert(Cell cell) =>
        cell.Kind switch
        {
            CellKind.Empty => default,
            CellKind.Boolean => new StyledCell(cell.Text == "true", styleId: null),
            CellKind.Number when WorkbookCells.AsNumber(cell.Text) is { } number => new StyledCell(
                number,
                styleId: null
            ),
            CellKind.Date when WorkbookCells.AsDate(cell.Text) is { } date => new StyledCell(date, dateStyle),
            CellKind.Instant when WorkbookCells.AsDate(cell.Text) is { } time => new StyledCell(time, instantStyle),
            // In the format Text, 00710 and =2+2 stay text even when the cell is edited. Old versions hide long ones in it.
            _ => new StyledCell(WorkbookCells.AsText(cell.Text), cell.Text.Length <= 255 ? textStyle : null),
        };
}
