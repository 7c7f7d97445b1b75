using System.Text;
using FormState.Contracts.Json;
using FormState.Contracts.Repeaters;
using FormState.Core.Input;

namespace FormState.Core.Tests.Widgets;

public class RepeaterLimitTests
{
    private const int BodyBytes = 4_096;
    private const string OneRow = """ "items":[{"id":"a"}] """;
    private const string ThreeRows =
        """ "children":{"k":{},"m":{}},"items":[{"id":"a","children":{"k":[{"id":"b"}],"m":[{"id":"c"}]}}] """;

    private static readonly FormEngine Small = EngineWith(new Limits { BodyBytes = BodyBytes, Depth = 20 });

    [Fact]
    public void Nested_rows_count_towards_the_limit()
    {
        var threeAtMost = EngineWith(new Limits { Rows = 3 });

        Assert.Equal("1", Mutate(threeAtMost, ThreeRows, "").At("count"));
        Mutate(threeAtMost, ThreeRows, """{"op":"duplicate","id":"b"}""").IsInvalidAt("operations.0", "3 rows");
        Mutate(EngineWith(new Limits { Rows = 2 }), ThreeRows, "").IsInvalidAt("state.items", "2 rows");
        threeAtMost
            .MountRepeater(Read<MountRepeaterRequest>(""" "count":2,"children":{"k":{}} """))
            .IsInvalidAt("count", "3 rows");
    }

    [Fact]
    public void A_state_may_not_grow_too_large_to_send_back()
    {
        var text = $"\"{new string('x', BodyBytes)}\"";

        Mutate(Small, OneRow, $$"""{"op":"set","id":"a","path":"t","value":{{text}}}""")
            .IsInvalidAt("operations.0.path", "too large");
        Mutate(Small, OneRow, $$$"""{"op":"update","id":"a","values":{"t":{{{text}}}}}""")
            .IsInvalidAt("operations.0.values", "too large");
        Mutate(
                Small,
                $$$""" "children":{"k":{}},"items":[{"id":"a","children":{"k":[{"id":"b","values":{"t":{{{text}}}}}]}}] """,
                ""
            )
            .IsInvalidAt("state", "too large");
        Small
            .MountRepeater(Read<MountRepeaterRequest>($$""" "template":{"t":{{text}}},"count":0 """))
            .IsInvalidAt("template", "too large");
    }

    [Fact]
    public void Deleted_rows_give_their_room_back()
    {
        var pair =
            $$$"""{"op":"add","newId":"b","values":{"t":"{{{new string('x', 2_000)}}}"}},{"op":"delete","id":"b"}""";

        Assert.Equal("1", Mutate(Small, OneRow, JsonNodes.Repeat(pair, 20)).At("count"));
    }

    [Theory]
    [InlineData("a", 16)]
    [InlineData("b", 13)]
    public void A_state_may_not_grow_too_deep_to_send_back(string id, int deepest)
    {
        string Set(int keys) =>
            $$"""{"op":"set","id":"{{id}}","path":"{{JsonNodes.Repeat("n", keys, ".")}}","value":1}""";

        Assert.False(Mutate(Small, ThreeRows, Set(deepest)).Failed);
        Mutate(Small, ThreeRows, Set(deepest + 1)).IsInvalidAt("operations.0.path", "too deep");
        Mutate(Small, ThreeRows, Set(21)).IsInvalidAt("operations.0.path", "20 levels");
    }

    [Fact]
    public void Work_that_leaves_nothing_behind_has_a_limit_too()
    {
        var operations = JsonNodes.Repeat("""{"op":"add","newId":"a"},{"op":"delete","id":"a"}""", 500);

        Assert.Contains(
            "more work than the limit",
            Mutate(Engine, """ "children":{"k":{"count":500}} """, operations).Problem.Message
        );
    }

    [Fact]
    public void A_mounted_state_always_fits_in_a_request()
    {
        var name = Gen.Int[1, 200].Select(length => new string('é', length));
        var definitions = Gen.Select(name, Gen.Int[0, 40], Gen.Int[0, 3], Gen.Bool, (text, count, nested, generates) =>
            new MountRepeaterRequest
            {
                Count = count,
                Template = JsonMap.Of(("t", JsonData.Of(text))),
                Generators = generates
                    ? new Dictionary<string, Generator>
                    {
                        [$"g{text}"] = new() { Type = GeneratorType.Uuid, Prefix = text },
                    }
                    : null,
                Children = new Dictionary<string, RepeaterDefinition>
                {
                    [text] = new() { Count = nested, Template = JsonMap.Of((text, JsonData.True)) },
                },
            }
        );
        var mounted = 0;

        Property.Holds(
            definitions,
            definition =>
            {
                if (Small.MountRepeater(definition).Value is { } view)
                {
                    mounted++;
                    Assert.InRange(
                        Encoding.UTF8.GetByteCount(JsonFormats.Serialize(new RepeaterMutation { State = view.State })),
                        0,
                        BodyBytes
                    );
                }
            },
            count: 1_000
        );

        Assert.InRange(mounted, 30, 970);
    }

    private static Result<RepeaterView> Mutate(FormEngine engine, string state, string operations) =>
        engine.MutateRepeater(ReadMutation<RepeaterMutation>(state, operations));
}
