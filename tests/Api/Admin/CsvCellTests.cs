namespace FormState.Api.Tests.Admin;

public sealed class CsvCellTests() : StoredFormTest(Provider.Sqlite)
{
    [Theory]
    [InlineData("\"a;=1+1;b\"", "\"a;'=1+1;b\"")]
    [InlineData("\"a\\t@b\\n-c\"", "\"a\t'@b\n'-c\"")]
    [InlineData("\"a; \\\"+1\"", "\"a;' \"\"+1\"")]
    [InlineData("\"＝1\"", "'＝1")]
    [InlineData("\"a|b\"", "\"a|b\"")]
    [InlineData("\"a-b=c\"", "a-b=c")]
    public Task A_text_is_one_cell_and_no_formula(string json, string cell) => AssertCell("textarea", json, cell);

    [Fact]
    public Task Text_inside_an_object_is_guarded_too() =>
        AssertCell("keyValue", """{"k":"a;=1"}""", "\"{\"\"k\"\":\"\"a;'=1\"\"}\"");

    private async Task AssertCell(string type, string json, string cell)
    {
        await Publish(FormOf($$"""{"name":"x","type":"{{type}}"}"""));
        await Submit($$"""{"x":{{json}}}""");
        var export = await Server.Post($"/v1/admin/forms/{Key}/exports", "{}", Admin);

        var file = await Eventually(
            () => Server.Get($"/v1/admin/exports/{export.Data.At("id")}/file", Admin),
            answer => answer.Status == 200
        );

        Assert.EndsWith($",{cell}\r\n", file.Text);
    }
}
