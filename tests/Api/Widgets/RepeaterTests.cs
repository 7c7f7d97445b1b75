using FormState.Contracts.Repeaters;
using FormState.Core;
using FormState.Core.Widgets.Repeaters;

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
    public async Task Mounting(string body, string values) =>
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
        "results.*.reason",
        "minItems minItems"
    )]
    [InlineData(
        """{"op":"add","newId":"p"},{"op":"delete","id":"x"},{"op":"move","id":"p","index":0}""",
        "results.*.reason",
        "idTaken - notFound"
    )]
    public async Task Operations(string operations, string path, string expected) =>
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

    [Fact]
    public async Task No_run_of_operations_repeats_an_id_or_passes_a_limit()
    {
        var (random, state) = (new Random(5), JsonNode.Parse(Invoice));
        for (var round = 0; round < 150; round++)
        {
            string Id() => random.Pick("x", "p", "a", "b", "c", "d");
            var operations = Enumerable
                .Range(0, 6)
                .Select(_ =>
                    random.Pick(
                        $$"""{"op":"add","newId":"{{Id()}}"}""",
                        $$"""{"op":"duplicate","id":"{{Id()}}","newId":"{{Id()}}"}""",
                        $$"""{"op":"delete","id":"{{Id()}}"}""",
                        $$"""{"op":"move","id":"{{Id()}}","index":{{random.Next(-1, 8)}}}"""
                    )
                );
            state = (await Mutate(state.Compact(), string.Join(',', operations))).Data["state"];
            var ids = state
                .All("items.*.id")
                .Concat(state.All("items.*.children.parts.*.id"))
                .Select(id => id.Text())
                .ToList();

            Assert.Distinct(ids);
            Assert.InRange(state["items"].AsArray().Count, 0, 6);
            Assert.All(state.All("items.*.children.parts"), parts => Assert.InRange(parts.AsArray().Count, 1, 3));
            Assert.Equal(state.Compact(), (await Mutate(state.Compact(), "")).Data.At("state"));
        }
    }

    [Fact]
    public void A_long_list_keeps_the_order_of_a_plain_one()
    {
        var random = new Random(9);
        var model = Enumerable.Range(0, 600).Select(index => $"r{index}").ToList();
        var state = new RepeaterState { Items = [.. model.Select(id => new RepeaterItem { Id = id })] };
        var operations = new List<RepeaterOperation>();
        for (var step = 0; step < 3_000; step++)
        {
            var (at, index, op) = (
                random.Next(model.Count),
                random.Next(40),
                random.Pick(RepeaterOp.Duplicate, RepeaterOp.Move, RepeaterOp.Delete)
            );
            var id = model[at];
            operations.Add(
                new RepeaterOperation
                {
                    Op = op,
                    Id = id,
                    Index = index,
                    NewId = $"n{step}",
                }
            );
            model.RemoveAt(at);
            model.InsertRange(
                op == RepeaterOp.Move ? index : at,
                op switch
                {
                    RepeaterOp.Duplicate => [id, $"n{step}"],
                    RepeaterOp.Move => [id],
                    _ => [],
                }
            );
        }

        Assert.Equal(model, Repeater.Mutate(state, operations, new Limits()).Value.State.Items.Select(item => item.Id));
    }

    private static Task<Answer> Mount(string body, ApiClient server = null) =>
        (server ?? TestApp.Shared).Post("/v1/repeaters/mount", body);

    private static Task<Answer> Mutate(string state, string operations, ApiClient server = null) =>
        (server ?? TestApp.Shared).Post(
            "/v1/repeaters/mutate",
            $$"""{"state":{{state}},"operations":[{{operations}}]}"""
        );
}
