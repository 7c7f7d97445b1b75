namespace FormState.Api.Tests.Widgets;

public class KeyValueTests
{
    [Theory]
    [InlineData(
        """{"rows":[{"key":" b ","value":" x "},{"key":" "},{"key":"a"}]}""",
        "entries",
        """{"b":" x ","a":""}"""
    )]
    [InlineData("""{"entries":{"n":19.90,"z":null}}""", "entries", """{"n":19.90,"z":null}""")]
    [InlineData(
        """{"rows":[{"key":"k","value":1},{"key":"k","value":2}],"preventDuplicateKeys":false}""",
        "entries",
        """{"k":2}"""
    )]
    [InlineData("""{"rows":[{"id":"mine","key":"k"}]}""", "rows", """[{"id":"mine","key":"k","value":""}]""")]
    [InlineData("""{"minRows":0}""", "rows", "[]")]
    public async Task Rows_and_objects_are_normalized(string body, string path, string expected) =>
        Assert.Equal(expected, (await Normalize(body)).Data.At(path));

    [Fact]
    public async Task Padding_rows_get_ids_of_their_own() =>
        Assert.Equal(
            4,
            (await Normalize("""{"minRows":4}"""))
                .Data.All("rows.*.id")
                .Select(id => Guid.Parse(id.Text()))
                .Distinct()
                .Count()
        );

    [Fact]
    public async Task Every_faulty_row_is_named() =>
        (
            await Normalize(
                """{"rows":[{"key":"a","value":"1"},{"value":"2"},{"key":" a","value":"3"},{"key":"b"}],"allowEmptyValues":false,"maxRows":3}"""
            )
        ).FailsValidationAt("rows", "rows.1.key", "rows.2.key", "rows.3.value");

    [Theory]
    [InlineData("""{"rows":[],"entries":{}}""", "entries")]
    [InlineData("""{"rows":[{"id":"a"},{"id":"a"}]}""", "rows.1.id")]
    [InlineData("""{"minRows":20001}""", "minRows")]
    [InlineData("""{"minRows":3,"maxRows":2}""", "maxRows")]
    public async Task Impossible_options_are_refused_at_their_member(string body, string path) =>
        (await Normalize(body)).IsInvalidAt(path);

    private static Task<Answer> Normalize(string body) => TestApp.Shared.Post("/v1/key-values/normalize", body);
}
