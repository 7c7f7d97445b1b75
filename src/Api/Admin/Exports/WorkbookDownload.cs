using FormState.Api.Http;
using Microsoft.AspNetCore.Http.Features;
using SpreadCheetah;

namespace FormState.Api.Admin.Exports;

/// <summary>Makes a workbook of an export's stored lines while it is downloaded, with one chunk in memory at a time.</summary>
internal sealed class WorkbookDownload(ChunkedDownload lines) : IResult
{
    public const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public async Task ExecuteAsync(HttpContext http)
    {
        var cancel = http.RequestAborted;
        var headings = await lines.ReadChunk(0, cancel);
        if (headings is null)
        {
            http.Abort();
            return;
        }

        lines.SetHeaders(http.Response);
        if (HttpMethods.IsHead(http.Request.Method))
        {
            return;
        }

        // The zip writer ends each part with a few synchronous bytes.
        http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        await using var workbook = await Spreadsheet.CreateNewAsync(http.Response.Body, cancellationToken: cancel);
        try
        {
            await WriteAsync(workbook, WorkbookLines.Read(headings)[0], cancel);
        }
        catch
        {
            // Disposing would end the zip, and a part of the rows would look like all.
            http.Abort();
            throw;
        }
    }

    private async Task WriteAsync(Spreadsheet workbook, List<Cell> headings, CancellationToken cancel)
    {
        var writer = new WorkbookWriter(workbook, headings);
        await writer.StartSheetAsync(cancel);
        for (var position = 1; position < lines.Chunks; position++)
        {
            var chunk = await lines.ReadChunk(position, cancel)
                ?? throw new OperationCanceledException("The export has expired.");
            foreach (var row in WorkbookLines.Read(chunk))
            {
                await writer.AddAsync(row, cancel);
            }
        }

        await workbook.FinishAsync(cancel);
    }
}
