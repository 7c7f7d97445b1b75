namespace FormState.Api.Tests.Widgets;

public class RepeaterTests
{
    private const string Invoice = """
        {"template":{"no":""},"generators":{"no":{"type":"sequence","prefix":"L"}},"maxItems":6,
         "children":{"parts":{"template":{"n":0},"generators":{"n":{"type":"sequence","start":10}},"minItems":1,"maxItems":3}},
         "items":[{"id":"x","values":{"no":"L9","tags":["a"]},"children":{"parts":[{"id":"p","values":{"n":40}}]}}]}
        """;

    [Theory]
    [InlineData("""{"template":{"a":1},"minItems":2}""", """[{"a":1},{"a":1}]""")]
    [InlineData("""{"template":{"a":1},"minItems":2,"values":[{"b":2}]}""", """[{"a":1,"b":2},{"a":1}]""")]
    [InlineData(
        """{"generators":{"n":{"type":"sequence"}},"values":[{},{"n":7},{}]}""",
        """[{"n":8},{"n":7},{"n":9}]"""
    )]
    [InlineData(
        """{"template":{"kids":[]},"children":{"kids":{"template":{"age":0}}},"values":[{"kids":[]},{}]}""",
        """[{"kids":[]},{"kids":[{"age":0}]}]"""
    )]
    public async Task Mounting_gives_the_starting_rows(string body, string values) =>
        Assert.Equal(values, (await Mount(body)).Data.At("values"));

    [Theory]
    [InlineData("""{"op":"duplicate","id":"x"}""", "values.1", """{"no":"L10","tags":["a"],"parts":[{"n":10}]}""")]
    [InlineData(
        """{"op":"add","values":{"no":"mine","parts":[{},{}]},"index":-4}""",
        "values.0",
        """{"no":"mine","parts":[{"n":10},{"n":11}]}"""
    )]
    [InlineData("""{"op":"add","newId":"y"},{"op":"delete","id":"y"},{"op":"add"}""", "values.*.no", "L9 L10")]
    [InlineData(
        """{"op":"add"},{"op":"update","id":"x","values":{"no":"L70"}},{"op":"add"}""",
        "values.*.no",
        "L70 L10 L71"
    )]
    [InlineData(
        """{"op":"add","parentId":"x","child":"parts"},{"op":"move","id":"p","index":99}""",
        "values.0.parts.*.n",
        "41 40"
    )]
    [InlineData("""{"op":"set","id":"x","path":"tags.1","value":null}""", "values.0.tags", """["a",null]""")]
    [InlineData(
        """{"op":"set","id":"p","path":"a\\.b.c","value":1}""",
        "values.0.parts.0",
        """{"n":40,"a.b":{"c":1}}"""
    )]
    [InlineData(
        """{"op":"clear","parentId":"x","child":"parts"},{"op":"delete","id":"p"}""",
        "results.*.reason?",
        "minItems minItems"
    )]
    [InlineData(
        """{"op":"add","newId":"p"},{"op":"delete","id":"x"},{"op":"move","id":"p","index":0}""",
        "results.*.reason?",
        "idTaken - notFound"
    )]
    public async Task Operations_change_the_rows_or_say_why_not(string operations, string path, string expected) =>
        Assert.Equal(expected, (await Mutate(Invoice, operations)).Data.At(path));

    [Theory]
    [InlineData("""{"op":"add","parentId":"x","child":"prats"}""", "operations.0.child")]
    [InlineData("""{"op":"add","child":"parts"}""", "operations.0.parentId")]
    [InlineData("""{"op":"add","newId":"a b"}""", "operations.0.newId")]
    [InlineData("""{"op":"add","values":{"parts":3}}""", "operations.0.values.parts")]
    [InlineData("""{"op":"update","id":"x","values":{"parts":[]}}""", "operations.0.values.parts")]
    [InlineData("""{"op":"set","id":"x","path":"no.inner","value":1}""", "operations.0.path")]
    [InlineData("""{"op":"set","id":"x","path":"tags.999999999","value":1}""", "operations.0.path")]
    [InlineData("""{"op":"set","id":"x","path":"a"}""", "operations.0.value")]
    [InlineData("""{"op":"reorder","ids":["p"]}""", "operations.0.ids")]
    public async Task Malformed_operations(string operations, string path) =>
        (await Mutate(Invoice, operations)).IsInvalidAt(path);

    [Fact]
    public async Task Growth_past_a_limit_is_refused_under_a_small_heap()
    {
        using var server = await ServerProcess.Start("DOTNET_GCHeapHardLimit=0x20000000");
        var large = $$"""{"text":"{{new string('x', 500_000)}}"}""";
        var row = $$"""{"items":[{"id":"a","values":{{large}}}]}""";

        Assert.Contains(
            "8 MiB",
            (await Mount($$"""{"template":{{large}},"count":20000}""", server)).IsInvalidAt("count").Text
        );
        (await Mutate(row, JsonNodes.Repeat("""{"op":"duplicate","id":"a"}""", 1000), server)).IsInvalidAt(
            "operations.15"
        );
        (
            await Mutate(
                row,
                $$"""{"op":"set","id":"a","path":"{{JsonNodes.Repeat("k", 100_000, ".")}}","value":1}""",
                server
            )
        ).IsInvalidAt("operations.0.path");
        (await Mount("""{"generators":{"code":{"type":"random","length":1}},"count":37}""", server)).IsInvalidAt(
            "count"
        );
    }

    [Fact]
    public async Task A_random_generator_uses_up_its_values_before_it_gives_up() =>
        Assert.Equal(
            36,
            (await Mount("""{"generators":{"c":{"type":"random","length":1}},"count":36}"""))
                .Data.At("values.*.c")
                .Split(' ')
                .Distinct()
                .Count()
        );

    [Fact]
    public async Task The_deepest_state_that_set_can_make_is_accepted_back()
    {
        string Set(int depth) => $$"""{"op":"set","id":"x","path":"{{JsonNodes.Repeat("k", depth, ".")}}","value":1}""";

        (await Mutate((await Mutate(Invoice, Set(60))).Data.At("state"), "")).Has(200);
        (await Mutate(Invoice, Set(61))).IsInvalidAt("operations.0.path");
    }

    private static Task<Answer> Mount(string body, ApiClient server = null) =>
        (server ?? TestApp.Shared).Post("/v1/repeaters/mount", body);

    private static Task<Answer> Mutate(string state, string operations, ApiClient server = null) =>
        (server ?? TestApp.Shared).Post(
            "/v1/repeaters/mutate",
            $$"""{"state":{{state}},"operations":[{{operations}}]}"""
        );
}
