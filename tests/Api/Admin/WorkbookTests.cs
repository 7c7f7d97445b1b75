using FormState.Api.Admin.Exports;
using MiniExcelLibs;
using SpreadCheetah;
using Cell = FormState.Api.Admin.Exports.Cell;

namespace FormState.Api.Tests.Admin;

/// <summary>Workbooks are read back with MiniExcel, which shares no code with their writer.</summary>
public abstract class WorkbookTests(Provider provider) : StoredFormTest(provider)
{
    public static TheoryData<string, string, object> Cells =>
        new()
        {
            { "text", "\"00710\"", "00710" },
            { "text", "\"=2+2\"", "=2+2" },
            { "text", "\"12345678901234567890\"", "12345678901234567890" },
            { "tel", "\"+49 30 123456\"", "+49 30 123456" },
            { "textarea", "\"<a>&amp; 🎂\\nline\"", "<a>&amp; 🎂\nline" },
            { "text", "\"_x0041_\"", "_x0041_" },
            { "text", "\"a\\u001bb\"", "a␛b" },
            { "number", "-19.90", -19.9 },
            { "number", "123456789012345", 123456789012345d },
            { "number", "1234567890123456", "1234567890123456" },
            { "number", "12345678901234567890", "12345678901234567890" },
            { "checkbox", "true", true },
            { "date", "\"2026-04-15\"", new DateTime(2026, 4, 15) },
            { "date", "\"1900-03-01\"", new DateTime(1900, 3, 1) },
            { "date", "\"1900-02-28\"", "1900-02-28" },
            { "date", "\"1899-12-31\"", "1899-12-31" },
            { "text", "null", null },
        };

    [Theory]
    [MemberData(nameof(Cells))]
    public async Task A_value_keeps_its_kind_and_its_digits(string type, string json, object expected)
    {
        await Publish(FormOf($$"""{"name":"a","type":"{{type}}"}"""));
        await Submit($$"""{"a":{{json}}}""");

        var row = Assert.Single(RowsOf((await Export()).Bytes));

        Assert.Equal(expected, row["a"]);
        Assert.Equal(new DateTime(2026, 4, 15, 10, 0, 0), row["createdAt"]);
    }

    [Fact]
    public async Task A_text_too_long_for_a_cell_says_so_and_a_range_is_two_dates()
    {
        await Publish(FormOf("""{"name":"a","type":"textarea"},{"name":"stay","type":"dateRange"}"""));
        await Submit(
            $$$"""{"a":"{{{JsonNodes.Repeat("🎂", 20_000, "")}}}","stay":{"start":"2026-05-01","end":"2026-05-03"}}"""
        );

        var file = await Export();

        var row = Assert.Single(RowsOf(file.Bytes));
        Assert.InRange(((string)row["a"]).Length, 32_000, 32_767);
        Assert.Contains("[Cut at Excel's limit.", (string)row["a"]);
        Assert.Equal(new DateTime(2026, 5, 3), row["stay.end"]);
        Assert.Equal($"{Key}.xlsx", file.Response.Content.Headers.ContentDisposition.FileNameStar);
    }

    [Fact]
    public async Task A_deleted_submission_is_gone_from_a_finished_workbook()
    {
        await Publish(FormOf("""{"name":"a","type":"textarea"}"""));
        await Submit("""{"a":"first"}""");
        var erased = await Submit("""{"a":"second\nline"}""");
        await Submit("""{"a":"third"}""");
        var url = await StartExport("""{"format":"xlsx"}""");
        await Download(url);

        await Server.Send("DELETE", $"/v1/admin/submissions/{erased}", (string)null, Admin);

        Assert.Equal(["first", "third"], RowsOf((await Download(url)).Bytes).Select(row => row["a"]));
    }

    private static List<IDictionary<string, object>> RowsOf(byte[] workbook, string sheet = null) =>
        [.. new MemoryStream(workbook).Query(useHeaderRow: true, sheet).Cast<IDictionary<string, object>>()];

    private async Task<Answer> Export() => await Download(await StartExport("""{"format":"xlsx"}"""));

    public sealed class OnSqlite() : WorkbookTests(Provider.Sqlite)
    {
        [Fact]
        public async Task Rows_that_pass_a_sheets_end_go_on_in_the_next()
        {
            using var file = new MemoryStream();
            await using (var workbook = await Spreadsheet.CreateNewAsync(file))
            {
                var writer = new WorkbookWriter(workbook, [Cell.OfText("a")], rowsInSheet: 3);
                await writer.StartSheetAsync(default);
                foreach (var text in new[] { "1", "2", "3" })
                {
                    await writer.AddAsync([Cell.OfText(text)], default);
                }

                await workbook.FinishAsync();
            }

            Assert.Equal(["1", "2"], RowsOf(file.ToArray()).Select(row => row["a"]));
            Assert.Equal(["3"], RowsOf(file.ToArray(), "Submissions 2").Select(row => row["a"]));
        }
    }

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : WorkbookTests(Provider.Postgres);
}
